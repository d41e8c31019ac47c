package dev.tidemark.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.dashboard.internal.http.HostNames;
import dev.tidemark.dashboard.internal.http.ReadOnlyServer;
import dev.tidemark.dashboard.internal.http.Reply;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
    private static final List<String> ROUTES =
            List.of("/", "/update", "/explain", "/health", "/metrics");

    private final Dashboard dashboard = Dashboard.serve(Stage.ANY_PORT, "Jobs.test");

    @AfterEach
    void close() {
        dashboard.close();
    }

    private static int statusFor(URI server, String host, String route) {
        return Http.send(server, "GET " + route + " HTTP/1.1\r\nHost: " + host).status();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"localhost", "LOCALHOST:9", "127.0.0.1:8081", "[::1]:80", "jobs.test:1"})
    void answersUnderItsOwnNamesOnAnyPort(String host) {
        assertThat(statusFor(dashboard.uri(), host, "/")).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "other.test",
                "localhost.other.test",
                "127.0.0.1.other.test",
                "localhost@other.test",
                "localhost:80@other.test",
                "192.0.2.1",
                "[2001:db8::1]",
                "",
                "localhost\r\nHost: other.test"
            })
    void refusesForeignHostOnEveryRoute(String host) {
        assertThat(ROUTES)
                .allSatisfy(
                        route ->
                                assertThat(statusFor(dashboard.uri(), host, route)).isEqualTo(403));
    }

    @Test
    void refusesRequestThatNamesNoHost() {
        assertThat(Http.send(dashboard.uri(), "GET / HTTP/1.0").status()).isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({
        "192.0.2.1:8081,200",
        "[2001:db8::1],200",
        "pod.test,200",
        "other.test,403",
        "192.0.2.1.other.test,403"
    })
    void serverOpenToTheNetworkTakesAddressesButOnlyGivenNames(String host, int status) {
        // The rules of a server on all addresses, on one that listens on loopback alone.
        HostNames hosts = new HostNames(new InetSocketAddress(0), List.of("pod.test"));
        try (ReadOnlyServer server =
                new ReadOnlyServer(
                        Stage.ANY_PORT, hosts, Duration.ofMinutes(1), uri -> Reply.text(200, ""))) {
            assertThat(statusFor(server.uri(), host, "/")).isEqualTo(status);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE", "PATCH", "OPTIONS", "TRACE"})
    void refusesWhatIsNotReading(String method) {
        Http answer = Http.send(dashboard.uri(), method + " /health HTTP/1.1\r\nHost: localhost");

        assertThat(answer.status()).isEqualTo(405);
        assertThat(answer.headers()).contains("Allow: GET, HEAD");
    }

    @Test
    void headGetsTheStatusAloneAndOtherPathsNothing() {
        Http head = Http.send(dashboard.uri(), "HEAD /health HTTP/1.1\r\nHost: localhost");

        assertThat(head.status()).isEqualTo(200);
        assertThat(head.body()).isEmpty();
        assertThat(Http.get(dashboard, "/live.js").status()).isEqualTo(404);
        assertThat(Http.get(dashboard, "/update?job=1&known=99999999999999999999999").status())
                .isEqualTo(200);
    }

    @Test
    void everyAnswerForbidsLoadingFramingAndSniffing() {
        for (String route : ROUTES) {
            assertThat(Http.get(dashboard, route).headers())
                    .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
                    .doesNotContain("unsafe-")
                    .doesNotContainIgnoringCase("access-control");
        }
    }

    @Test
    void takenPortIsNamedWithTheRemedy() {
        int port = dashboard.uri().getPort();

        assertThatThrownBy(
                        () ->
                                Dashboard.serve(
                                        StreamExecutionEnvironment.getExecutionEnvironment(), port))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("port " + port, "Choose a port that is free");
    }

    @Test
    void noThreadKeepsTheJvmAlive() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (Dashboard second =
                Dashboard.serve(StreamExecutionEnvironment.getExecutionEnvironment(), 0)) {
            ROUTES.forEach(route -> Http.get(second, route));
            Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
            started.removeAll(before);

            assertThat(started).isNotEmpty().allMatch(Thread::isDaemon);
        }
    }

    @Test
    void stuckClientHoldsUpNoOther() throws IOException {
        try (Socket stuck = new Socket(dashboard.uri().getHost(), dashboard.uri().getPort())) {
            stuck.getOutputStream().write("GET /health HTTP/1.1\r\nHost: local".getBytes(UTF_8));

            assertThat(Http.get(dashboard, "/health").status()).isEqualTo(200);

            stuck.getOutputStream().write("host\r\n\r\n".getBytes(UTF_8));
            assertThat(stuck.getInputStream().readNBytes(12)).asString(UTF_8).endsWith("200");
        }
    }

    @Test
    void stuckClientIsCutOff() throws IOException {
        HostNames hosts = new HostNames(Stage.ANY_PORT, List.of());
        try (ReadOnlyServer server =
                        new ReadOnlyServer(
                                Stage.ANY_PORT,
                                hosts,
                                Duration.ofMillis(200),
                                uri -> Reply.text(200, ""));
                Socket stuck = new Socket(server.uri().getHost(), server.uri().getPort())) {
            stuck.setSoTimeout(60_000);
            stuck.getOutputStream().write("GET / HT".getBytes(UTF_8));

            assertThat(stuck.getInputStream().read()).isEqualTo(-1);
        }
    }
}
