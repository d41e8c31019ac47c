package dev.tidemark.acceptance.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No block escapes the tests. {@code acceptance/README.md} has the rules. */
class CoverageTest {
    private static final Set<String> NOT_CODE = Set.of("text", "csv", "json", "jsonl", "mermaid");
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^(\\$ |bin/|mvn |java |tidemark [a-z]+ .*--)");
    private static final Map<String, String> TESTS = new HashMap<>();

    @BeforeAll
    static void readTheTests() throws IOException {
        for (Path file : Project.files(".java")) {
            if (file.toUri().getPath().contains("/src/test/")) {
                String name = file.getFileName().toString().replace(".java", "");
                TESTS.merge(name, squeezed(Files.readString(file)), String::concat);
            }
        }
    }

    @Test
    void everyBlockIsRunOrCompiledOrIsNoCode() throws IOException {
        List<Block> blocks = Page.allBlocks();

        assertThat(blocks).extracting(Block::page).contains("README.md", "examples/README.md");
        assertThat(blocks.stream().flatMap(block -> gap(block).map(gap -> block + gap).stream()))
                .as("See acceptance/README.md")
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```\nanything\n```",
                "~~~python\nprint(1)\n~~~",
                "1. In a list:\n\n   ```xml\n   <a/>\n   ```",
                "```text\n$ bin/tidemark --version\n```",
                "```console\noutput of nothing\n```",
                "<!-- sample: nobody's -->\n```sh\ntrue\n```",
                "<!-- copy of: ManualTest -->\n```java\nnotThere();\n```",
                "<!-- skip: please -->\n```sh\ntrue\n```"
            })
    void aBlockThatNoTestCoversIsFound(String page) {
        assertThat(gap(Page.parse("new.md", page).blocks().get(0))).isPresent();
    }

    @Test
    void everyLinkToAFileLeadsToOne() throws IOException {
        for (Page page : Page.all()) {
            Path file = Project.ROOT.resolve(page.name());
            Pattern.compile("]\\(([^):#]+)[)#]")
                    .matcher(page.prose())
                    .results()
                    .forEach(
                            link ->
                                    assertThat(file.resolveSibling(link.group(1)))
                                            .as(page.name())
                                            .exists());
        }
    }

    private static Optional<String> gap(Block block) {
        Map<String, String> notes = block.notes();
        if (!Set.of(Block.GIVEN, Block.SAMPLE, Block.COPY_OF).containsAll(notes.keySet())) {
            return Optional.of(" has an unknown note");
        }
        if (notes.containsKey(Block.SAMPLE)) {
            String call = squeezed("sample(\"" + notes.get(Block.SAMPLE) + "\")");
            return unless(
                    TESTS.values().stream().anyMatch(test -> test.contains(call)),
                    " is a sample that no test asks for");
        }
        if (notes.containsKey(Block.COPY_OF)) {
            String test = TESTS.getOrDefault(notes.get(Block.COPY_OF), "");
            return unless(test.contains(squeezed(block.text())), " differs from its test");
        }
        if (NOT_CODE.contains(block.language())) {
            return unless(!COMMAND.matcher(block.text()).find(), " holds a command");
        }
        return switch (block.language()) {
            case "java", "sh" -> Optional.empty();
            case "console" -> unless(block.text().startsWith("$ "), " starts with no command");
            default -> Optional.of(" is in no language that is tested");
        };
    }

    private static Optional<String> unless(boolean covered, String gap) {
        return covered ? Optional.empty() : Optional.of(gap);
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", "");
    }
}
