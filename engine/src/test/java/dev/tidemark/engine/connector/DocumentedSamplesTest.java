package dev.tidemark.engine.connector;

import static dev.tidemark.engine.connector.ClockedJob.environment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceFunction;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedSamplesTest {

    @Test
    void functionsOfThePageRun() throws Exception {
        StreamExecutionEnvironment env = environment(1);
        env.addSource(new Countdown()).addSink(new Remember());
        env.execute();

        assertThat(Remember.SEEN).containsExactly(3, 2, 1);
    }

    @Test
    void sourceAndSinkOfThePageRun(@TempDir Path directory) throws Exception {
        StreamExecutionEnvironment env = environment(2);
        env.fromSource(new Sensors(), WatermarkStrategy.forMonotonousTimestamps(), "sensors")
                .sinkTo(new Report(directory.toString()));
        env.execute();

        assertThat(directory.resolve("0.txt")).hasContent("roof at 10\nroof at 30\n");
        assertThat(directory.resolve("1.txt")).hasContent("cellar at 20\n");
    }

    static class Countdown implements SourceFunction<Integer> {
        private volatile boolean cancelled;

        @Override
        public void run(SourceContext<Integer> out) {
            for (int left = 3; left > 0 && !cancelled; left--) {
                out.collect(left);
            }
        }

        @Override
        public void cancel() {
            cancelled = true;
        }
    }

    static class Remember implements SinkFunction<Integer> {
        // Static, because each subtask runs a copy of the function.
        static final Queue<Integer> SEEN = new ConcurrentLinkedQueue<>();

        @Override
        public void invoke(Integer value, Context context) {
            SEEN.add(value);
        }
    }

    record Sensor(String name, List<Long> times) implements SourcePartition {}

    static class Sensors implements Source<String, Sensor, SourceReader<String, Sensor>> {
        @Override
        public Boundedness getBoundedness() {
            return Boundedness.BOUNDED;
        }

        @Override
        public List<Sensor> listPartitions(int parallelism) {
            return List.of(
                    new Sensor("roof", List.of(10L, 30L)), new Sensor("cellar", List.of(20L)));
        }

        @Override
        public SourceReader<String, Sensor> createReader(SourceReaderContext context) {
            return Sensors::open;
        }

        private static PartitionReader<String> open(Sensor sensor) {
            Iterator<Long> times = sensor.times().iterator();
            return output -> {
                if (!times.hasNext()) {
                    return ReadStatus.END_OF_INPUT;
                }
                output.collect(sensor.name(), times.next());
                return ReadStatus.MORE_AVAILABLE;
            };
        }
    }

    record Report(String directory) implements Sink<String> {
        @Override
        public SinkWriter<String> createWriter(WriterInitContext init) throws IOException {
            Writer file = Files.newBufferedWriter(Path.of(directory, init.getSubtaskId() + ".txt"));
            return new SinkWriter<>() {
                @Override
                public void write(String sensor, Context context) throws IOException {
                    file.write(sensor + " at " + context.timestamp() + "\n");
                }

                @Override
                public void flush(boolean endOfInput) throws IOException {
                    file.flush();
                }

                @Override
                public void close() throws IOException {
                    file.close();
                }
            };
        }
    }
}
