package dev.tidemark.acceptance.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.dashboard.Dashboard;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds all that is public to the lists in {@code promised}: see docs/api.md. */
class PublicApiTest {
    private static final Path ROOT = Path.of(System.getProperty("tidemark.root"));
    private static final Path PROMISED = ROOT.resolve("acceptance/api/promised");
    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
    private static final Pattern ROUTE = Pattern.compile("/[\\w/-]*");
    private static final Map<String, Surface> MODULES = new TreeMap<>();

    private static Library library;

    @BeforeAll
    static void readPublicPackages() throws IOException {
        Map<String, List<String>> packages = new TreeMap<>();
        // It has no descriptor, since Flink's own jars share packages.
        packages.put("flink", List.of("dev.tidemark.flink"));
        try (Stream<Path> folders = Files.list(ROOT)) {
            for (Path folder : folders.toList()) {
                Path descriptor = folder.resolve("src/main/java/module-info.java");
                if (Files.exists(descriptor)) {
                    String text = Files.readString(descriptor);
                    packages.put(
                            folder.getFileName().toString(),
                            EXPORT.matcher(text).results().map(each -> each.group(1)).toList());
                }
            }
        }
        library =
                new Library(
                        System.getProperty("java.class.path"),
                        packages.values().stream().flatMap(List::stream).toList());
        packages.values().removeIf(List::isEmpty);
        packages.forEach((module, own) -> MODULES.put(module, library.surfaceOf(own)));
    }

    static Stream<String> modules() {
        return MODULES.keySet().stream();
    }

    private static void check(String list, Surface surface) throws IOException {
        new Promise(PROMISED.resolve(list + ".txt"))
                .check(surface, Boolean.getBoolean("tidemark.recordApi"));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void classesAreAsPromised(String module) throws IOException {
        check(module, MODULES.get(module));
    }

    @Test
    void everyListStillHasItsModule() throws IOException {
        try (Stream<Path> lists = Files.list(PROMISED)) {
            assertThat(lists.map(list -> list.getFileName().toString().replace(".txt", "")))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(modules(), Stream.of("commands", "routes")).toList());
        }
    }

    @Test
    void noSignatureNamesAHiddenClassExceptWhereFlinksDoes() {
        assertThat(library.leaks)
                .map(leak -> leak.replace("dev.tidemark.async.", ""))
                .containsExactly(
                        "AsyncRetryStrategies names AsyncRetryStrategies.NoRetryStrategy",
                        "RetryPredicates names RetryPredicates.EmptyResultPredicate",
                        "RetryPredicates names RetryPredicates.ExceptionTypePredicate",
                        "RetryPredicates names RetryPredicates.HasExceptionPredicate");
    }

    @Test
    void commandsAreAsPromised() throws IOException {
        check("commands", Commands.surface());
    }

    /** The routes are those that the server names when it is asked for another, and answers. */
    @Test
    void routesAreAsPromised() throws IOException {
        Surface surface = new Surface();
        var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try (Dashboard dashboard = Dashboard.serve(address)) {
            String offered;
            HttpURLConnection missing = get(dashboard, "/no-such-page");
            assertThat(missing.getResponseCode()).isEqualTo(404);
            try (InputStream body = missing.getErrorStream()) {
                offered = new String(body.readAllBytes(), UTF_8);
            }
            for (String route : ROUTE.matcher(offered).results().map(MatchResult::group).toList()) {
                HttpURLConnection answer = get(dashboard, route);
                Set<String> lines = surface.entry("GET " + route);
                lines.add(
                        answer.getResponseCode() + " " + answer.getContentType().split(";", 2)[0]);
                answer.disconnect();
            }
        }
        check("routes", surface);
    }

    private static HttpURLConnection get(Dashboard dashboard, String path) throws IOException {
        return (HttpURLConnection)
                dashboard.uri().resolve(path).toURL().openConnection(Proxy.NO_PROXY);
    }
}
