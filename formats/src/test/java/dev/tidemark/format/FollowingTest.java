package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FollowingTest {
    @TempDir Path directory;

    private final Map<String, Long> notes = new ConcurrentHashMap<>();
    private RowSource.Builder source;
    private Running run;
    private long fileClock = 1_700_000_000_000L;

    private void follow(String name) throws Exception {
        source =
                RowSource.from(directory.resolve(name).toString())
                        .time("t")
                        .follow(true)
                        .listener(progress -> notes.putAll(progress.notes()));
        run = new Running(source, Map.of(), true);
    }

    private Map<String, String> stop() throws Exception {
        Map<String, String> positions = run.positions();
        run.close();
        return positions;
    }

    @AfterEach
    void close() throws IOException {
        run.close();
    }

    private void append(String name, byte[] bytes) throws IOException {
        Path file = directory.resolve(name);
        Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        Files.setLastModifiedTime(file, FileTime.fromMillis(fileClock += 1000));
    }

    private void append(String name, String text) throws IOException {
        append(name, text.getBytes(UTF_8));
    }

    private void truncate(String name) throws IOException {
        Files.write(directory.resolve(name), new byte[0]);
        append(name, "");
    }

    private void move(String from, String to) throws IOException {
        Files.move(directory.resolve(from), directory.resolve(to), StandardCopyOption.ATOMIC_MOVE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFk;t\r\n\"a\r\n\"\"b\";11\r\n\r\né;22\r\n",
                "{\"t\":11,\"k\":\"}\"}\n{\"t\":22}\n"
            })
    void aRecordWaitsUntilItsLineIsWhole(String content) throws Exception {
        append("a.log", "");
        follow("a.log");
        List<Long> times = new ArrayList<>();
        for (byte next : content.getBytes(UTF_8)) {
            append("a.log", new byte[] {next});
            List<Long> polled = run.poll(1);
            assertThat(polled.isEmpty() || next == '\r' || next == '\n').isTrue();
            times.addAll(polled);
        }

        assertThat(times).containsExactly(11L, 22L);
    }

    @Test
    void itIsReadUpOnlyAsOfItsLastLook() throws Exception {
        append("a.log", "t\n1\n2\n3");
        follow("a.log");
        assertThat(run.only().backlog().isKnown()).isFalse();
        run.only().read(run.engine);
        assertThat(run.only().backlog().records()).isPositive();

        run.poll();
        long looked = run.engine.nanos;
        run.engine.nanos += 1000;

        assertThat(run.only().backlog().readUpAsOfNanos()).isEqualTo(looked);
        run.close();
        assertThat(notes).containsOnlyKeys(Note.WAITING_RECORD.text);
    }

    @Test
    void aRenamedFileIsReadUntilItsWriterHasMovedOn() throws Exception {
        append("a.log", "t\n1\n");
        follow("a.log");
        run.poll();
        move("a.log", "a.log.1");
        append("a.log", "");
        assertThat(run.poll(20)).isEmpty();
        append("a.log.1", "2\n3");
        assertThat(run.poll()).containsExactly(2L);

        append("a.log", "k,t\nx,4\n");

        assertThat(run.poll()).containsExactly(3L, 4L);
        assertThat(run.engine.rows.get(1).origin().header()).isEqualTo("k,t");
    }

    @Test
    void aTruncationIsSeenEvenIfTheFileHasOutgrownItsOldLength() throws Exception {
        append("a.log", "t\n1\n2");
        follow("a.log");
        run.poll();
        truncate("a.log");
        append("a.log", "t\n30\n40\n50\n");

        assertThat(run.poll()).containsExactly(30L, 40L, 50L);
        assertThat(notes).containsKeys(Note.TRUNCATION.text, Note.UNFINISHED_RECORD.text);
    }

    @Test
    void theZerosThatAWriterLeavesAfterATruncationAreNoInput() throws Exception {
        append("a.log", "{\"t\":1}\n");
        follow("a.log");
        run.poll();
        truncate("a.log");
        append("a.log", "\0".repeat(8) + "{\"t\":2}\n");

        assertThat(run.poll()).containsExactly(2L);
    }

    @Test
    void aFileThatIsReplacedByALongerCopyGoesOn() throws Exception {
        append("a.log", "t\n1\n2");
        follow("a.log");
        run.poll();
        append("new", "t\n1\n25\n3\n");
        move("new", "a.log");

        assertThat(run.poll()).containsExactly(25L, 3L);
    }

    @Test
    void earlierRotationsAreReadInADirectoryButNotForOneNamedFile() throws Exception {
        append("a.log.2.gz", Sources.gzip("t\n1\n"));
        append("a.log.1", "t\n2");
        append("a.log", "t\n3\n");
        follow("a.log");
        assertThat(run.poll()).containsExactly(3L);
        run.close();

        follow("");

        assertThat(run.poll()).containsExactly(1L, 2L, 3L);
        assertThat(run.partitions).hasSize(1);
    }

    @Test
    void aFileUnderANewNameIsNotReadTwiceAndItsOldNameHoldsNoTime() throws Exception {
        append("a.part", "t\n1\n");
        follow("");
        run.poll();
        assertThat(run.engine.markedIdle).isFalse();
        move("a.part", "a.csv");
        append("a.csv", "2\n3");

        assertThat(run.poll(10)).containsExactly(2L);
        assertThat(run.engine.markedIdle).isTrue();
        append("a.csv", "0\n");
        append("a.part", "t\n7\n");
        assertThat(run.poll()).containsExactlyInAnyOrder(30L, 7L);
        assertThat(notes).isEmpty();
    }

    @Test
    void filesThatMerelyHoldTheSameAreBothRead() throws Exception {
        append("a.csv", "t\n1\n");
        follow("");
        run.poll();
        append("b.csv", "t\n1\n");

        assertThat(run.poll()).containsExactly(1L);
    }

    @Test
    void aGzipFileWaitsUntilItIsWhole() throws Exception {
        byte[] whole = Sources.gzip("t\n1\n2");
        follow("");
        for (int length = 1; length <= whole.length; length++) {
            append("a.gz", Arrays.copyOfRange(whole, length - 1, length));
            assertThat(run.poll(1)).hasSize(length == whole.length ? 2 : 0);
        }

        assertThat(run.poll()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.log", ""})
    void anyMixOfRotationsAndRestartsGivesEachRecordOnceAndInOrder(String name) throws Exception {
        Path root = directory;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            directory = Files.createDirectory(root.resolve("seed" + seed));
            append("a.log", "t\n1\n");
            follow(name);
            List<Long> times = new ArrayList<>(run.poll());
            long last = 1;
            int rotations = 0;
            for (int step = 0; step < 30; step++) {
                Map<String, String> stopped = random.nextInt(4) == 0 ? stop() : null;
                for (int event = random.nextInt(3); event > 0; event--) {
                    if (random.nextInt(3) == 0) {
                        rotate(rotations++, random);
                    }
                    append("a.log", ++last + "\n");
                }
                run = stopped == null ? run : new Running(source, stopped, true);
                times.addAll(run.poll(random.nextInt(2)));
            }
            times.addAll(run.poll());
            run.close();

            assertThat(times)
                    .as("seed %d", seed)
                    .isEqualTo(LongStream.rangeClosed(1, last).boxed().toList());
        }
    }

    /** As logrotate does it: by renaming or by copying, and perhaps compressing. */
    private void rotate(int earlier, Random random) throws IOException {
        for (int number = earlier; number > 0; number--) {
            String ending = Files.exists(directory.resolve("a.log." + number)) ? "" : ".gz";
            move("a.log." + number + ending, "a.log." + (number + 1) + ending);
        }
        String content = Files.readString(directory.resolve("a.log"));
        if (random.nextBoolean()) {
            move("a.log", "a.log.1");
        } else {
            append("a.log.1", content);
            truncate("a.log");
        }
        append("a.log", "t\n");
        if (random.nextInt(3) == 0) {
            append("a.log.1.gz", Sources.gzip(content));
            Files.delete(directory.resolve("a.log.1"));
        }
    }
}
