package dev.tidemark.cli;

import static dev.tidemark.cli.Background.append;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that does not end, and the options that move its time. */
class FollowTest {
    private static final String WINDOWS = " --time t --key k --tumble 10s --out-of-order 0";

    @TempDir Path directory;
    private Path logs;

    @BeforeEach
    void createLogs() throws Exception {
        logs = Files.createDirectory(directory.resolve("logs"));
    }

    @Test
    void aRowComesWhenItsWindowClosesAndStoppingFiresNothing() throws Exception {
        append(logs.resolve("a.csv"), "t,k\n1000,a\n");
        try (Background command =
                new Background(directory, "window @logs/a.csv --follow" + WINDOWS)) {
            append(logs.resolve("a.csv"), "12000,a\n2000,a\n21000,a\n");
            command.awaitRow("10,20,a,1");
            Run run = command.stop();

            assertThat(run.rows()).containsExactly("0,10,a,1", "10,20,a,1");
            assertThat(run.err())
                    .contains(
                            "4 records read, 2 results, 1 late, 0 rejected",
                            "Stopped. 1 open window gave no result");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--tumble 10s, 3 open windows",
        "--session 5s, 3 open windows",
        "--slide 10s --every 5s, Windows that were still open"
    })
    void stoppingCountsTheOpenWindowsOnlyWhereTheFigureIsExact(String windows, String told)
            throws Exception {
        append(logs.resolve("a.csv"), "t,k\n1000,a\n15000,a\n15000,b\n16000,b\n22000,c\n");
        try (Background command =
                new Background(
                        directory,
                        "window @logs --follow --time t --key k --out-of-order 11s --output @out.csv "
                                + windows)) {
            command.awaitIn("out.csv", ",a,1");

            assertThat(command.stop().err()).contains("Stopped. " + told + " gave no result");
        }
    }

    @Test
    void aFileNameCannotStartALineOfTheSummary() throws Exception {
        append(logs.resolve("a\nforged.csv"), "t,k\n1000,a\n");
        try (Background command = new Background(directory, "window @logs" + WINDOWS)) {
            assertThat(command.end().err()).contains("forged.csv").doesNotContain("\nforged");
        }
    }

    @Test
    void drainingClosesTheOpenWindows() throws Exception {
        append(logs.resolve("a.csv"), "t,k\n1000,a\n12000,b\n");
        try (Background command =
                new Background(directory, "window @logs --follow --drain" + WINDOWS)) {
            command.awaitRow("0,10,a,1");

            assertThat(command.stop().rows()).containsExactly("0,10,a,1", "10,20,b,1");
        }
    }

    @Test
    void aNewFileIsFoundAndRowsThatCloseTogetherAreSorted() throws Exception {
        try (Background command =
                new Background(directory, "window @logs --follow --parallelism 3" + WINDOWS)) {
            append(logs.resolve("a.csv"), "k,t\nz,1000\nb,1001\ny,1002\na,1003\nm,10000\n");
            command.awaitRow("0,10,z,1");

            assertThat(command.stop().rows())
                    .containsExactly("0,10,a,1", "0,10,b,1", "0,10,y,1", "0,10,z,1");
        }
    }

    @Test
    void aRotatedFileOfAFollowedDirectoryIsNeitherReadTwiceNorWaitedFor() throws Exception {
        append(logs.resolve("a.csv"), "t,k\n1000,a\n12000,a\n");
        try (Background command = new Background(directory, "window @logs --follow" + WINDOWS)) {
            command.awaitRow("0,10,a,1");
            append(logs.resolve("a.csv"), "13000,a\n");
            Files.move(logs.resolve("a.csv"), logs.resolve("a.csv.1"));
            append(logs.resolve("a.csv"), "k,t\na,14000\na,20000\n");
            command.awaitRow("10,20,a,3");

            assertThat(command.stop().err()).contains("5 records read", "Rotations followed: 1");
        }
    }

    @Test
    void aSilentFileHoldsTimeOnlyUntilItIsIdle() throws Exception {
        append(logs.resolve("a.csv"), "t,k\n1000,a\n12000,a\n");
        append(logs.resolve("b.csv"), "t,k\n2000,b\n");
        try (Background command =
                new Background(directory, "window @logs --follow --idle 100ms" + WINDOWS)) {
            command.awaitRow("0,10,b,1");

            assertThat(command.stop().rows()).containsExactly("0,10,a,1", "0,10,b,1");
        }
    }

    @Test
    void theLastWindowOfAQuietFileClosesWithQuietAdvance() throws Exception {
        append(logs.resolve("a.csv"), "t,k\n9900,a\n");
        try (Background command =
                new Background(
                        directory, "window @logs/a.csv --follow --quiet-advance 50ms" + WINDOWS)) {
            command.awaitRow("0,10,a,1");

            assertThat(command.stop().err()).contains("1 record read, 1 result, 0 late");
        }
    }

