package dev.tidemark.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.file.FileSource;
import dev.tidemark.file.TextLineInputFormat;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class MissingFileTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @SuppressWarnings("deprecation")
    void aJobWithCheckpointsFailsAndDoesNotRestart(boolean asSource, @TempDir Path directory) {
        String missing = directory.resolve("missing.txt").toString();
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.enableCheckpointing(1000);
        if (asSource) {
            FileSource<String> lines =
                    FileSource.forRecordStreamFormat(
                                    new TextLineInputFormat(), new dev.tidemark.file.Path(missing))
                            .build();
            env.fromSource(lines, WatermarkStrategy.noWatermarks(), "lines").print();
        } else {
            env.readTextFile(missing).print();
        }

        assertThatThrownBy(env::execute)
                .isInstanceOf(JobExecutionException.class)
                .hasMessageContainingAll(missing, "does not exist");
    }
}
