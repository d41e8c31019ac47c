package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rate with an open dashboard, and without one. They differ by less than two JVMs or two
 * minutes do, so one JVM runs both in turn, and measuring the first gives the second.
 */
final class DashboardCost implements Scenario {
    static final int TIMES_THE_RUNS = 3;
    private static final Job JOB = Task.TUMBLING.with();

    private @Nullable Figure unwatched;

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, WrongResultException {
        if (engine == Engine.UNWATCHED) {
            return Objects.requireNonNull(unwatched, "Tidemark is measured before its peer.");
        }
        ProcessBuilder process =
                launcher.java(
                        Engine.UNWATCHED,
                        WorkerProcess.flags(WorkerProcess.HEAP_GIGABYTES * 1024),
                        "AlternatingWorkload",
                        List.of());
        // The visitor comes once a second.
        Effort longer = effort.withRuns(effort.runs() * TIMES_THE_RUNS, effort.runSeconds() * 1.7);
        Map<Integer, List<Double>> rates = new HashMap<>();
        try (WorkerProcess worker = new WorkerProcess(Engine.UNWATCHED, JOB, launcher, process)) {
            Throughput.Runs pairs =
                    (events, parallelism) -> {
                        Run with = worker.run(events, parallelism);
                        Run without = worker.run(events, parallelism);
                        if (!with.totals().equals(without.totals())) {
                            throw new IOException(
                                    "The results are "
                                            + with.totals()
                                            + " with a dashboard, and "
                                            + without.totals()
                                            + " without.");
                        }
                        rates.computeIfAbsent(parallelism, first -> new ArrayList<>())
                                .add(events / without.seconds() / 1e6);
                        return with;
                    };
            Figure watched = Throughput.of(JOB).measure(engine, pairs, longer);
            List<Double> all = Objects.requireNonNull(rates.get(watched.parallelism()));
            unwatched =
                    new Figure(
                            watched.unit(),
                            all.subList(all.size() - longer.runs(), all.size()),
                            watched.parallelism());
            return watched;
        }
    }
}
