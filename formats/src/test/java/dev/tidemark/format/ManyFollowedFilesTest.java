package dev.tidemark.format;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tidemark.source.PartitionReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** More files are followed than are held open. */
class ManyFollowedFilesTest {
    private static final int OTHERS = Handles.MAX_OPEN + 20;
    private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

    @TempDir Path directory;

    private final Map<String, Long> notes = new ConcurrentHashMap<>();
    private RowSource.Builder source;
    private Running run;
    private long fileClock = 1_700_000_000_000L;

    private void start() throws Exception {
        source =
                RowSource.from(directory.toString())
                        .time("t")
                        .follow(true)
                        .listener(progress -> notes.putAll(progress.notes()));
        run = new Running(source, Map.of(), true);
    }

    private void addOthers() throws IOException {
        for (int other = 0; other < OTHERS; other++) {
            append("other" + other + ".csv", "t\n" + (1_000_000 + other) + "\n");
        }
    }

    /** Reads a.log, and then so many other files that it gives up its handle. */
    private void followReleased(String content) throws Exception {
        append("a.log", content);
        addOthers();
        start();
        assertThat(run.poll()).hasSize(OTHERS + 1);
        if (Files.isDirectory(DESCRIPTORS)) {
            assertThat(openFiles()).isNotEmpty().noneMatch(file -> file.endsWith("a.log"));
        }
    }

    @AfterEach
    void close() throws IOException {
        if (run != null) {
            run.close();
        }
    }

    private void append(String name, String text) throws IOException {
        Path file = Files.writeString(directory.resolve(name), text, CREATE, APPEND);
        Files.setLastModifiedTime(file, FileTime.fromMillis(fileClock += 1000));
    }

    private void move(String from, String to) throws IOException {
        Files.move(directory.resolve(from), directory.resolve(to), ATOMIC_MOVE);
    }

    private void compress(String name) throws IOException {
        Path file = directory.resolve(name);
        Path packed = directory.resolve(name + ".gz");
        Files.write(packed, Sources.gzip(Files.readString(file)));
        Files.setLastModifiedTime(packed, Files.getLastModifiedTime(file));
        Files.delete(file);
    }

