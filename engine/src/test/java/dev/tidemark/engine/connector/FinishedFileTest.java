package dev.tidemark.engine.connector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.file.FileSource;
import dev.tidemark.file.TextLineInputFormat;
import dev.tidemark.function.MapFunction;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a job that resumes makes of a file that it had read to its end. */
class FinishedFileTest {
    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();

    @TempDir Path input;
    @TempDir Path state;

    @BeforeEach
    void writeFiles() throws Exception {
        Files.writeString(input.resolve("a"), "one\n");
        Files.writeString(input.resolve("b"), "two\n");
        System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    }

    @AfterEach
    void releaseStandardError() {
        System.setErr(standardError);
    }

    private FileSource.FileSourceBuilder<String> files() {
        return FileSource.forRecordStreamFormat(
                new TextLineInputFormat(), new dev.tidemark.file.Path(input.toString()));
    }

    private StreamExecutionEnvironment job(int parallelism, MapFunction<String, String> step) {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(parallelism).enableCheckpointing(1000);
        env.getCheckpointConfig().setCheckpointStorage(state.toString());
        env.fromSource(files().build(), WatermarkStrategy.noWatermarks(), "in").map(step);
        return env;
    }

    private String warnings() {
        return warnings.toString(StandardCharsets.UTF_8);
    }

    @Test
    void replacedFileFailsAFinishedJobAtOnceHoweverOftenItWasResumed() throws Exception {
        job(1, line -> line).execute();
        job(3, line -> line).execute();
        Files.writeString(input.resolve("a"), "uno\n");

        assertThatThrownBy(() -> job(2, line -> line).execute())
                .hasMessageContaining(input.resolve("a") + ", which was replaced or changed");
        assertThat(warnings()).doesNotContain("restarts");
    }

    @Test
    void grownFileIsWarnedOfAndARemovedOneIsNot() throws Exception {
        job(1, line -> line).execute();
        Files.writeString(input.resolve("a"), "one\nmore\n");
        Files.delete(input.resolve("b"));

        job(
                        1,
                        line -> {
                            throw new AssertionError("Read again: " + line);
                        })
                .execute();

        assertThat(warnings())
                .contains(input.resolve("a") + " has grown")
                .doesNotContain(input.resolve("b").toString());
    }

    @Test
    void replacedFileOfAMonitoredDirectoryIsWarnedOfAndNotReadAgain() throws Exception {
        Seen<String> seen = new Seen<>();
        ClockedJob first = ClockedJob.run(monitoring(seen), null);
        first.advance(1000);
        Checkpoint checkpoint = first.lastCheckpoint();
        first.cancel();
        Files.writeString(input.resolve("a"), "uno\n");
        Files.writeString(input.resolve("c"), "three\n");

        ClockedJob second = ClockedJob.run(monitoring(seen), checkpoint);
        second.advance(1000);
        second.cancel();

        assertThat(seen.records).containsExactly("one", "two", "three");
        assertThat(warnings())
                .contains(input.resolve("a") + " has changed")
                .doesNotContain("has grown");
    }

    private StreamExecutionEnvironment monitoring(Seen<String> seen) {
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        env.enableCheckpointing(1000);
        env.fromSource(
                        files().monitorContinuously(Duration.ofSeconds(1)).build(),
                        WatermarkStrategy.noWatermarks(),
                        "in")
                .addSink(seen);
        return env;
    }
}
