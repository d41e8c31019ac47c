package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The rate of tumbling windows with a checkpoint every second, and without. The difference is small
 * beside a machine's moods, so the two take turns in one JVM and are measured together.
 */
final class CheckpointCost implements Scenario {
    /** A run must span several checkpoints. */
    private static final double LONGER = 3;

    private static final Job JOB = Task.TUMBLING.with();

    private final Map<Engine, Figure> best = new EnumMap<>(Engine.class);

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, WrongResultException {
        if (!best.containsKey(engine)) {
            try (ScratchDirectory directory = new ScratchDirectory(launcher);
                    WorkerProcess worker =
                            new WorkerProcess(
                                    Engine.TIDEMARK,
                                    JOB,
                                    launcher,
                                    launcher.java(
                                            Engine.TIDEMARK,
                                            WorkerProcess.flags(
                                                    WorkerProcess.HEAP_GIGABYTES * 1024),
                                            "CheckpointedWorkload",
                                            List.of(directory.path().toString())))) {
                for (int parallelism : effort.parallelisms()) {
                    compare(worker, parallelism, effort);
                }
            }
        }
        return Objects.requireNonNull(best.get(engine));
    }

    private void compare(WorkerProcess worker, int parallelism, Effort effort)
            throws IOException, WrongResultException {
        Throughput.Runs with = (length, p) -> worker.run(JOB.with(Variant.CHECKPOINTED), length, p);
        double rate =
                Throughput.of(JOB).warmUp(Engine.TIDEMARK, with, effort.at(parallelism)).rate();
        long events = (long) (rate * effort.runSeconds() * LONGER);
        List<Double> ratesWith = new ArrayList<>();
        List<Double> ratesWithout = new ArrayList<>();
        for (int i = 0; i < effort.runs(); i++) {
            ratesWithout.add(rateOf(worker.run(events, parallelism), events));
            ratesWith.add(rateOf(with.run(events, parallelism), events));
        }
        keepIfBest(Engine.TIDEMARK, ratesWith, parallelism);
        keepIfBest(Engine.UNPROTECTED, ratesWithout, parallelism);
    }

    private static double rateOf(Run run, long events) throws WrongResultException {
        Model.checkSum(Engine.TIDEMARK, JOB, events, run);
        return events / run.seconds() / 1e6;
    }

    private void keepIfBest(Engine engine, List<Double> rates, int parallelism) {
        best.merge(
                engine,
                new Figure(Figure.Unit.MILLION_EVENTS_PER_SECOND, rates, parallelism),
                (former, next) -> next.ratioTo(former) > 1 ? next : former);
    }
}
