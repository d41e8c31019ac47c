package dev.tidemark.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.tidemark.dashboard.browser.HeadlessBrowser;
import dev.tidemark.dashboard.browser.Tab;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.status.Cause;
import dev.tidemark.testkit.TestInput;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LivePageTest {
    private static final String MARKUP =
            "</script><script>alert(1)</script><img src=x onerror=alert(2)>\"'&lt;<b>bold</b>";

    @RegisterExtension final HeadlessBrowser browser = new HeadlessBrowser();
    private final Stage stage = new Stage();

    @AfterEach
    void close() {
        stage.close();
    }

    private static void await(Tab tab, String selector, String text) {
        tab.page().locator(selector, new Page.LocatorOptions().setHasText(text)).first().waitFor();
    }

    /** The browser itself logs each request that finds no server. */
    private static void leave(Tab tab) {
        tab.page().navigate("about:blank");
        tab.problems().removeIf(problem -> problem.contains("net::ERR_"));
    }

    @Test
    void stallAppearsAndClears() {
        Tab tab = browser.open(stage.dashboard.uri());
        await(tab, "#explanation", "No job has started yet");
        TestInput<String> input = stage.twoPartitions();
        stage.pass(5, input, "east", "west");
        await(tab, "#state", "running");

        stage.pass(60, input, "east");

        await(tab, "#state", "stalled");
        assertThat(tab.text("#explanation"))
                .contains("A partition has fallen silent", "west", "withIdleness");
        assertThat(tab.page().locator(".node.held .name").allTextContents())
                .hasSize(2)
                .endsWith("count");
        assertThat(tab.page().locator(".edge.held").count()).isEqualTo(1);
        assertThat(tab.text("#partition-table tr:has(.held)"))
                .contains("west", "12:00:04", "1 min");
        assertThat(tab.text("#windows .figure")).isEqualTo("8");

        stage.pass(1, input, "east", "west");
        input.partition("west").push("late", Stage.NOON);
        stage.publish();

        await(tab, "#state", "running");
        assertThat(tab.text("#explanation")).doesNotContain("silent");
        assertThat(tab.text("#event-time .figure")).isEqualTo("12:01:05");
        assertThat(tab.text("#late .figure")).isEqualTo("1");
        assertThat(tab.requests())
                .allMatch(url -> url.startsWith(stage.dashboard.uri().toString()));
        leave(tab);
    }

    private static final class Measured extends RichMapFunction<String, String> {
        private static final long serialVersionUID = 1L;

        @Override
        public void open(OpenContext context) {
            getRuntimeContext().getMetricGroup().counter(MARKUP);
        }

        @Override
        public String map(String key) {
            getRuntimeContext().getMetricGroup().addGroup("key", key).counter("seen").inc();
            return key;
        }
    }

    @Test
    void markupInNamesAndKeysStaysText() {
        TestInput<String> input = stage.job.input("in", MARKUP, "west");
        stage.job.output(
                Stage.windows(input.stream(Stage.watermarks()).map(new Measured()), MARKUP));
        input.partition(MARKUP).push(MARKUP, Stage.NOON);
        stage.pass(60, input, "west");

        Tab tab = browser.open(stage.dashboard.uri());

        assertThat(tab.text("#explanation")).contains("<script>alert(1)</script>");
        assertThat(tab.page().locator(".node .name").allTextContents()).contains(MARKUP);
        assertThat(tab.page().locator("#partition-table td").first().getAttribute("title"))
                .startsWith(MARKUP);
        assertThat(tab.text("#partition-table")).contains("<b>bold</b>");
        assertThat(tab.page().locator("main script, img").count()).isZero();
        for (String route : List.of("metrics", "health", "explain", "update")) {
            tab.page().navigate(stage.dashboard.uri() + route);
            assertThat(tab.text("body")).as(route).contains("alert(1)");
            assertThat(tab.page().locator("script, img").count()).isZero();
        }
        // The browser logs the health route's 503, and that its own viewer may load no style or
        // icon.
        tab.problems()
                .removeIf(
                        problem ->
                                problem.contains("503")
                                        || problem.contains("Content Security Policy"));
    }

    @Test
    void pageKeepsTheLastFiguresAndSaysSoWhenTheServerIsGone() {
        stage.twoPartitions();
        Tab tab = browser.open(stage.dashboard.uri());

        stage.dashboard.close();

        await(tab, "#notice", "has not answered since");
        assertThat(tab.text("#state")).isEqualTo("no answer");
        assertThat(tab.text("#read")).contains("2 read");
        leave(tab);
    }

    @Test
    void endOfTheJobStaysOnShowAfterTheServerIsGone() {
        stage.twoPartitions();
        Tab tab = browser.open(stage.dashboard.uri());

        stage.job.endInput();
        stage.publish();
        await(tab, "#explanation", "The job has finished");
        stage.dashboard.close();

        await(tab, "#notice", "The dashboard has closed");
        assertThat(tab.text("#state")).isEqualTo("finished");
        assertThat(tab.text("#event-time .figure")).isEqualTo("end of input");
        leave(tab);
    }

    @Test
    void theOneSilentPartitionOfManyComesFirstAndNoBoxHidesAnother() {
        try (Stage rides = Showcase.stalled(50, 50)) {
            Tab tab = browser.open(rides.dashboard.uri());

            assertThat(tab.page().locator("#cells i").count()).isEqualTo(50);
            assertThat(tab.page().locator("#partition-table td").first().textContent())
                    .startsWith("rides-1 ");
            tab.page().fill("#filter", "rides-42");
            assertThat(tab.text("#partition-table tbody tr")).startsWith("rides-42");
            assertThat(tab.page().locator(".edge").count()).isEqualTo(6);
            assertThat(tab.page().locator(".edge.side").count()).isEqualTo(1);
            List<BoundingBox> boxes =
                    tab.page().locator(".node").all().stream().map(Locator::boundingBox).toList();
            assertThat(boxes)
                    .hasSize(7)
                    .allSatisfy(
                            box ->
                                    assertThat(boxes)
                                            .filteredOn(other -> overlap(box, other))
                                            .containsExactly(box));
            assertThat(Cause.values())
                    .allSatisfy(
                            cause ->
                                    assertThat(tab.page().content())
                                            .contains(cause.name() + ": \""));
            leave(tab);
        }
    }

    private static boolean overlap(BoundingBox a, BoundingBox b) {
        return Math.abs(a.x - b.x) < a.width && Math.abs(a.y - b.y) < a.height;
    }
}
