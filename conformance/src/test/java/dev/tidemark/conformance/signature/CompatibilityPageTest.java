package dev.tidemark.conformance.signature;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CompatibilityPageTest {

    private final Path root = Path.of(System.getProperty("tidemark.root"));

    @Test
    void pageIsUpToDate() throws Exception {
        Path page = root.resolve("docs/compatibility.md");
        String current = CompatibilityPage.of(root, KnownDifferences.load());
        if (Boolean.getBoolean("tidemark.writeDocs")) {
            Files.writeString(page, current);
        }

        assertThat(Files.readAllLines(page))
                .withFailMessage(
                        "%s is out of date. Update it with:%n%s", page, CompatibilityPage.COMMAND)
                .isEqualTo(current.lines().toList());
    }

    @Test
    void settingsWithoutEffectAreFoundInTheJavadoc() throws Exception {
        assertThat(CompatibilityPage.of(root, KnownDifferences.load()))
                .containsPattern("`RestOptions.PORT`.*\\| No web page is served\\. \\|")
                .containsPattern(
                        "`StreamExecutionEnvironment.disableOperatorChaining`.*\\| The engine decides which");
    }
}
