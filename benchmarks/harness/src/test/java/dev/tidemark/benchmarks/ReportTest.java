package dev.tidemark.benchmarks;

import static dev.tidemark.benchmarks.Figure.Unit.MILLION_EVENTS_PER_SECOND;
import static dev.tidemark.benchmarks.Figure.Unit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {

    private static final Case CASE = new Case("name", "title", new Startup(), Engine.FLINK, 5);

    @Test
    void ratesShowMedianSpreadParallelismAndRatio() {
        Figure ours = new Figure(MILLION_EVENTS_PER_SECOND, List.of(13.0, 10.0, 12.0), 2);
        Figure peer = new Figure(MILLION_EVENTS_PER_SECOND, List.of(2.0, 2.0, 2.0), 1);

        assertThat(report(new Row.Compared(CASE, ours, peer)))
                .contains(
                        "| title | 12.0 M events/s (spread 25%, p=2)"
                                + " | Flink 2.0 M events/s (spread 0%, p=1) | 6.0 | 5 | yes |");
    }

    @Test
    void lessTimeIsBetterAndANearMissIsNotRoundedUp() {
        Figure ours = new Figure(SECONDS, List.of(1.0), 1);
        Figure peer = new Figure(SECONDS, List.of(4.999), 1);

        assertThat(report(new Row.Compared(CASE, ours, peer))).contains("| 4.99 | 5 | **no** |");
    }

    @Test
    void failedCaseHasItsReasonAndNoFigure() {
        assertThat(report(new Row.Failed(CASE, "It disagrees.")))
                .contains("| title |  |  |  | 5 | **void** |", "It disagrees.");
    }

    @Test
    void argumentsChooseCasesAndUnknownOnesAreRefused() {
        Options options = Options.parse(List.of("file", "--quick", "tumbling"));

        assertThat(options.cases()).extracting(Case::name).containsExactly("tumbling", "file");
        assertThat(options.effort()).isEqualTo(Effort.QUICK);
        assertThat(Options.parse(List.of()).cases()).isEqualTo(Case.ALL);
        assertThat(Options.parse(List.of("--only-tidemark")).cases())
                .isEqualTo(Case.ALL.stream().filter(each -> each.ours() != Engine.RUNNER).toList());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.parse(List.of("--fast")))
                .withMessageContaining("--fast");
    }

    private static String report(Row row) {
        return Report.of(List.of(row), Effort.FULL, "a machine");
    }
}
