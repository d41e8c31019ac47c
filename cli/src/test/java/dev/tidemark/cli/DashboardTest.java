package dev.tidemark.cli;

import static dev.tidemark.cli.Background.append;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.tidemark.dashboard.Dashboard;
import dev.tidemark.kafka.broker.Broker;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --dashboard} and {@code tidemark explain}. */
class DashboardTest {
    private static final InetSocketAddress ANY_PORT =
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    private static final String WINDOW = "window @in.csv --time t --tumble 10s ";

    @TempDir Path directory;

    private static URI addressOf(Background command) throws Exception {
        command.await(() -> command.errors().contains("Dashboard: "));
        return URI.create(command.errors().replaceAll("(?s).*Dashboard: (\\S+).*", "$1"));
    }

    private static String get(URI page, String route) throws IOException {
        try (InputStream body = page.resolve(route).toURL().openStream()) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    @Test
    void explainNamesTheEmptyPartitionAndAFlagAndNoRouteShowsThePassword() throws Exception {
        Broker broker = Broker.shared();
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "{\"t\":1000}", "{\"t\":50000}");
        Files.writeString(directory.resolve("kafka"), "ssl.keystore.password=swordfish\n");
        String job =
                "window kafka://"
                        + broker.bootstrapServers()
                        + "/"
                        + topic
                        + " --kafka-config @kafka --time t --tumble 10s --out-of-order 0 --dashboard 0";
        try (Background command = new Background(directory, job)) {
            URI page = addressOf(command);
            command.await(() -> get(page, "explain").contains("--idle D"));

            for (String address :
                    List.of(
                            page.toString(),
                            page + "health",
                            page.getAuthority(),
                            "" + page.getPort())) {
                assertThat(String.join("\n", Run.of(directory, "explain " + address).lines()))
                        .contains(topic + "-1", "has delivered nothing", "--idle D")
                        .doesNotContain("withIdleness");
            }
            assertThat(get(page, "update")).contains("--idle D");
            for (String route : List.of("", "update", "explain", "metrics")) {
                assertThat(get(page, route))
                        .contains("tidemark window")
                        .doesNotContain("swordfish");
            }
        }
    }

    @Test
    void warningThatTheEngineLogsNamesAFlag() throws IOException {
        append(directory.resolve("in.csv"), "t\n1700000000\n");

        assertThat(Run.of(directory, WINDOW + "--time-format ms --out-of-order 0").err())
                .contains("look like seconds", "--time-format s")
                .doesNotContain("withTimestampAssigner");
    }

    @Test
    void runShowsTheJobsOfItsProgramWhichMayAlsoUseMicrometerItself() throws Exception {
        Launcher launcher = new Launcher(directory);
        launcher.write(
                "Job.java",
                Jobs.withMain(
                        """
                var registry = new io.micrometer.core.instrument.simple.SimpleMeterRegistry();
                var export = dev.tidemark.dashboard.MetricsExport.to(registry).watch(env);
                env.fromElements(1).filter(n -> false).print();
                env.execute("sums");
                export.update();
                System.out.println(registry.get("flink.jobmanager.job.numRestarts").gauge().value());
                System.in.read();
                """));
        Process process =
                launcher.command("run Job.java --dashboard 0").redirectErrorStream(true).start();
        try {
            BufferedReader lines = process.inputReader(UTF_8);
            String announcement =
                    lines.lines()
                            .filter(line -> line.startsWith("Dashboard: "))
                            .findFirst()
                            .orElseThrow();
            assertThat(lines.readLine()).isEqualTo("0.0");

            assertThat(
                            Run.of(
                                            directory,
                                            "explain "
                                                    + announcement.substring(
                                                            "Dashboard: ".length()))
                                    .out())
                    .contains("'sums'", "finished");

            process.getOutputStream().close();
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void commandWithoutTheOptionLoadsNothingOfIt() throws Exception {
        append(directory.resolve("in.csv"), "t\n1000\n");

        new Launcher(directory, "-Xlog:class+load:file=classes").run(WINDOW).lines();

        assertThat(Files.readAllLines(directory.resolve("classes")))
                .anyMatch(line -> line.contains(" dev.tidemark.engine."))
                .noneMatch(
                        line ->
                                line.matches(
                                        ".* (dev.tidemark.dashboard|io.micrometer|com.sun.net)\\..*"));
    }

    @Test
    void takenPortStopsTheCommandBeforeItTouchesItsOutput() throws IOException {
        append(directory.resolve("in.csv"), "t\n1000\n");
        try (Dashboard other = Dashboard.serve(ANY_PORT)) {
            int port = other.uri().getPort();
            Run run = Run.of(directory, WINDOW + "--output @out.csv --dashboard " + port);

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("--dashboard " + port, "Choose a port that is free");
            assertThat(directory.resolve("out.csv")).doesNotExist();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--dashboard 70000|from 0 to 65535",
                "--dashboard=web|'web'",
                "--dashboard-bind 127.0.0.1|goes with --dashboard",
                "--dashboard 0 --dashboard-host http://jobs|is no host name",
                // The file is taken as a source, so the command gets as far as the bad name.
                "--dashboard @more.csv --dashboard-host *|is no host name"
            })
    void badOptionIsNamed(String options, String message) throws IOException {
        append(directory.resolve("in.csv"), "t\n1000\n");
        append(directory.resolve("more.csv"), "t\n1000\n");
        Run run = Run.of(directory, WINDOW + options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file:///in.csv", "http://", "localhost:99999", "two~words"})
    void explainRefusesWhatIsNoAddress(String address) {
        Run run = Run.of(directory, "explain " + address);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("give the address that --dashboard printed");
    }

    @Test
    void explainSaysWhenNothingListens() throws IOException {
        try (Socket reserved = new Socket()) {
            reserved.bind(ANY_PORT);
            Run run = Run.of(directory, "explain 127.0.0.1:" + reserved.getLocalPort());

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("nothing listens at", "--dashboard");
        }
    }

    @Test
    void explainPrintsNoControlCharacterAndNothingOfAnotherServer() throws IOException {
        HttpServer server = HttpServer.create(ANY_PORT, 0);
        server.createContext(
                "/",
                exchange -> {
                    if (exchange.getRequestURI().getPath().equals("/job/explain")) {
                        exchange.getResponseHeaders().set("Tidemark-Dashboard", "1");
                    }
                    exchange.sendResponseHeaders(200, 0);
                    exchange.getResponseBody().write("one\033[2J\ntwo\007".getBytes(UTF_8));
                    exchange.close();
                });
        server.start();
        try {
            String explain = "explain 127.0.0.1:" + server.getAddress().getPort();

            assertThat(Run.of(directory, explain + "/job").lines())
                    .containsExactly("one\\u001b[2J", "two\\u0007");
            assertThat(Run.of(directory, explain).err())
                    .contains("is not a Tidemark dashboard")
                    .doesNotContain("two");
        } finally {
            server.stop(0);
        }
    }
}
