package dev.tidemark.cli;

import static dev.tidemark.cli.Background.append;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stopping {@code window} and going on with it. */
class ResumeTest {
    private static final String JOB =
            "window @in.csv --time t --key k --tumble 10s --out-of-order 0 --output @out.csv"
                    + " --checkpoint @state";
    private static final String FOLLOWING = JOB + " --follow";

    @TempDir Path directory;

    private String read(String name) throws IOException {
        return Files.readString(directory.resolve(name));
    }

    private List<String> rows(String name) throws IOException {
        return Background.brief(read(name)).lines().skip(1).toList();
    }

    private Run runUntil(String commandLine, String file, String text) throws Exception {
        try (Background command = new Background(directory, commandLine)) {
            command.awaitIn(file, text);
            return command.stop();
        }
    }

    /** Leaves one result written, and one window open. */
    private Run stopWithAnOpenWindow(String commandLine) throws Exception {
        append(directory.resolve("in.csv"), "t,k\n1000,a\n12000,a\n");
        return runUntil(commandLine, "out.csv", "0,10,a,1");
    }

    @Test
    void aClosedWindowStaysClosedAndAnOpenOneGoesOn() throws Exception {
        assertThat(stopWithAnOpenWindow(FOLLOWING).status()).isZero();
        append(directory.resolve("out.csv"), "a row that came after the checkpoint, cut by a ki");
        append(directory.resolve("in.csv"), "2000,a\n13000,a\n21000,a\n");

        Run run = runUntil(FOLLOWING, "out.csv", "10,20");

        assertThat(rows("out.csv")).containsExactly("0,10,a,1", "10,20,a,2");
        assertThat(run.err()).contains("5 records read, 2 results, 1 late");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--tumble 10s --key k --key n",
                "--slide 20s --every 5s --key k",
                "--session 300ms --key k --allowed-lateness 2s"
            })
    void stopsAtAnyParallelismChangeNoByteAndNoCount(String windows) throws Exception {
        writeDisorderedFiles();
        String job =
                "window @in --time t --out-of-order 1s --agg count,sum:v,avg:n,max:v,last:v,distinct:n "
                        + windows;
        Run undisturbed = Run.of(directory, job + " --output @o1 --late @l1 --rejects @r1");
        String resumable = job + " --output @o2 --late @l2 --rejects @r2 --checkpoint @state";

        int stops = 0;
        Run run;
        do {
            Path output = directory.resolve("o2");
            long written = Files.exists(output) ? Files.size(output) : 0;
            try (Background command =
                    new Background(directory, resumable + " --parallelism " + (3 - stops % 3))) {
                boolean stopping = stops++ < 4 && written < Files.size(directory.resolve("o1"));
                command.await(
                        () -> !stopping || (Files.exists(output) && Files.size(output) > written));
                run = stopping ? command.stop() : command.end();
            }
        } while (run.status() == 130);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(stops).isGreaterThan(1);
        for (String kind : List.of("o", "l", "r")) {
            assertThat(directory.resolve(kind + 2))
                    .hasSameBinaryContentAs(directory.resolve(kind + 1));
        }
        assertThat(run.err()).endsWith(undisturbed.err().replaceAll("\\b([lr])1\\b", "$12"));
    }

    private void writeDisorderedFiles() throws IOException {
        Random random = new Random(5);
        Path in = Files.createDirectory(directory.resolve("in"));
        for (int file = 0; file < 3; file++) {
            StringBuilder text = new StringBuilder(file == 1 ? "t,k,n,v,\n" : "t,k,n,v\n");
            for (int i = 0; i < (file == 0 ? 500 : 60_000); i++) {
                int delay = random.nextInt(200) == 0 ? 40_000 : 1000;
                text.append(100_000 + 50 * i - random.nextInt(delay)).append(",k");
                text.append(random.nextInt(20)).append(',').append(random.nextInt(3)).append(',');
                int odd = random.nextInt(300);
                text.append(odd == 0 ? "x" : odd == 1 ? "NA" : random.nextInt(999) + ".5");
                text.append('\n');
            }
            Files.writeString(in.resolve(file + ".csv"), text);
        }
    }

    @Test
    void aFinishedJobRunAgainLeavesItsOutputAndSaysTheSame() throws Exception {
        append(directory.resolve("in.csv"), "t,k\n1000,a\n12000,a\n2000,a\nx,a\n");
        String job = JOB + " --late @late.csv --rejects @rejects.csv";
        Run first = Run.of(directory, job);
        String outputs = read("out.csv") + read("late.csv") + read("rejects.csv");

        for (int again = 0; again < 2; again++) {
            assertThat(Run.of(directory, job).err()).contains("has finished").endsWith(first.err());
            assertThat(read("out.csv") + read("late.csv") + read("rejects.csv")).isEqualTo(outputs);
        }
        append(directory.resolve("in.csv"), "30000,a\n");
        assertThat(Run.of(directory, job).err()).contains("in.csv has grown");
        append(directory.resolve("out.csv"), "my note\n");
        assertThat(Run.of(directory, job).err()).contains("where the job had written");
        assertThat(read("out.csv")).endsWith("my note\n");
    }

    @Test
    void aFinishedJobNoticesThatItsInputWasReplaced() throws Exception {
        append(directory.resolve("in.csv"), "t,k\n1000,a\n");
        Run.of(directory, JOB);
        Files.writeString(directory.resolve("in.csv"), "t,k\n1000,b\n");
        Run run = Run.of(directory, JOB);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("in.csv: the file was replaced or changed");
    }

    @Test
    void aFileThatHadEndedBeforeTheStopIsCheckedToo() throws Exception {
        writeDisorderedFiles();
        String job =
                "window @in --time t --tumble 10s --out-of-order 1s --rejects @r --output @out.csv --checkpoint @state";
        runUntil(job, "out.csv", "00:03:00Z");
        Path ended = directory.resolve("in/0.csv");
        Files.writeString(ended, Files.readString(ended).replace("k1", "k2"));

        Run refused = Run.of(directory, job + " --parallelism 2");
        Run allowed = Run.of(directory, job + " --reread-changed");

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("0.csv: the file was replaced or changed");
        assertThat(allowed.err()).contains("0.csv has changed", "120,500 records read");
    }

    @Test
    void aReplacedInputIsRefusedUnlessItMayBeReadAgain() throws Exception {
        stopWithAnOpenWindow(FOLLOWING);
        Files.writeString(directory.resolve("in.csv"), "t,k\n13000,a\n14000,a\n20000,a\n");
        Run refused = Run.of(directory, FOLLOWING);

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("replaced or changed", "--reread-changed");
        runUntil(FOLLOWING + " --reread-changed", "out.csv", "10,20,a,3");
    }

    @Test
    void filesThatWereRenamedOrRemovedWhileTheJobWasStoppedAreNotReadAgain() throws Exception {
        Path in = Files.createDirectory(directory.resolve("in"));
        String job = FOLLOWING.replace("@in.csv", "@in");
        append(in.resolve("b.csv"), "t,k\n1000,b\n12000,b\n");
        append(in.resolve("c.csv"), "t,k\n1000,c\n12000,c\n");
        runUntil(job, "out.csv", "0,10,c,1");
        Files.delete(in.resolve("c.csv"));
        append(in.resolve("b.csv"), "13000,b\n");
        Files.move(in.resolve("b.csv"), in.resolve("a.csv"));
        append(in.resolve("b.csv"), "t,k\n20000,b\n");

        Run run = runUntil(job, "out.csv", "10,20,c");

        assertThat(rows("out.csv")).endsWith("10,20,b,2", "10,20,c,1");
        assertThat(run.err()).contains("6 records read, 4 results, 0 late", "removed while");
    }

    @ParameterizedTest
    @CsvSource({
        "'', the file is missing",
        "short, it has 5 bytes",
        "same, its content was changed"
    })
    void anOutputThatIsNotWhatWasWrittenIsRefused(String content, String message) throws Exception {
        stopWithAnOpenWindow(FOLLOWING);
        Path output = directory.resolve("out.csv");
        String changed = content.equals("same") ? read("out.csv").replace(",a,", ",b,") : content;
        Files.delete(output);
        if (!changed.isEmpty()) {
            append(output, changed);
        }
        Run run = Run.of(directory, FOLLOWING);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("cannot go on writing --output out.csv: " + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--tumble 10s | --tumble 20s | --tumble was '10s', and is now '20s'",
                "--tumble 10s | --session 10s | --session was not given, and is now '10s'",
                "--key k | --key k --key t | --key was 'k', and is now 'k', 't'",
                "--key k | --key k --agg sum:t | --agg was 'count', and is now 'sum:t'",
                "--time t | --time t --time-format s | --time-format was not given",
                "--key k | --key k --allowed-lateness 1s | --allowed-lateness was not given",
                "--key k | --key k --output-format jsonl | was begun as csv",
                "@in.csv | @./in.csv | --drop-state",
            })
    void anOptionThatChangesTheMeaningOfTheStateIsRefused(String old, String now, String message)
            throws Exception {
        stopWithAnOpenWindow(FOLLOWING);
        Run run = Run.of(directory, FOLLOWING.replace(old, now));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
        assertThat(rows("out.csv")).containsExactly("0,10,a,1");
    }

    @Test
    void stateThatIsLeftOverIsDroppedOnlyWhenAllowed() throws Exception {
        stopWithAnOpenWindow(FOLLOWING + " --late @late.csv");
        append(directory.resolve("in.csv"), "20000,a\n");

        assertThat(Run.of(directory, FOLLOWING).err()).contains("'late'", "--drop-state");
        runUntil(FOLLOWING + " --drop-state", "out.csv", "10,20,a,1");
    }

    @Test
    void aJobThatFailedOnABadRecordGoesOnWithRejects() throws Exception {
        stopWithAnOpenWindow(FOLLOWING);
        append(directory.resolve("in.csv"), "oops,a\n20000,a\n");

        assertThat(Run.of(directory, FOLLOWING).err()).contains("in.csv, line 4, column 't'");
        Run run = runUntil(FOLLOWING + " --rejects @rejects.csv", "out.csv", "10,20,a,1");
        assertThat(run.err()).contains("4 records read, 2 results, 0 late, 1 rejected");
    }

    @Test
    void aSavepointStartsAJobThatMayWriteToANewFile() throws Exception {
        String plain = FOLLOWING.replace(" --checkpoint @state", "");
        Run stopped = stopWithAnOpenWindow(plain + " --savepoint @saved");
        String savepoint = stopped.err().replaceAll("(?s).*--from (\\S+)\n", "$1");
        append(directory.resolve("in.csv"), "13000,a\n20000,a\n");

        runUntil(plain.replace("@out", "@new") + " --from @" + savepoint, "new.csv", "10,20");

        assertThat(rows("new.csv")).containsExactly("10,20,a,2");
        assertThat(rows("out.csv")).containsExactly("0,10,a,1");
    }

    @Test
    void aCheckpointNamesNoClassOfOurs() throws Exception {
        stopWithAnOpenWindow(
                FOLLOWING + " --agg count,sum:t,min:t,first:k,distinct:k --allowed-lateness 1s");

        try (Stream<Path> files = Files.walk(directory.resolve("state"))) {
            StringBuilder stored = new StringBuilder();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                stored.append(Files.readString(file, ISO_8859_1));
            }
            assertThat(stored).contains("window totals").doesNotContain("dev.tidemark");
        }
    }
}
