package dev.tidemark.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Totals;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AgreementTest {

    private static final Effort EFFORT = new Effort(3, 2.0, 500, List.of(1, 2));
    private static final Job JOB = Task.SESSIONS.with();
    private static final long COMMON = JOB.task().commonEvents() / EFFORT.inputDivisor();

    @Test
    void timedRunsLastAsLongAsAskedAndTheBestParallelismCounts() throws Exception {
        List<Run> runs = new ArrayList<>();
        Throughput.Runs engine =
                (events, parallelism) -> {
                    runs.add(engineOffBy(Totals.NONE, 0).run(events, parallelism));
                    return runs.get(runs.size() - 1);
                };

        Figure figure = Throughput.of(JOB).measure(Engine.FLINK, engine, EFFORT);

        assertThat(figure.parallelism()).isEqualTo(1);
        assertThat(figure.samples()).containsExactly(0.01, 0.01, 0.01);
        assertThat(runs.get(runs.size() - 1).seconds()).isEqualTo(2.0);
    }

    @Test
    void anyDifferenceOnTheCommonInputVoidsTheFigure() {
        for (Totals error :
                List.of(new Totals(1, 0, 0), new Totals(0, 1, 0), new Totals(0, 0, 1))) {
            assertThatThrownBy(() -> measure(Engine.FLINK, engineOffBy(error, 0)))
                    .isInstanceOf(WrongResultException.class)
                    .hasMessageContainingAll("Flink", COMMON + " events of sessions");
        }
    }

    @Test
    void eventLostOnlyInALongRunVoidsTheFigure() {
        Throughput.Runs engine = engineOffBy(new Totals(0, -1, 0), COMMON + 1);

        assertThatThrownBy(() -> measure(Engine.TIDEMARK, engine))
                .isInstanceOf(WrongResultException.class);
    }

    @Test
    void jetsSessionsAreJudgedByTheirSumAlone() {
        assertThatCode(() -> measure(Engine.JET, engineOffBy(new Totals(1, 0, 1), 0)))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> measure(Engine.JET, engineOffBy(new Totals(0, 1, 0), 0)))
                .isInstanceOf(WrongResultException.class);
    }

    @Test
    void fileRowsMustBeEqualButForTrailingZeros() {
        EventFile file = new EventFile(List.of(), List.of("a,1.5", "b,20", "c,100"));

        assertThatCode(() -> file.check(Engine.DUCKDB, List.of("a,1.50", "b,20.00", "c,100")))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> file.check(Engine.DUCKDB, List.of("a,1.5", "b,2", "c,100")))
                .hasMessage("DuckDB gives b,2 for line 2, but b,20 is right.");
        assertThatThrownBy(() -> file.check(Engine.DUCKDB, List.of("a,1.5", "b,20")))
                .hasMessageContaining("nothing for line 3");
        assertThatThrownBy(() -> file.check(Engine.DUCKDB, List.of("a,1.5", "b,20", "c,100", "d")))
                .hasMessageContaining("d for line 4");
    }

    @Test
    void tenRecordJobMustPrintEverySum() {
        List<String> sums = List.of("9", "2", "4", "64", "144", "32", "512", "256");

        assertThatCode(() -> Startup.check(Engine.FLINK, sums)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Startup.check(Engine.FLINK, sums.subList(1, 8)))
                .isInstanceOf(WrongResultException.class);
    }

    private static void measure(Engine engine, Throughput.Runs runs) throws Exception {
        Throughput.of(JOB).measure(engine, runs, EFFORT);
    }

    /** Takes 0.1 ms for each event and subtask, and errs on inputs of at least the given length. */
    private static Throughput.Runs engineOffBy(Totals error, long fromEvents) {
        return (events, parallelism) -> {
            Totals right = Model.totals(JOB, events);
            Totals found = events >= fromEvents ? right.plus(error) : right;
            return Run.parse(new Run(events * parallelism * 100_000, found).toLine());
        };
    }
}
