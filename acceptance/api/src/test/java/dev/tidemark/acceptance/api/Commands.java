package dev.tidemark.acceptance.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.cli.Tidemark;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.StandardStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The commands and flags that {@code --help} offers, and whether each flag takes a value. */
final class Commands {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");
    private static final Pattern FLAG =
            Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)(=|\\[=)?");

    private Commands() {}

    static Surface surface() {
        Surface surface = new Surface();
        String overview = help("--help");
        addFlags(overview, surface.entry("tidemark"));
        for (String command : COMMAND.matcher(overview).results().map(c -> c.group(1)).toList()) {
            addFlags(help(command, "--help"), surface.entry("tidemark " + command));
        }
        return surface;
    }

    static void addFlags(String help, Set<String> lines) {
        for (var flag : FLAG.matcher(help).results().toList()) {
            String sign = flag.group(2);
            String value = sign == null ? "" : sign.equals("=") ? " VALUE" : " [VALUE]";
            List.of(flag.group(1).split(", ", -1)).forEach(name -> lines.add(name + value));
        }
    }

    private static String help(String... words) {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Console console =
                new Console(shown, shown, StandardStream.UNKNOWN, StandardStream.UNKNOWN, false);
        assertThat(Tidemark.run(console, words)).isZero();
        return shown.toString(UTF_8);
    }
}
