package dev.tidemark.engine.connector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.source.Boundedness;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A message may yield several records, and a reader cannot leave its partition between them. */
class SeveralPerReadTest {
    private record Part(String name, long offset) implements SourcePartition {}

    private static final class Messages
            implements Source<String, Part, SourceReader<String, Part>> {
        @Override
        public Boundedness getBoundedness() {
            return Boundedness.BOUNDED;
        }

        @Override
        public List<Part> listPartitions(int parallelism) {
            return List.of(new Part("a", 0), new Part("b", 1), new Part("c", 2));
        }

        @Override
        public SourceReader<String, Part> createReader(SourceReaderContext context) {
            return part -> {
                long[] time = {part.offset()};
                return output -> {
                    for (int i = 0; i < 2; i++) {
                        time[0] += 10;
                        output.collect(part.name() + time[0], time[0]);
                    }
                    return time[0] < 40 ? ReadStatus.MORE_AVAILABLE : ReadStatus.END_OF_INPUT;
                };
            };
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void repeatableModeKeepsTheRecordsOfOneReadTogetherAtAnyParallelism(int parallelism)
            throws Exception {
        StreamExecutionEnvironment env = ClockedJob.environment(parallelism).setRepeatable(true);
        Seen<String> seen = new Seen<>();
        env.fromSource(new Messages(), WatermarkStrategy.forMonotonousTimestamps(), "in")
                .addSink(seen)
                .setParallelism(1);

        ClockedJob.run(env);

        assertThat(String.join(" ", seen.records))
                .isEqualTo("a10 a20 b11 b21 c12 c22 a30 a40 b31 b41 c32 c42");
    }
}