    @Test
    void aConnectionIsReadUntilItsPeerCloses() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Background command =
                        new Background(
                                directory,
                                "window tcp://127.0.0.1:" + server.getLocalPort() + WINDOWS)) {
            try (Socket peer = server.accept()) {
                OutputStream out = peer.getOutputStream();
                out.write("{\"t\":1000,\"k\":\"a\"}\n{\"t\":10000,\"k\":\"b\"}\n".getBytes(UTF_8));
                command.awaitRow("0,10,a,1");
            }

            assertThat(command.end().rows()).containsExactly("0,10,a,1", "10,20,b,1");
        }
    }

    @Test
    void stoppingHangsUpOnASilentPeer() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Background command =
                        new Background(
                                directory,
                                "window tcp://127.0.0.1:"
                                        + server.getLocalPort()
                                        + " --checkpoint @state"
                                        + WINDOWS);
                Socket peer = server.accept()) {
            Run run = command.stop();

            assertThat(peer.getInputStream().read()).isEqualTo(-1);
            assertThat(run.err()).contains("cannot be read again", "cannot take lines back");
        }
    }

    @Test
    void aPortWhereNothingListensIsNamed() throws Exception {
        int port;
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = server.getLocalPort();
        }
        Run run = Run.of(directory, "window tcp://127.0.0.1:" + port + WINDOWS);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("tcp://127.0.0.1:" + port + ": cannot connect");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@logs --follow --time t | tidemark profile",
                "tcp://127.0.0.1:1 --time t | does not end",
                "kafka://127.0.0.1:1/rides | --until-end",
                "tcp://127.0.0.1 --time t | is no address",
                "kafka://127.0.0.1:1 | the name of one topic",
                "kafka://127.0.0.1:1,/rides | is not HOST:PORT",
                "kafka://127.0.0.1:1/a kafka://127.0.0.1:1/a | named twice",
                "kafka://127.0.0.1:1/a --output kafka://127.0.0.1:1/a | also an input",
                "kafka://127.0.0.1:1/a @logs | --time COL",
                "@logs --follow --time t --out-of-order 0 --output @logs/out.csv | within the source",
                "@logs --follow --time t --out-of-order 0 --checkpoint @logs/c | within the source",
                "@logs --follow --time t --completeness 99 | such as 0.99",
                "@logs --follow --time t --out-of-order 0 --idle 0 | longer than 0",
                "@logs --follow --time t --columns a,b | one of the columns a, b",
                "@logs --time t --checkpoint-every 1s | needs --checkpoint",
                "@logs --time t --checkpoint @file | Name a directory",
                "@logs --time t --checkpoint s3://bucket/job | a local path",
            })
    void whatMakesNoSenseIsRefusedBeforeAnythingIsRead(String arguments, String message)
            throws Exception {
        append(directory.resolve("file"), "");
        Run run = Run.of(directory, "window --tumble 1s " + arguments);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void oneTimestampFromTheFutureIsCountedAndMakesNothingLate() throws Exception {
        append(logs.resolve("a.csv"), "t,k\n1000,a\n7300000,b\n5000,a\n11000,a\n");
        Run guarded = Run.of(directory, "window @logs --max-jump 1m" + WINDOWS);

        assertThat(guarded.rows()).startsWith("0,10,a,2", "10,20,a,1");
        assertThat(guarded.err()).contains("0 late", "1 record too far ahead");
        assertThat(Run.of(directory, "window @logs" + WINDOWS).err()).contains("2 late");
    }

    @Test
    void producersThatAreEachInOrderLoseNothing() throws Exception {
        append(logs.resolve("a.csv"), "t,k,d\n1000,a,x\n2000,a,y\n25000,a,x\n3000,a,y\n");

        assertThat(Run.of(directory, "window @logs --partition d" + WINDOWS).rows())
                .containsExactly("0,10,a,3", "20,30,a,1");
        assertThat(Run.of(directory, "window @logs" + WINDOWS).err()).contains("1 late");
    }

    @Test
    void aMeasuredBoundLearnsASteadyDisorder() throws Exception {
        StringBuilder records = new StringBuilder("t\n");
        for (int i = 100; i < 1100; i++) {
            records.append(i % 2 == 0 ? i * 1000 : (i - 30) * 1000).append('\n');
        }
        append(logs.resolve("a.csv"), records.toString());
        String command = "window @logs --time t --tumble 1s --completeness 99%";

        // Time cannot go back, so the delayed records of the first 30 s stay behind it.
        assertThat(Run.of(directory, command).err()).contains(" 15 late");
        assertThat(Run.of(directory, command + " --out-of-order 5s").err())
                .contains("500 late", "longer would have kept");
    }
}
