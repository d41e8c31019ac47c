package dev.tidemark.dashboard.browser;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A real browser, started once for all tests of a run. Use it as a field:
 *
 * <pre>{@code @RegisterExtension final HeadlessBrowser browser = new HeadlessBrowser();}</pre>
 *
 * <p>Tests are skipped without a browser, or fail under {@code -Dtidemark.requireBrowser=true}. A
 * test also fails if it leaves a tab with {@link Tab#problems()}.
 */
public final class HeadlessBrowser implements BeforeEachCallback, AfterEachCallback {
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome");

    private final List<Tab> tabs = new ArrayList<>();
    private @Nullable Running running;

    private record Running(Playwright playwright, Browser browser) implements AutoCloseable {
        static Running start(Path executable) {
            Playwright playwright =
                    Playwright.create(
                            new Playwright.CreateOptions()
                                    .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            BrowserType.LaunchOptions options =
                    new BrowserType.LaunchOptions()
                            .setExecutablePath(executable)
                            .setArgs(
                                    List.of(
                                            "--disable-gpu",
                                            "--disable-quic",
                                            "--disable-background-networking",
                                            "--disable-component-update",
                                            "--disable-sync"));
            try {
                return new Running(playwright, playwright.chromium().launch(options));
            } catch (RuntimeException e) {
                playwright.close();
                throw e;
            }
        }

        @Override
        public void close() {
            browser.close();
            playwright.close();
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Optional<Path> executable = find();
        String missing = "No browser: put one of " + NAMES + " on the PATH or in TIDEMARK_BROWSER";
        assertFalse(executable.isEmpty() && Boolean.getBoolean("tidemark.requireBrowser"), missing);
        assumeTrue(executable.isPresent(), missing);
        running =
                context.getRoot()
                        .getStore(ExtensionContext.Namespace.create(HeadlessBrowser.class))
                        .getOrComputeIfAbsent(
                                "browser", key -> Running.start(executable.get()), Running.class);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<String> problems = new ArrayList<>();
        for (Tab tab : tabs) {
            problems.addAll(tab.problems());
            tab.page().context().close();
        }
        tabs.clear();
        if (!problems.isEmpty()) {
            throw new AssertionError("The page had problems: " + problems);
        }
    }

    /** Opens a file, or a page on a server that the test has started. */
    public Tab open(URI address) {
        Tab tab = new Tab(Objects.requireNonNull(running).browser(), address);
        tabs.add(tab);
        tab.page().navigate(address.toString());
        return tab;
    }

    private static Optional<Path> find() {
        String chosen = System.getenv("TIDEMARK_BROWSER");
        if (chosen != null && !chosen.isEmpty()) {
            return Optional.of(Path.of(chosen));
        }
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
