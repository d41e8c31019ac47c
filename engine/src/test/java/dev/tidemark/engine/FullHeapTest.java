package dev.tidemark.engine;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.function.MapFunction;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job whose state fills the heap, in a JVM of its own. */
class FullHeapTest {

    /** Fills the heap in such small pieces that no room is left for an exception. */
    static final class Hoarder implements MapFunction<Long, Long> {
        @SuppressWarnings("JdkObsolete")
        private final List<Long> hoard = new LinkedList<>();

        @Override
        public Long map(Long value) {
            hoard.add(value);
            return (long) hoard.size();
        }

        public static void main(String[] args) throws Exception {
            StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
            env.setParallelism(Integer.parseInt(args[0]));
            DataStream<Long> numbers = env.fromSequence(0, 1L << 40);
            if (args[1].equals("field")) {
                numbers.keyBy(value -> value).map(new Hoarder());
            } else {
                // With checkpoints, other failures are followed by restarts without end.
                env.enableCheckpointing(3_600_000);
                numbers.assignTimestampsAndWatermarks(
                                WatermarkStrategy.<Long>noWatermarks()
                                        .withTimestampAssigner((value, earlier) -> value))
                        .keyBy(value -> value)
                        .window(TumblingEventTimeWindows.of(Duration.ofSeconds(1)))
                        .reduce(Long::sum)
                        .name("sums");
            }
            try {
                env.execute();
            } catch (JobExecutionException failure) {
                System.out.println(failure.getMessage());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | Serial | field | Look for a field",
                "3 | G1 | field | Look for a field",
                "2 | G1 | windows | 'sums' held about [0-9,]{6,} open windows.* No watermark had reached it"
            },
            quoteCharacter = '"')
    void theJobFailsWithAdvice(
            String parallelism,
            String collector,
            String holder,
            String advice,
            @TempDir Path directory)
            throws Exception {
        Path output = directory.resolve("output");
        Process child =
                new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                                "-Xmx16m",
                                "-XX:+Use" + collector + "GC",
                                "-cp",
                                System.getProperty("java.class.path")
                                        + File.pathSeparator
                                        + System.getProperty("jdk.module.path", ""),
                                Hoarder.class.getName(),
                                parallelism,
                                holder)
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start();
        try {
            assertThat(child.waitFor(50, SECONDS)).isTrue();
        } finally {
            child.destroyForcibly();
        }

        assertThat(Files.readString(output))
                .contains("OutOfMemoryError", "Raise -Xmx")
                .containsPattern(advice)
                .doesNotContain("restarts");
    }
}
