package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tidemark.internal.Incurable;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowSourceTest {
    private final InputStream standardInput = System.in;

    @TempDir Path directory;

    @AfterEach
    void restoreStandardInput() {
        System.setIn(standardInput);
    }

    private static byte[] concat(byte[] first, byte[] second) {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.writeBytes(first);
        both.writeBytes(second);
        return both.toByteArray();
    }

    @Test
    void aDirectoryIsItsVisibleFilesInOrderOfName() throws Exception {
        for (String name : List.of("b.csv", "a/z.csv", "_SUCCESS", ".git/x", "c")) {
            Files.createDirectories(directory.resolve(name).getParent());
            Files.writeString(directory.resolve(name), "t\n1\n");
        }

        assertThat(RowSource.from(directory.toString()).time("t").build().files())
                .extracting(Origin::path)
                .containsExactly(
                        directory.resolve("a/z.csv"),
                        directory.resolve("b.csv"),
                        directory.resolve("c"));
    }

    @Test
    void aSourceThatIsMissingEmptyOrNamedTwiceIsRefused() throws IOException {
        String path = directory.toString();
        assertThatThrownBy(RowSource.from(path + "/none").time("t")::build)
                .hasMessageContaining("none: there is no such file");
        assertThatThrownBy(RowSource.from(path).time("t")::build)
                .hasMessageContaining("holds no file");
        Files.writeString(directory.resolve("a"), "t\n");
        assertThatThrownBy(RowSource.from(path, path + "/./a").time("t")::build)
                .hasMessageContaining("count twice");
        assertThatThrownBy(RowSource.from("-", "-").time("t")::build)
                .hasMessageContaining("count twice");
    }

    @Test
    void aFileThatHasGoneIsNoReasonToRestart() throws Exception {
        RowSource source = Sources.of(directory, "in", "t\n1\n").build();
        Files.delete(directory.resolve("in"));

        assertThatThrownBy(() -> source.listPartitions(1))
                .isInstanceOf(Incurable.class)
                .hasMessageContaining("no such file");
    }

    @Test
    void aRowHasTheColumnsThatWereAskedForAndNoOthers() throws Exception {
        RowSource.Builder source = Sources.of(directory, "in", "t,a,b,c\n1,x,1e1,2\n1,y,3,\n");
        List<Row> rows = Sources.readAll(source.texts("c", "b", "a").numbers("b", "c"));

        assertThat(rows)
                .extracting(
                        row ->
                                row.text(1)
                                        + row.text(2)
                                        + " "
                                        + row.number(0)
                                        + " "
                                        + row.number(1))
                .containsExactly("1e1x 1E+1 2", "3y 3 null");
        assertThatThrownBy(() -> rows.get(0).number(2))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> rows.get(0).text(3)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void gzipIsKnownByItsContentAndReadToItsLastMember() throws Exception {
        byte[] twoMembers = concat(Sources.gzip("t\n1\n"), Sources.gzip("2\n"));
        System.setIn(Sources.trickle(twoMembers));

        assertThat(Sources.readAll(Sources.of(directory, "data", twoMembers))).hasSize(2);
        assertThat(Sources.readAll(RowSource.from("-").time("t"))).hasSize(2);
    }

    @Test
    void gzipThatIsCutAnywhereIsAnErrorNotAShortResult() throws Exception {
        byte[] first = Sources.gzip("t\n1\n");
        byte[] whole = concat(first, Sources.gzip("2\n3\n"));
        for (int length = 2; length < whole.length; length++) {
            RowSource.Builder cut = Sources.of(directory, "a.gz", Arrays.copyOf(whole, length));
            if (length != first.length) {
                assertThatThrownBy(() -> Sources.readAll(cut), "cut at %d", length)
                        .isInstanceOf(InputException.class)
                        .isInstanceOf(Incurable.class)
                        .hasMessageContaining("gzip data");
            }
        }
    }

    @Test
    void aPipeThatDeliversByteByByteGivesTheSameRows() throws Exception {
        System.setIn(Sources.trickle("\uFEFFt;k\r\n1;\"a\"\"\r\n\"\r\n\r\n2;é".getBytes(UTF_8)));

        assertThat(Sources.readAll(RowSource.from("-").time("t").texts("k")))
                .extracting(row -> row.line() + row.text(0))
                .containsExactly("2a\"\r\n", "5é");
    }

    @Test
    void aSilentPipeHoldsBackNeitherTheEngineNorAWholeRecord() throws Exception {
        PipedOutputStream pipe = new PipedOutputStream();
        System.setIn(new PipedInputStream(pipe));
        RowSource source = RowSource.from("-").time("t").build();
        Sources engine = new Sources();
        SourceReader<Row, Origin> reader = source.createReader(engine);
        PartitionReader<Row> partition = reader.open(source.listPartitions(1).get(0));
        assertThat(partition.read(engine)).isEqualTo(ReadStatus.NOTHING_AVAILABLE);

        pipe.write("t\n1\n2".getBytes(UTF_8));
        pipe.flush();
        engine.read(partition, 1);
        assertThat(partition.read(engine)).isEqualTo(ReadStatus.NOTHING_AVAILABLE);

        pipe.write('5');
        pipe.close();
        engine.read(partition, Integer.MAX_VALUE);
        reader.close();
        assertThat(engine.rows).extracting(Row::timestamp).containsExactly(1L, 25L);
    }

    @Test
    void aFieldThatNeverCameThroughAPipeIsAnErrorAtItsEnd() {
        System.setIn(Sources.trickle("{\"t\":1}\n".getBytes(UTF_8)));

        assertThatThrownBy(() -> Sources.readAll(RowSource.from("-").time("t").texts("k")))
                .hasMessageContaining("standard input: no record has a field 'k'");
    }

    @Test
    void manyFilesAreReadSideBySideWithoutAHandleEach() throws Exception {
        File handles = new File("/proc/self/fd");
        assumeTrue(handles.isDirectory(), "Open files can be counted only on Linux");
        String content = "t,pad\n" + ("1," + "x".repeat(200) + "\n").repeat(200);
        for (int i = 0; i < 300; i++) {
            Files.writeString(directory.resolve("f" + i), content);
        }
        RowSource source = RowSource.from(directory.toString()).time("t").build();
        Sources engine = new Sources();
        SourceReader<Row, Origin> reader = source.createReader(engine);
        int before = handles.list().length;

        List<PartitionReader<Row>> partitions = new ArrayList<>();
        for (Origin file : source.listPartitions(1)) {
            partitions.add(reader.open(file));
            engine.read(partitions.get(file.index()), file.index() + 1);
        }
        assertThat(handles.list().length).isLessThan(before + 20);

        for (PartitionReader<Row> partition : partitions.subList(1, 300)) {
            engine.read(partition, Integer.MAX_VALUE);
        }
        assertThat(engine.rows).hasSize(299 * 200 + 1);

        Files.move(
                directory.resolve("f1"),
                directory.resolve("f0"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThatThrownBy(() -> engine.read(partitions.get(0), Integer.MAX_VALUE))
                .hasMessageContaining("replaced while it was being read");
    }
}