    private List<Path> openFiles() throws IOException {
        List<Path> open = new ArrayList<>();
        try (Stream<Path> descriptors = Files.list(DESCRIPTORS)) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    open.add(Files.readSymbolicLink(descriptor));
                } catch (NoSuchFileException e) {
                    // Another thread has closed it.
                }
            }
        }
        Path real = directory.toRealPath();
        open.removeIf(file -> !file.startsWith(real));
        return open;
    }

    @Test
    void handlesAreLimitedWhileFilesAreReadSideBySideAndAfterARestart() throws Exception {
        assumeTrue(Files.isDirectory(DESCRIPTORS), "Handles cannot be counted here.");
        for (int file = 0; file < 500; file++) {
            append(file + ".csv", "t\n" + (1000 + file) + "\n" + (2000 + file) + "\n");
        }
        start();
        for (PartitionReader<Row> partition : run.partitions.values()) {
            partition.read(run.engine);
        }
        assertThat(openFiles()).hasSize(Handles.MAX_OPEN);
        Map<String, String> positions = run.positions();
        run.close();
        assertThat(openFiles()).isEmpty();

        run = new Running(source, positions, true);

        assertThat(openFiles()).hasSize(Handles.MAX_OPEN);
        assertThat(run.poll()).hasSize(500).doesNotHaveDuplicates().allMatch(time -> time >= 2000);
        assertThat(openFiles()).hasSize(Handles.MAX_OPEN);
    }

    @Test
    void aReleasedFileGoesOnInTheMiddleOfARecord() throws Exception {
        followReleased("t\n1\n2");
        append("a.log", "5\n3\n");

        assertThat(run.poll()).containsExactly(25L, 3L);
        assertThat(notes).isEmpty();
    }

    @Test
    void aReleasedFileIsFoundUnderAnyNameInItsDirectory() throws Exception {
        followReleased("t\n1\n2");
        move("a.log", "_hidden");
        append("_hidden", "5\n");
        append("a.log", "t\n3\n");

        assertThat(run.poll(10)).containsExactly(25L, 3L);
        assertThat(notes).containsOnlyKeys(Note.ROTATION.text);
    }

    @Test
    void aReleasedFileIsNotReadAgainUnderAFollowedName() throws Exception {
        followReleased("t\n1\n");
        move("a.log", "b.csv");
        append("b.csv", "2\n");

        assertThat(run.poll(10)).containsExactly(2L);
        assertThat(notes).isEmpty();
    }

    @Test
    void aReleasedFileThatWasRotatedAndCompressedIsReadToItsEnd() throws Exception {
        followReleased("t\n1\n2");
        append("a.log", "5\n");
        move("a.log", "a.log.1");
        append("a.log", "t\n3\n");
        compress("a.log.1");

        assertThat(run.poll()).containsExactly(25L, 3L);
        assertThat(notes).isEmpty();
    }

    @Test
    void aRotatedFileThatIsCompressedWhileReleasedAndHalfReadGoesOn() throws Exception {
        List<Long> times = LongStream.rangeClosed(1, 30_000).boxed().toList();
        append(
                "a.log.1",
                times.stream().map(String::valueOf).collect(Collectors.joining("\n", "t\n", "\n")));
        append("a.log", "t\n");
        addOthers();
        start();
        for (PartitionReader<Row> partition : run.partitions.values()) {
            partition.read(run.engine);
        }
        compress("a.log.1");

        assertThat(run.poll()).isEqualTo(times.subList(1, times.size()));
        assertThat(notes).isEmpty();
    }

    @Test
    void aReleasedFileThatIsRewrittenToTheSameLengthIsReadAgain() throws Exception {
        followReleased("t\n1\n");
        Files.writeString(directory.resolve("a.log"), "t\n2\n");

        assertThat(run.poll()).containsExactly(2L);
        assertThat(notes).containsOnlyKeys(Note.TRUNCATION.text);
    }

    @Test
    void aReleasedFileThatIsReplacedByALongerCopyGoesOn() throws Exception {
        followReleased("t\n1\n2");
        append("_new", "t\n1\n25\n3\n");
        move("_new", "a.log");

        assertThat(run.poll()).containsExactly(25L, 3L);
        assertThat(notes).isEmpty();
    }

    @Test
    void theRemovalOfAReleasedFileIsCountedAndItsIdentityMayBeReused() throws Exception {
        followReleased("t\n1\n2");
        Files.delete(directory.resolve("a.log"));
        append("b.csv", "t\n70\n80\n");

        assertThat(run.poll()).containsExactly(70L, 80L);
        assertThat(notes).containsOnlyKeys(Note.REMOVAL_UNHELD.text, Note.UNFINISHED_RECORD.text);
    }

    @Test
    void aRotatedCopyIsReadThoughItHasTheIdentityOfAReleasedFileThatWasRemoved() throws Exception {
        append("0.log", "t\n5\n");
        append("a.log", "t\n1\n");
        addOthers();
        start();
        run.poll();
        append("0.log", "6\n");
        // Many file systems give the next new file the identity that has just become free.
        Files.delete(directory.resolve("a.log"));
        append("0.log.1", "t\n5\n6\n");
        Files.writeString(directory.resolve("0.log"), "t\n7\n");

        assertThat(run.poll()).containsExactly(6L, 7L);
    }

    @Test
    void anyMixOfRotationsAndRestartsGivesEachRecordOnce() throws Exception {
        Random random = new Random(1);
        int[] rotations = new int[2 * Handles.MAX_OPEN];
        long last = 0;
        for (int file = 0; file < rotations.length; file++) {
            append(file + ".log", "t\n" + ++last + "\n");
        }
        start();
        List<Long> times = new ArrayList<>(run.poll());
        for (int step = 0; step < 12; step++) {
            for (int event = 0; event < 200; event++) {
                int file = random.nextInt(rotations.length);
                if (random.nextInt(5) == 0) {
                    rotate(file + ".log", file + ".log." + ++rotations[file], random);
                }
                append(file + ".log", ++last + "\n");
            }
            if (step % 5 == 4) {
                Map<String, String> positions = run.positions();
                run.close();
                run = new Running(source, positions, true);
            }
            times.addAll(run.poll(1));
        }
        times.addAll(run.poll());

        assertThat(times.stream().sorted().toList())
                .isEqualTo(LongStream.rangeClosed(1, last).boxed().toList());
    }

    private void rotate(String name, String rotated, Random random) throws IOException {
        if (random.nextBoolean()) {
            move(name, rotated);
        } else {
            append(rotated, Files.readString(directory.resolve(name)));
            Files.writeString(directory.resolve(name), "");
        }
        if (random.nextInt(3) == 0) {
            compress(rotated);
        }
        append(name, "t\n");
    }
}
