package dev.tidemark.acceptance.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.acceptance.docs.Block.Step;
import dev.tidemark.acceptance.docs.Terminal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types in the {@code sh} and {@code console} blocks of each page, from top to bottom. */
@DisabledOnOs(OS.WINDOWS)
class CommandsTest {

    static List<Page> pages() throws IOException {
        return Page.all().stream().filter(page -> !commandsOf(page).isEmpty()).toList();
    }

    private static List<Block> commandsOf(Page page) {
        return page.blocks().stream()
                .filter(block -> block.isShell() && !block.isLeftToAnotherTest())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsDoWhatThePageShows(Page page) throws Exception {
        try (Terminal terminal = new Terminal()) {
            for (Block block : commandsOf(page)) {
                if (!block.given().isEmpty()) {
                    succeeds(terminal, block, block.given());
                }
                for (Step step : block.steps()) {
                    if (block.language().equals("sh")) {
                        succeeds(terminal, block, step.command());
                    } else if (!createsFile(step)) {
                        shows(terminal, block, step);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```sh\nbin/tidemark window samples/rides.csv --time when --tumble 1h\n```",
                "```sh\nbin/conformance many\n```",
                "```console\n$ bin/tidemark --version\ntidemark 0\n```",
                "```console\n$ seq 3\n1\n...\n2\n```"
            })
    void aPageThatIsWrongFails(String page) {
        assertThatThrownBy(() -> theCommandsDoWhatThePageShows(Page.parse("new.md", page)))
                .hasMessageContaining("new.md:1");
    }

    private static void succeeds(Terminal terminal, Block block, String command) throws Exception {
        Outcome outcome = terminal.run(command);
        assertThat(outcome.status()).as("%s: %s%n%s", block, command, outcome.shown()).isZero();
    }

    /** A page brings its own input by showing it. */
    private static boolean createsFile(Step step) throws IOException {
        if (!step.command().matches("cat [\\w./-]+")) {
            return false;
        }
        Path file = Terminal.FOLDER.resolve(step.command().substring("cat ".length()));
        if (Files.exists(file)) {
            return false;
        }
        Files.createDirectories(file.getParent());
        Files.writeString(file, step.shown());
        return true;
    }

    private static void shows(Terminal terminal, Block block, Step step) throws Exception {
        String shown = terminal.run(step.command()).shown();
        String pattern =
                step.shown()
                        .lines()
                        .map(line -> line.equals("...") ? "(?s:.*\n)?" : Pattern.quote(line) + "\n")
                        .collect(joining());
        if (!shown.matches(pattern)) {
            assertThat(shown).as("%s: %s", block, step.command()).isEqualTo(step.shown());
        }
    }
}
