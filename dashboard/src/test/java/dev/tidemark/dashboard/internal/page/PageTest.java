package dev.tidemark.dashboard.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.dashboard.browser.HeadlessBrowser;
import dev.tidemark.dashboard.browser.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    private static final String MARKUP =
            "</title></script><!--<script>alert(1)</script>&lt;\"\\ é🌊";

    @RegisterExtension final HeadlessBrowser browser = new HeadlessBrowser();
    @TempDir Path folder;

    private Tab open(String title, Object data) throws IOException {
        String html = Page.standalone(PageTest.class, "echo").render(title, data);
        return browser.open(Files.writeString(folder.resolve("page.html"), html).toUri());
    }

    @Test
    void markupInTitleAndDataStaysText() throws IOException {
        String text = MARKUP + "\u2028\u001b\n";
        Tab tab = open(MARKUP, Map.of(text, Arrays.asList(1, null, Double.NaN, new long[] {2, 3})));

        assertThat(tab.page().title()).isEqualTo(MARKUP);
        assertThat(tab.text("#name")).isEqualTo(text);
        assertThat(tab.text("#value")).isEqualTo("[1,null,null,[2,3]]");
        assertThat(tab.requests()).hasSize(1);
    }

    @Test
    void scriptCannotTurnTextIntoMarkup() throws IOException {
        Tab tab = open("", Map.of("a", 1));

        assertThatThrownBy(() -> tab.page().evaluate("document.body.innerHTML = '<b>'"))
                .hasMessageContaining("TrustedHTML");
        assertThat(tab.problems()).isNotEmpty();
        tab.problems().clear();
    }

    @Test
    void coloursFollowTheReadersScheme() throws IOException {
        Tab tab = open("", Map.of("a", 1));
        String background = "getComputedStyle(document.body).backgroundColor";
        Object light = tab.page().evaluate(background);

        tab.setDark(true);

        assertThat(tab.page().evaluate(background)).isNotEqualTo(light);
    }
}
