package dev.tidemark.benchmarks;

import static dev.tidemark.benchmarks.Figure.Unit.MILLION_EVENTS_PER_SECOND;
import static dev.tidemark.benchmarks.Figure.Unit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {

    private static final Case CASE = new Case("name", "title", new Startup(), Engine.FLINK, 5);

    @Test
    void ratesShowMedianSpreadParallelismAndRatio() {
        Figure ours = new Figure(MILLION_EVENTS_PER_SECOND, List.of(13.0, 10.0, 12.0), 2);
        Figure peer = new Figure(MILLION_EVENTS_PER_SECOND, List.of(2.0, 2.0, 2.0), 1);

        assertThat(report(Row.compared(CASE, ours, "Flink", peer)))
                .contains(
                        "| title | 12.0 M events/s (spread 25%, p=2)"
                                + " | Flink 2.0 M events/s (spread 0%, p=1) | 6.0 | 5 | yes |");
    }

    @Test
    void lessTimeIsBetterAndANearMissIsNotRoundedUp() {
        Figure ours = new Figure(SECONDS, List.of(1.0), 1);
        Figure peer = new Figure(SECONDS, List.of(4.999), 1);

        assertThat(report(Row.compared(CASE, ours, "Flink", peer)))
                .contains("| 4.99 | 5 | **no** |");
    }

    @Test
    void failedCaseHasItsReasonAndNoFigure() {
        assertThat(report(Row.failed(CASE, "It | disagrees.")))
                .contains("| title | It disagrees. |  |  | 5 | **void** |");
    }

    @Test
    void argumentsChooseCasesAndUnknownOnesAreRefused() {
        Options options = Options.parse(List.of("keyed", "--quick", "tumbling"));

        assertThat(options.cases())
                .extracting(Case::name)
                .containsExactly("tumbling", "timers", "join");
        assertThat(options.effort()).isEqualTo(Effort.QUICK);
        assertThat(Options.parse(List.of()).cases()).isEqualTo(Cases.ALL);
        assertThat(Options.parse(List.of("--only-tidemark")).cases())
                .isEqualTo(
                        Cases.ALL.stream()
                                .filter(each -> !each.name().matches("runner-.*|delay"))
                                .toList());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.parse(List.of("--fast")))
                .withMessageContaining("--fast");
    }

    @Test
    void quickFiguresNeverReachTheManual() {
        assertThat(Options.parse(List.of("--quick")).saves()).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.parse(List.of("--quick", "--write-docs")));
    }

    @Test
    void titlesTellRowsApartAndNoGroupHidesACase() {
        assertThat(Cases.ALL).extracting(Case::title).doesNotHaveDuplicates();
        assertThat(Cases.ALL)
                .extracting(Case::name)
                .doesNotContainAnyElementsOf(Cases.GROUPS.keySet());
    }

    @Test
    void manualGetsTheLastSavedRowsAndKeepsItsOthers(@TempDir Path directory) throws IOException {
        Path page =
                Files.writeString(
                        directory.resolve("performance.md"),
                        """
                Before.
                <!-- results: written by bin/benchmark -->
                | Kafka backfill | a | b | 2.73 | 3 | **no** |
                | tumbling, plain | old | b | 8 | 10 | **no** |
                <!-- end of results -->
                After.
                """);
        Results results = new Results(directory.resolve("saved.txt"), page);
        results.save(new Row("tumbling, plain", "first", "b", "9", "10", "**no**"));
        results.save(new Row("tumbling, plain", "second", "b", "123", "10", "yes"));

        results.writeDocs("A machine.");
        String once = Files.readString(page);
        results.writeDocs("A machine.");

        assertThat(once)
                .startsWith("Before.")
                .containsSubsequence(
                        "| second | b | 123 |", "| a | b | 2.73 |", "several invocations")
                .doesNotContain("| old |", "| first |")
                .endsWith("After.\n");
        assertThat(page).hasContent(once);
        assertThat(directory.resolve("performance.svg"))
                .content()
                .contains(">123<", ">2.73<", ">1000<");
    }

    private static String report(Row row) {
        return new Report(List.of(row), false).toMarkdown(Effort.FULL, "a machine");
    }
}
