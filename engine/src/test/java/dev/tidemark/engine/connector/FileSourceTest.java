package dev.tidemark.engine.connector;

import static dev.tidemark.engine.connector.ClockedJob.environment;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.config.Configuration;
import dev.tidemark.file.FSDataInputStream;
import dev.tidemark.file.FileSource;
import dev.tidemark.file.SimpleStreamFormat;
import dev.tidemark.file.StreamFormat;
import dev.tidemark.file.TextLineInputFormat;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.type.TypeInformation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSourceTest {
    private static final WatermarkStrategy<String> ASCENDING =
            WatermarkStrategy.<String>forMonotonousTimestamps()
                    .withTimestampAssigner((line, none) -> Long.parseLong(line));

    @TempDir Path directory;

    @Test
    void directoriesAreEnteredAndHiddenNamesSkipped() throws Exception {
        write("a", "a1\r\na2\ra3\n\na5");
        write("empty", "");
        write("s/t/b", "nested");
        write("x._COPYING_", "copying");
        write(".h", "hidden");
        write("_u", "hidden");
        write("_s/b", "hidden");

        assertThat(linesOf(directory))
                .containsExactly("a1", "a2", "a3", "", "a5", "nested", "copying");
        assertThat(linesOf(directory.resolve(".h"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a.gz, Not in GZIP format", "a.txt, the timestamp assigner threw"})
    void badRecordEndsAJobThatWouldOtherwiseRestart(String name, String cause) throws Exception {
        write(name, "noon");
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        env.enableCheckpointing(60_000);
        FileSource<String> source =
                FileSource.forRecordStreamFormat(
                                new TextLineInputFormat(),
                                new dev.tidemark.file.Path(directory.toString()))
                        .build();
        Seen.in(env.fromSource(source, ASCENDING, "files"));

        assertThatThrownBy(() -> ClockedJob.run(env))
                .hasMessageContaining("record 1 of " + directory.resolve(name))
                .hasMessageContaining(cause);
    }

    @Test
    void compressedFilesAreReadByTheirExtension() throws Exception {
        try (OutputStream out =
                new GZIPOutputStream(Files.newOutputStream(directory.resolve("a.gz")))) {
            out.write("é1\né2\n".getBytes(UTF_8));
        }
        try (OutputStream out =
                new DeflaterOutputStream(Files.newOutputStream(directory.resolve("b.deflate")))) {
            out.write("3".getBytes(UTF_8));
        }

        assertThat(linesOf(directory)).containsExactly("é1", "é2", "3");
    }

    @ParameterizedTest
    @CsvSource({"a.gz, Not in GZIP format", "a.xz, 'xz'' is not supported'"})
    void unreadableFileIsNamed(String name, String cause) throws Exception {
        write(name, "plain text");

        assertThatThrownBy(() -> linesOf(directory))
                .hasMessageContaining("record 1 of " + directory.resolve(name))
                .hasMessageContaining(cause);
    }

    @Test
    void missingPathFailsTheJob() {
        assertThatThrownBy(() -> linesOf(directory.resolve("none")))
                .hasMessageContaining("none: it does not exist");
    }

    @ParameterizedTest
    @CsvSource({"false, false, 1", "true, false, 64", "false, true, 1"})
    void fewOfManyFilesAreOpenAtOnceAndAFormatMayReuseItsRecord(
            boolean watermarks, boolean repeatable, int mostOpen) throws Exception {
        for (int file = 0; file < 200; file++) {
            write("f" + file, "a".repeat(1100) + "b");
        }
        StreamExecutionEnvironment env = environment(1);
        env.setRepeatable(repeatable);
        Bytes.mostOpen = 0;
        WatermarkStrategy<int[]> strategy =
                watermarks
                        ? WatermarkStrategy.forMonotonousTimestamps()
                        : WatermarkStrategy.noWatermarks();
        Seen<int[]> seen =
                Seen.in(env.fromSource(files(new Bytes(), directory).build(), strategy, "in"));

        ClockedJob job = ClockedJob.run(env);

        assertThat(job.hasEnded()).as("ended without a pause between files").isTrue();
        assertThat(seen.records).hasSize(200 * 1101).filteredOn(one -> one[0] == 'b').hasSize(200);
        assertThat(Bytes.mostOpen).isEqualTo(mostOpen);
        assertThat(Bytes.open).isZero();
    }

    @Test
    void eachFileHasItsOwnWatermark() throws Exception {
        write("a", times(5000, 8000));
        write("b", times(0, 3000));
        StreamExecutionEnvironment env = environment(1);
        env.setRepeatable(true);
        Seen<String> seen = Seen.in(env.fromSource(lines(directory).build(), ASCENDING, "in"));

        env.execute();

        assertThat(seen.records).hasSize(6002).startsWith("5000", "0", "1");
        assertThat(seen.behindTheWatermark).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "1, true", "3, true"})
    void watchedDirectoryMovesTimeToItsLatestFileAndNoFurther(int parallelism, boolean repeatable)
            throws Exception {
        write("a", "100\n200");
        write("b", "10\n20");
        StreamExecutionEnvironment env = environment(parallelism);
        env.setRepeatable(repeatable);
        Seen<String> seen = Seen.in(watch(env));

        ClockedJob job = ClockedJob.run(env);
        assertThat(seen.watermark).as("before any tick").isEqualTo(199);
        job.advance(10_000);
        assertThat(seen.watermark).isEqualTo(199);

        write("c", "9000");
        write("d", times(300, 5000));
        job.advance(999);
        assertThat(seen.records).hasSize(4);
        job.advance(1);

        assertThat(seen.records).hasSize(4 + 1 + 4701);
        assertThat(seen.behindTheWatermark).isEmpty();
        assertThat(seen.watermark).isEqualTo(8999);
        assertThat(job.hasEnded()).isFalse();
    }

    @Test
    void watchedPathIsReadOnceAndAnOldFileDoesNotTurnTimeBack() throws Exception {
        write("a", "100");
        StreamExecutionEnvironment env = environment(1);
        Seen<String> seen = Seen.in(watch(env));
        ClockedJob job = ClockedJob.run(env);

        write("a", "100\n101");
        write("b", "5");
        job.advance(3000);

        assertThat(seen.records).containsExactly("100", "5");
        assertThat(seen.watermark).isEqualTo(99);
    }

    @Test
    void emptyWatchedDirectoryDoesNotHoldBackAnotherInput() throws Exception {
        Path other = Files.createDirectory(directory.resolve("_other"));
        write("_other/in/a", "70");
        StreamExecutionEnvironment env = environment(2);
        FileSource<String> second =
                lines(other.resolve("in")).monitorContinuously(Duration.ofSeconds(1)).build();
        Seen<String> seen = Seen.in(watch(env).union(env.fromSource(second, ASCENDING, "other")));

        ClockedJob.run(env);

        assertThat(seen.watermark).isEqualTo(69);
    }

    private DataStream<String> watch(StreamExecutionEnvironment env) {
        FileSource<String> source =
                lines(directory).monitorContinuously(Duration.ofSeconds(1)).build();
        return env.fromSource(source, ASCENDING, "in");
    }

    private static List<String> linesOf(Path path) throws Exception {
        StreamExecutionEnvironment env = environment(1);
        Seen<String> seen =
                Seen.in(
                        env.fromSource(
                                lines(path).build(), WatermarkStrategy.noWatermarks(), "in"));
        env.execute();
        return seen.records;
    }

    private static FileSource.FileSourceBuilder<String> lines(Path path) {
        return files(new TextLineInputFormat(), path);
    }

    private static <T> FileSource.FileSourceBuilder<T> files(StreamFormat<T> format, Path path) {
        return FileSource.forRecordStreamFormat(format, new dev.tidemark.file.Path(path.toUri()));
    }

    private static String times(long first, long last) {
        return LongStream.rangeClosed(first, last)
                .mapToObj(Long::toString)
                .collect(Collectors.joining("\n"));
    }

    private void write(String name, String content) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
    }

    /** Hands out each byte in the same array, and counts its open readers. */
    private static final class Bytes extends SimpleStreamFormat<int[]> {
        static int open;
        static int mostOpen;

        @Override
        public Reader<int[]> createReader(Configuration config, FSDataInputStream stream)
                throws IOException {
            mostOpen = Math.max(mostOpen, ++open);
            byte[] content = stream.readAllBytes();
            return new Reader<>() {
                private final int[] reused = new int[1];
                private int next;

                @Override
                public int[] read() {
                    if (next == content.length) {
                        return null;
                    }
                    reused[0] = content[next++];
                    return reused;
                }

                @Override
                public void close() {
                    open--;
                }
            };
        }

        @Override
        public TypeInformation<int[]> getProducedType() {
            return TypeInformation.of(int[].class);
        }
    }
}
