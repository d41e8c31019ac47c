package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.checkpoint.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A Flink job from {@code FileSource} to {@code FileSink}, whose results depend on the order. */
final class KilledJavaJob implements KilledJob {
    private static final String SOURCE =
            """
            import java.time.Duration;
            import org.apache.flink.api.common.eventtime.WatermarkStrategy;
            import org.apache.flink.api.common.serialization.SimpleStringEncoder;
            import org.apache.flink.connector.file.sink.FileSink;
            import org.apache.flink.connector.file.src.FileSource;
            import org.apache.flink.connector.file.src.reader.TextLineInputFormat;
            import org.apache.flink.core.fs.Path;
            import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
            import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.DefaultRollingPolicy;
            import org.apache.flink.streaming.api.windowing.assigners.SlidingEventTimeWindows;
            import org.apache.flink.configuration.MemorySize;

            public class Job {
                public record Reading(long time, int key, long hash) {}

                public static void main(String[] args) throws Exception {
                    var env = StreamExecutionEnvironment.getExecutionEnvironment();
                    env.setRepeatable(true);
                    var files = FileSource.forRecordStreamFormat(new TextLineInputFormat(), new Path(args[0]));
                    var watermarks = WatermarkStrategy.<String>forBoundedOutOfOrderness(Duration.ofMillis(500))
                            .withTimestampAssigner((line, none) -> Long.parseLong(line));
                    env.fromSource(files.build(), watermarks, "in")
                            .map(Long::parseLong)
                            .map(time -> new Reading(time, (int) (time % 31), time))
                            .keyBy(Reading::key)
                            .window(SlidingEventTimeWindows.of(Duration.ofSeconds(20), Duration.ofSeconds(10)))
                            .reduce((a, b) -> new Reading(a.time(), a.key(), 31 * a.hash() + b.hash()))
                            .uid("window")
                            .keyBy(reading -> reading.key() % 5)
                            .reduce((a, b) -> new Reading(b.time(), b.key(), 31 * a.hash() + b.hash()))
                            .sinkTo(FileSink.forRowFormat(new Path(args[1]), new SimpleStringEncoder<Reading>())
                                    .withRollingPolicy(DefaultRollingPolicy.builder()
                                            .withMaxPartSize(new MemorySize(4000)).build())
                                    .build());
                    env.execute();
                }
            }
            """;

    private final Path directory;
    private final Path source;
    private final List<String> expected;
    private Set<String> publishedBefore = Set.of();

    KilledJavaJob(Path directory, Random random) throws Exception {
        this.directory = directory;
        Launcher launcher = new Launcher(directory.getParent());
        this.source = launcher.write("source/Job.java", SOURCE);
        Path in = Files.createDirectory(directory.resolve("in"));
        for (int file = 0; file < 4; file++) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < (file == 0 ? 300 : 60_000); i++) {
                text.append(50 * i + random.nextInt(1000)).append('\n');
            }
            Files.writeString(in.resolve(file + ".txt"), text);
        }
        Run undisturbed = launcher.run(writingTo("expected", "--parallelism 1"));
        assertThat(undisturbed.status()).as(undisturbed.err()).isZero();
        this.expected = linesIn("expected", false);
        assertThat(expected).isNotEmpty().doesNotHaveDuplicates();
    }

    private String writingTo(String name, String options) {
        return "run %s %s -- %s %s"
                .formatted(source, options, directory.resolve("in"), directory.resolve(name));
    }

    @Override
    public String commandLine(String options) {
        return writingTo("actual", options);
    }

    /** Of the part files that are published, or of those that are still hidden. */
    private List<String> linesIn(String name, boolean hidden) throws IOException {
        List<String> lines = new ArrayList<>();
        if (Files.exists(directory.resolve(name))) {
            try (Stream<Path> files = Files.walk(directory.resolve(name))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (Files.isHidden(file) == hidden) {
                        lines.addAll(Files.readAllLines(file));
                    }
                }
            }
        }
        lines.sort(null);
        return lines;
    }

    @Override
    public boolean checkAfterKill(Checkpoint newest) throws IOException {
        List<String> lines = linesIn("actual", false);
        Set<String> published = new HashSet<>(lines);
        assertThat(published.size()).as("different lines").isEqualTo(lines.size());
        assertThat(new HashSet<>(expected).containsAll(published)).as("all are right").isTrue();
        assertThat(published.containsAll(publishedBefore)).as("none is taken back").isTrue();
        publishedBefore = published;
        return !linesIn("actual", true).isEmpty();
    }

    @Override
    public void checkAtEnd(String messages) throws IOException {
        checkAfterKill(null);
        assertThat(publishedBefore.size()).as("lines").isEqualTo(expected.size());
        assertThat(linesIn("actual", true).size()).as("lines left in hidden files").isZero();
    }
}
