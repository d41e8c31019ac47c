package dev.tidemark.acceptance.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.acceptance.install.Shell.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The blocks that the pages mark with {@code <!-- sample: NAME -->}. */
final class Samples {
    static final Path ROOT = Path.of(System.getProperty("tidemark.root"));

    private Samples() {}

    static String sample(String name) throws IOException {
        Pattern block =
                Pattern.compile(
                        "(?s)<!-- sample: " + Pattern.quote(name) + " -->\\s*```\\w+\n(.*?) *```");
        List<String> found = new ArrayList<>();
        for (String folder : List.of(".", "docs", "examples")) {
            try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
                for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
                    block.matcher(Files.readString(page))
                            .results()
                            .forEach(match -> found.add(match.group(1)));
                }
            }
        }
        assertThat(found).as("the sample '%s'", name).hasSize(1);
        return found.get(0);
    }

    static void assertIsTheReadmesResult(Outcome outcome) {
        assertThat(outcome.out().lines())
                .hasSize(10)
                .startsWith(
                        "window_start,window_end,station,count,sum_fare",
                        "2024-05-14T07:00:00Z,2024-05-14T08:00:00Z,harbour,30,117.15");
        assertThat(outcome.err()).contains("9 results, 6 late");
    }
}
