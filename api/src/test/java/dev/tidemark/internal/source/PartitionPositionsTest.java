package dev.tidemark.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tidemark.config.Configuration;
import dev.tidemark.file.CheckpointedPosition;
import dev.tidemark.file.FSDataInputStream;
import dev.tidemark.file.FileSource;
import dev.tidemark.file.SimpleStreamFormat;
import dev.tidemark.file.StreamFormat;
import dev.tidemark.file.TextLineInputFormat;
import dev.tidemark.source.DataGeneratorSource;
import dev.tidemark.source.NumberSequenceSource;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.RateLimiterStrategy;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.type.TypeInformation;
import dev.tidemark.type.Types;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartitionPositionsTest {

    @TempDir Path directory;

    @Test
    void rangesGoOnAfterEveryRecord() throws Exception {
        long max = Long.MAX_VALUE;

        assertThat(resumingAfterEachRead(new ElementsSource<>(List.of("a", "b", "c"))))
                .containsExactly("a", "b", "c");
        assertThat(resumingAfterEachRead(new NumberSequenceSource(max - 2, max)))
                .containsExactly(max - 2, max - 1, max);
        assertThat(resumingAfterEachRead(new DataGeneratorSource<>(i -> i * 2, 5, Types.LONG)))
                .containsExactly(0L, 2L, 4L, 6L, 8L);
    }

    @Test
    void plainAndCompressedFilesGoOnAfterEveryRecord() throws Exception {
        Files.writeString(directory.resolve("a"), "1\r\n\n3");
        try (OutputStream out =
                new GZIPOutputStream(Files.newOutputStream(directory.resolve("b.gz")))) {
            out.write("4\n5\n".getBytes(UTF_8));
        }

        assertThat(resumingAfterEachRead(files(new TextLineInputFormat())))
                .containsExactly("1", "", "3", "4", "5");
    }

    @Test
    void formatThatKnowsItsOffsetDoesNotReadItsFileAgain() throws Exception {
        Files.write(directory.resolve("a"), new byte[] {1, 2, 3});
        Bytes format = new Bytes();

        assertThat(resumingAfterEachRead(files(format))).containsExactly(1, 2, 3);
        assertThat(format.reads).isEqualTo(4);
    }

    @Test
    void fileMayGrowButNotBeReplaced() throws Exception {
        Path file = Files.writeString(directory.resolve("a"), "1\n2\n");
        FileSource<String> source = files(new TextLineInputFormat());
        SourcePartition partition = source.listPartitions(1).get(0);
        SourceReader<String, SourcePartition> reader = source.createReader(context(true));
        Partitions.Output<String> output = new Partitions.Output<>(new ArrayList<>());
        PartitionReader<String> first = reader.open(partition);
        first.read(output);
        String position = first.position();
        first.close();

        Files.writeString(file, "3\n", APPEND);
        PartitionReader<String> second = reader.resume(partition, position);
        second.read(output);
        second.read(output);
        Files.move(
                Files.writeString(directory.resolve("new"), "1\n2\n4\n"),
                file,
                StandardCopyOption.REPLACE_EXISTING);
        String afterReplacement = second.position();
        second.close();

        assertThat(position).isEqualTo("1 -1 1 " + FileFingerprint.of(file, 4));
        assertThat(output.records()).containsExactly("1", "2", "3");
        assertThatIOException()
                .isThrownBy(() -> reader.resume(partition, afterReplacement))
                .withMessageContaining(file + ", which was replaced");
    }

    @Test
    void fingerprintIsTheDocumentedChecksumAndCoversBothEndsOfALargeFile() throws Exception {
        Path file = Files.writeString(directory.resolve("a"), "123456789 and more");
        assertThat(FileFingerprint.of(file, 9)).isEqualTo("9:e3069283");

        byte[] large = new byte[1_500_001];
        String fingerprint = FileFingerprint.of(Files.write(file, large), large.length);
        FileFingerprint.requireUnchanged(file, fingerprint);
        for (int changed : new int[] {0, large.length - 1}) {
            byte[] other = large.clone();
            other[changed] = 1;
            Files.write(file, other);
            assertThatIOException()
                    .isThrownBy(() -> FileFingerprint.requireUnchanged(file, fingerprint))
                    .withMessageContaining("are different");
        }
        Files.write(file, new byte[7]);
        assertThatIOException()
                .isThrownBy(() -> FileFingerprint.requireUnchanged(file, fingerprint))
                .withMessageContaining("and has 7");
    }

    @Test
    void ratePerCheckpointWaitsForOneAndIsRefusedWithoutThem() throws Exception {
        DataGeneratorSource<Long> source =
                new DataGeneratorSource<>(
                        i -> i, 99, RateLimiterStrategy.perCheckpoint(4), Types.LONG);
        SourceReader<Long, SourcePartition> reader = source.createReader(context(true));
        PartitionReader<Long> partition = reader.open(source.listPartitions(2).get(0));
        Partitions.Output<Long> output = new Partitions.Output<>(new ArrayList<>());

        for (int checkpoints = 0; checkpoints < 3; checkpoints++) {
            for (int i = 0; i < 5; i++) {
                partition.read(output);
            }
            assertThat(output.records()).hasSize(2 + 2 * checkpoints);
            reader.onCheckpointComplete(Map.of());
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> source.createReader(context(false)))
                .withMessageContaining("perCheckpoint");
    }

    private <T> FileSource<T> files(StreamFormat<T> format) {
        return FileSource.forRecordStreamFormat(
                        format, dev.tidemark.file.Path.fromLocalFile(directory.toFile()))
                .build();
    }

    private static <T, P extends SourcePartition> List<T> resumingAfterEachRead(
            Source<T, P, ?> source) throws Exception {
        Partitions.Output<T> output = new Partitions.Output<>(new ArrayList<>());
        for (P partition : source.listPartitions(2)) {
            PartitionReader<T> reader = source.createReader(context(true)).open(partition);
            ReadStatus status;
            do {
                String position = reader.position();
                reader.close();
                reader = source.createReader(context(true)).resume(partition, position);
                assertThat(reader.position()).isEqualTo(position);
                status = reader.read(output);
            } while (status != ReadStatus.END_OF_INPUT);
            reader.close();
        }
        return output.records();
    }

    private static SourceReaderContext context(boolean checkpointing) {
        return (SourceReaderContext)
                Proxy.newProxyInstance(
                        SourceReaderContext.class.getClassLoader(),
                        new Class<?>[] {SourceReaderContext.class},
                        (context, method, arguments) ->
                                switch (method.getName()) {
                                    case "currentParallelism" -> 2;
                                    case "isCheckpointing" -> checkpointing;
                                    case "wakeUp" -> null;
                                    default -> throw new AssertionError("Unexpected " + method);
                                });
    }

    private static final class Bytes extends SimpleStreamFormat<Integer> {
        int reads;

        @Override
        public Reader<Integer> createReader(Configuration config, FSDataInputStream stream)
                throws IOException {
            long start = stream.getPos();
            return new Reader<>() {
                private long offset = start;

                @Override
                public Integer read() throws IOException {
                    reads++;
                    int value = stream.read();
                    offset = stream.getPos();
                    return value < 0 ? null : value;
                }

                @Override
                public CheckpointedPosition getCheckpointedPosition() {
                    return new CheckpointedPosition(offset, 0);
                }

                @Override
                public void close() {}
            };
        }

        @Override
        public TypeInformation<Integer> getProducedType() {
            return Types.INT;
        }
    }
}
