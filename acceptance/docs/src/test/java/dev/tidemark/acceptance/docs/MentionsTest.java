package dev.tidemark.acceptance.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.acceptance.docs.Terminal.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The commands in prose, in indented lines and in {@code --help}. Most name a reader's own files or
 * servers, so they are parsed. Those that read the samples are run.
 */
@DisabledOnOs(OS.WINDOWS)
class MentionsTest {
    private static final Pattern MENTION =
            Pattern.compile(
                    "(?m)(?:`|^  +(?:.*[|(] ?)?)((?:bin/)?tidemark [a-z]+\\b[^`\n]*?)(?:`|\\)\"$|$)");
    private static final Pattern PLACEHOLDER =
            Pattern.compile(".* [(\\[]?([A-Z]+|\\.\\.\\.)([ .\\])].*|$)");

    private static Stream<String> mentionsIn(String text) {
        return MENTION.matcher(text.replaceAll(" \\\\\n +", " "))
                .results()
                .map(found -> found.group(1));
    }

    private static String help(String command) {
        Outcome help = Terminal.tidemark(List.of(command, "--help"));
        assertThat(help.shown()).contains("tidemark " + command);
        return help.shown();
    }

    static Stream<String> commands() {
        String help = Terminal.tidemark(List.of("--help")).shown();
        return Pattern.compile("(?m)^  ([a-z]+)  ").matcher(help).results().map(c -> c.group(1));
    }

    static Stream<String> mentions() throws IOException {
        return Stream.of(
                        Page.all().stream().map(Page::prose),
                        commands().map(MentionsTest::help),
                        Stream.of(Terminal.tidemark(List.of("--help")).shown()))
                .flatMap(texts -> texts.flatMap(MentionsTest::mentionsIn))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpHasAnExample(String command) {
        String help = help(command);

        assertThat(help).contains("\nExample");
        assertThat(mentionsIn(help.substring(help.indexOf("\nExample")))).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("mentions")
    void theCommandTakesWhatItIsGiven(String mention) throws Exception {
        List<String> words = new ArrayList<>(Terminal.arguments(mention));
        assertThat(commands()).contains(words.get(0));
        String help = help(words.get(0));
        Pattern.compile("--[a-z-]+")
                .matcher(mention.split(" -- ", -1)[0])
                .results()
                .forEach(flag -> assertThat(help).containsPattern(flag.group() + "[=\\[\\s]"));

        if (mention.contains(" samples/")) {
            try (Terminal terminal = new Terminal()) {
                Outcome outcome = terminal.run(mention);
                assertThat(outcome.status()).as(outcome.shown()).isZero();
            }
        } else if (!PLACEHOLDER.matcher(mention).matches()
                && !words.get(words.size() - 1).startsWith("--")) {
            words.add(1, "--help");
            assertThat(Terminal.tidemark(words)).isEqualTo(new Outcome(0, help));
        }
    }
}
