package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tidemark.cli.console.Text;
import java.io.BufferedWriter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    static final String S25 = "t\n1000\n5000\n3000\n12000\n9000\n13000\n4000\n21000\n";

    @TempDir Path directory;

    private void write(String name, String text) throws IOException {
        Files.writeString(directory.resolve(name), text);
    }

    @Test
    void s25BeingOutOfOrderAndBeingDroppedAreCountedApart() throws IOException {
        write("in.csv", S25);
        String options = "@in.csv --time t --tumble 10s";

        Profiled profile = Profiled.of(directory, options);

        assertThat(profile.number("/records")).isEqualTo(8);
        assertThat(profile.number("/out_of_order")).isEqualTo(3);
        assertThat(profile.json().get("stragglers").findValuesAsText("lag_ms"))
                .containsExactly("9000", "3000", "2000");
        assertThat(profile.json().get("stragglers").findValuesAsText("line"))
                .containsExactly("8", "6", "4");
        assertThat(profile.findings("kind")).isEmpty();
        profile.assertAgreesWithWindow();
        assertThat(
                        Run.of(
                                        directory,
                                        "profile "
                                                + options
                                                + " --out-of-order 2s --out-of-order 3s")
                                .out())
                .containsPattern(
                        " 0 +62.50% +3 +2\n +2s .* 2\n +2001ms .* 1\n +3s .* 1\n +3001ms .* 0\n")
                .endsWith(
                        """
                        A bound of 9s keeps every record of this input on time.
                          --out-of-order 9s
                          WatermarkStrategy.forBoundedOutOfOrderness(Duration.ofSeconds(9))
                        """);
    }

    @Test
    void jsonHasTheBoundOfEachShare() throws IOException {
        write("in.csv", S25);

        assertThat(Run.of(directory, "profile @in.csv --time t --json").out())
                .startsWith(
                        "{\"records\":8,\"out_of_order\":3,\"max_lag_ms\":9000,\"bounds\":["
                                + "{\"completeness\":0.9,\"bound_ms\":9000},"
                                + "{\"completeness\":0.99,\"bound_ms\":9000},"
                                + "{\"completeness\":0.999,\"bound_ms\":9000},"
                                + "{\"completeness\":1,\"bound_ms\":9000}]");
        assertThat(
                        Profiled.of(directory, "@in.csv --time t --completeness 75%")
                                .json()
                                .at("/recommended/flags")
                                .asText())
                .isEqualTo("--out-of-order 2s");
    }

    @Test
    void aBoundThatIsAskedForIsCountedExactlyEvenIfItIsNotRound() throws IOException {
        write("in.csv", "t\n100000\n79990\n79980\n79970\n");

        assertThat(
                        Profiled.of(directory, "@in.csv --time t --out-of-order 20020ms")
                                .json()
                                .get("trade")
                                .toString())
                .contains("{\"bound_ms\":20020,\"behind\":1}");
    }

    @Test
    void anEmptyInputHasNoAdvice() throws IOException {
        write("in.csv", "t\n");

        Profiled profile = Profiled.of(directory, "@in.csv --time t");

        assertThat(profile.number("/records")).isZero();
        assertThat(profile.json().get("recommended").isNull()).isTrue();
        assertThat(Run.of(directory, "profile @in.csv --time t").out()).contains("no records");
    }

    @Test
    void anUnreadableRecordStopsTheRunUnlessItHasSomewhereToGo() throws IOException {
        write("in.csv", "t\n1000\nsoon\n500\n");

        Run stopped = Run.of(directory, "profile @in.csv --time t");
        Profiled profile = Profiled.of(directory, "@in.csv --time t --rejects @r.csv");

        assertThat(stopped.status()).isEqualTo(1);
        assertThat(stopped.out()).isEmpty();
        assertThat(stopped.err()).contains("in.csv, line 3", "--rejects FILE");
        assertThat(profile.number("/records")).isEqualTo(2);
        assertThat(profile.number("/rejected")).isEqualTo(1);
        assertThat(directory.resolve("r.csv")).content().contains(",3,t,soon,");
    }

    @ParameterizedTest
    @CsvSource({
        "--html @in.csv, is also an input",
        "--html -, would both write to standard output",
        "--html @nowhere/page.html, there is no directory",
        "--key t, give --partition COL",
        "--allowed-lateness 1s, goes with --tumble",
        "--forget-after 1s, goes with --partition",
        "--slide 1s, go together",
        "--completeness 2, takes a share",
        "--follow, Unknown option"
    })
    void badUsageIsRefusedBeforeAnythingIsWritten(String option, String message)
            throws IOException {
        write("in.csv", S25);

        Run run = Run.of(directory, "profile @in.csv --time t " + option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        assertThat(directory.resolve("in.csv")).hasContent(S25);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void controlCharactersReachNoTerminalAndNamesAreQuotedForTheShell() throws IOException {
        String name = "a\u001b[2J.csv";
        write(name, "t,$(k)'\u0007\n2000,\"x\u001b]0;\n\u009b\"\n1000,y\u202e\n500,y\u202e\n");
        String command = "profile @" + name + " --time t --partition $(k)'\u0007";

        Run text = Run.of(directory, command);
        Run json = Run.of(directory, command + " --json");

        assertThat((text.out() + text.err() + json.out()).chars())
                .noneMatch(
                        character -> character != '\n' && Text.isControl((char) (int) character));
        assertThat(text.out()).contains("x\\u001b]0;\\n\\u009b", "--partition '$(k)'\\''\\u0007'");
        assertThat(Profiled.parse(json).findValuesAsText("producer"))
                .contains("x\u001b]0;\n\u009b");
    }

    @Test
    void aConnectionIsReadToItsEndOrUntilCtrlC() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String command =
                    "profile tcp://127.0.0.1:" + server.getLocalPort() + " --time t --json";
            try (Background profile = new Background(directory, command)) {
                try (Socket socket = server.accept()) {
                    socket.getOutputStream().write(S25.getBytes(UTF_8));
                }
                assertThat(Profiled.parse(profile.end()).get("out_of_order").asInt()).isEqualTo(3);
            }
            try (Background profile = new Background(directory, command + " --rejects @r");
                    Socket socket = server.accept()) {
                socket.getOutputStream().write((S25 + "last\n").getBytes(UTF_8));
                profile.awaitIn("r", "last");

                Run run = profile.stop();

                assertThat(Profiled.parse(run).get("records").asInt()).isEqualTo(8);
                assertThat(run.err()).contains("Stopped.");
            }
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aMillionProducersAndKeysFromAPipeFitASmallHeap() throws Exception {
        Path input = directory.resolve("in.csv");
        try (BufferedWriter out = Files.newBufferedWriter(input)) {
            out.write("t,k\n");
            for (int i = 0; i < 1_000_000; i++) {
                out.write((i % 1000 == 999 ? i - 500 : i) + ",producer-" + i + "\n");
            }
        }
        Path report = directory.resolve("report.json");
        Process process =
                new Launcher(directory, "-Xmx96m")
                        .command(
                                "profile - --time t --partition k --key k --session 1ms --json --html p.html")
                        .redirectInput(input.toFile())
                        .redirectOutput(report.toFile())
                        .redirectError(directory.resolve("err").toFile())
                        .start();
        try {
            int status = process.waitFor();
            JsonNode json =
                    Profiled.parse(
                            new Run(
                                    status,
                                    Files.readString(report),
                                    Files.readString(directory.resolve("err"))));

            assertThat(json.get("records").asInt()).isEqualTo(1_000_000);
            assertThat(json.get("exact").asBoolean()).isFalse();
            assertThat(json.findValuesAsText("kind")).containsExactly("too_many_producers");
            assertThat(Files.size(directory.resolve("p.html"))).isLessThan(1_000_000);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void theManualShowsWhatItsCommandPrints() throws IOException {
        Matcher example =
                Pattern.compile("```console\n\\$ bin/tidemark (.*?)\n(.*?)```", Pattern.DOTALL)
                        .matcher(Files.readString(Run.ROOT.resolve("docs/profile.md")));
        assertThat(example.find()).isTrue();

        Run run = Run.of(Run.ROOT, example.group(1).replace("samples/", "@samples/"));

        assertThat(run.err() + run.out().replace(Run.ROOT + "/", "")).isEqualTo(example.group(2));
    }
}
