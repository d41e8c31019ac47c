package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * One job through the Flink runner and written for Flink. The two are close, and the machine's
 * speed drifts by more than their difference, so their JVMs take turns at one input.
 */
final class SideBySide implements Scenario {
    /** Flink's better one on each of these jobs. */
    private static final int PARALLELISM = 2;

    private final Job job;
    private final Map<Engine, List<Double>> rates = new EnumMap<>(Engine.class);

    SideBySide(Job job) {
        this.job = job;
    }

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, WrongResultException {
        if (rates.isEmpty()) {
            try (WorkerProcess runner = new WorkerProcess(Engine.RUNNER, job, launcher);
                    WorkerProcess direct = new WorkerProcess(Engine.FLINK, job, launcher)) {
                takeTurns(runner, direct, effort);
            }
        }
        return new Figure(
                Figure.Unit.MILLION_EVENTS_PER_SECOND,
                rates.getOrDefault(engine, List.of()),
                PARALLELISM);
    }

    private void takeTurns(WorkerProcess runner, WorkerProcess direct, Effort effort)
            throws IOException, WrongResultException {
        long events =
                job.task().commonEvents()
                        / effort.inputDivisor()
                        * (job.task() == Task.SLIDING ? 1 : 3);
        for (int turn = -effort.runs(); turn < effort.runs(); turn++) {
            for (Engine engine : List.of(Engine.RUNNER, Engine.FLINK)) {
                Run run = (engine == Engine.RUNNER ? runner : direct).run(events, PARALLELISM);
                Model.checkRows(engine, job, events, run);
                if (turn >= 0) {
                    rates.computeIfAbsent(engine, absent -> new ArrayList<>())
                            .add(events / run.seconds() / 1e6);
                }
            }
        }
    }
}
