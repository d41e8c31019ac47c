package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import dev.tidemark.dashboard.browser.HeadlessBrowser;
import dev.tidemark.dashboard.browser.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ProfilePageTest {
    /** The left edge of each mark that a canvas has in the colour of late records. */
    private static final String LATE_MARKS =
            """
            canvas => {
              const hex = getComputedStyle(canvas).getPropertyValue('--late').trim();
              const late = [1, 3, 5].map(at => parseInt(hex.substr(at, 2), 16));
              const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
              const marks = [];
              for (let x = 0; x < canvas.width; x++) {
                for (let y = 0; y < canvas.height; y++) {
                  const at = 4 * (y * canvas.width + x);
                  const isLate = data[at + 3] > 200 && late.every((part, i) => Math.abs(part - data[at + i]) < 12);
                  if (isLate && !(x - marks.at(-1)?.[0] < 16)) marks.push([x, y]);
                }
              }
              return marks;
            }""";

    @RegisterExtension final HeadlessBrowser browser = new HeadlessBrowser();
    @TempDir Path directory;

    private Tab open(String name, CharSequence input, String options) throws IOException {
        Files.writeString(directory.resolve(name), input);
        Run run = Run.of(directory, "profile @" + name + " --time t --html @page.html " + options);
        assertThat(run.status()).as(run.err()).isZero();
        return browser.open(directory.resolve("page.html").toUri());
    }

    private static List<?> lateMarks(Tab tab, String canvas) {
        return (List<?>) tab.page().locator(canvas).evaluate(LATE_MARKS);
    }

    private static void assertShows(Tab tab, String wait, int behind, int dropped) {
        assertThat(List.of(tab.text("#wait"), tab.text("#behind"), tab.text("#dropped")))
                .containsExactly(wait, Integer.toString(behind), Integer.toString(dropped));
        assertThat(lateMarks(tab, "#times")).hasSize(dropped);
    }

    @Test
    void theSliderShowsWhichRecordsTurnLateAndNoRequestLeavesThePage() throws IOException {
        Tab tab = open("in.csv", ProfileTest.S25, "--tumble 10s");
        Locator slider = tab.page().locator("#bound");
        assertShows(tab, "9s", 0, 0);

        slider.press("Home");
        assertShows(tab, "0", 3, 2);

        slider.fill(
                tab.page()
                        .evaluate(
                                "JSON.parse(data.textContent).stops.findIndex(s => s.text == '2s')")
                        .toString());
        assertShows(tab, "2s", 2, 2);
        slider.press("ArrowRight");
        assertShows(tab, "2001ms", 2, 1);
        tab.setDark(true);
        assertShows(tab, "2001ms", 2, 1);

        tab.page().getByText("Recommended").click();
        assertShows(tab, "9s", 0, 0);
        assertThat(tab.requests()).hasSize(1);
    }

    @Test
    void aSampleKeepsTheStragglersAndTheCountsStayExact() throws IOException {
        StringBuilder input = new StringBuilder("t\n");
        for (int i = 0; i < 100_000; i++) {
            input.append(100_000 + 100 * i - (i % 20_000 == 12_345 ? 60_100 : i % 2 * 150))
                    .append('\n');
        }
        Tab tab = open("in.csv", input, "");

        assertThat(tab.text("#drawn")).contains("a sample", "Counts are exact");
        assertThat(tab.text("#behind")).isEqualTo("5");
        List<?> marks = lateMarks(tab, "#strip");
        assertThat(marks).hasSize(5);

        List<?> mark = (List<?>) marks.get(1);
        BoundingBox strip = tab.page().locator("#strip").boundingBox();
        double x = strip.x + (Integer) mark.get(0);
        double y = strip.y + (Integer) mark.get(1);
        tab.page().mouse().move(x, y);
        assertThat(tab.text("#tip")).contains("in.csv, line 32347", "behind the watermark");

        tab.page().mouse().down();
        tab.page().mouse().move(strip.x + strip.width - 20, y);
        tab.page().mouse().up();
        assertThat(lateMarks(tab, "#times")).hasSize(4);

        tab.page().getByText("No wait").click();
        assertThat(tab.text("#behind")).isEqualTo("50,000");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void markupInNamesStaysText() throws IOException {
        String key = "</script><script>alert(1)</script>";
        String input = "t,<b>k\n2000," + key + "\n1000," + key + "\n3000,<img src=x>\n";

        Tab tab = open("<script>.csv", input, "--partition <b>k");

        assertThat(tab.text("#title")).endsWith("<script>.csv");
        assertThat(tab.text("#parts-title")).isEqualTo("By <b>k");
        assertThat(tab.page().locator("#parts td:first-child").allTextContents())
                .containsExactly(key, "<img src=x>");
        assertThat(tab.page().locator("img, main script").count()).isZero();
        assertThat(tab.requests()).hasSize(1);
    }

    @Test
    void oneRecordOrNoneMakesAPageToo() throws IOException {
        assertThat(open("in.csv", "t\n5\n", "--zone +05:30").text("#on-time")).isEqualTo("100%");
        assertThat(open("in.csv", "t\n", "").text("#summary")).contains("nothing to measure");
    }
}
