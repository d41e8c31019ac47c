package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Task;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rate with an open dashboard, and without one. They differ by less than two JVMs or two
 * minutes do, so one JVM runs both in turn, and measuring the first gives the second.
 */
final class DashboardCost implements Scenario {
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
        Effort longer =
                effort.withRuns(effort.runs() * Pairs.TIMES_THE_RUNS, effort.runSeconds() * 1.7);
        try (WorkerProcess worker = new WorkerProcess(Engine.UNWATCHED, JOB, launcher, process)) {
            Pairs pairs = new Pairs(worker, worker);
            Figure watched = Throughput.of(JOB).measure(engine, pairs, longer);
            unwatched = pairs.baselineOf(watched, longer.runs());
            return watched;
        }
    }
}
