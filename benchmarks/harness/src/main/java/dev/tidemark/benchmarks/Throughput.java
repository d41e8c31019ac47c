package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The events per second of one job of the standard workload, in a warm JVM. */
record Throughput(Job job) implements Scenario {

    /** The most that one run's input may exceed the last, since a short run predicts badly. */
    private static final int MAX_GROWTH = 20;

    /** Runs this job on an engine. */
    interface Runs {
        Run run(long events, int parallelism) throws IOException;
    }

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, WrongResultException {
        try (WorkerProcess worker = new WorkerProcess(engine, job, launcher)) {
            return measure(engine, worker, effort);
        }
    }

    Figure measure(Engine engine, Runs runs, Effort effort)
            throws IOException, WrongResultException {
        long common = job.commonEvents() / effort.inputDivisor();
        // Jet keeps apart sessions that only touch, so it has more rows. Which timer emits which
        // value depends on when watermarks come.
        boolean sumAlone = job == Job.TIMERS || (engine == Engine.JET && job == Job.SESSIONS);
        Object expected = sumAlone ? Model.sum(job, common) : Model.totals(job, common);

        List<Figure> figures = new ArrayList<>();
        for (int parallelism : effort.parallelisms()) {
            Run first = runs.run(common, parallelism);
            Object found = sumAlone ? first.totals().sum() : first.totals();
            if (!found.equals(expected)) {
                throw new WrongResultException(
                        engine, describe(common, parallelism), found, expected);
            }
            long events = warmUp(runs, parallelism, common, first, effort.runSeconds());
            figures.add(time(engine, runs, events, parallelism, effort.runs()));
        }
        return Collections.max(figures, Comparator.comparingDouble(Figure::median));
    }

    /** Lengthens the input until a run is long enough to predict from, and returns its length. */
    static long warmUp(Runs runs, int parallelism, long common, Run first, double seconds)
            throws IOException {
        long events = common;
        Run run = first;
        // The first run is cold, so it is enough only if the common input is too long anyway.
        double enough = seconds * 2;
        while (run.seconds() < enough) {
            double growth = Math.min(seconds * 0.75 / run.seconds(), MAX_GROWTH);
            events = Math.max(common, (long) (events * growth));
            run = runs.run(events, parallelism);
            enough = seconds / 2;
        }
        return Math.max(common, (long) (events * seconds / run.seconds()));
    }

    private Figure time(Engine engine, Runs runs, long events, int parallelism, int count)
            throws IOException, WrongResultException {
        long expectedSum = Model.sum(job, events);
        List<Double> rates = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Run run = runs.run(events, parallelism);
            if (run.totals().sum() != expectedSum) {
                throw new WrongResultException(
                        engine,
                        describe(events, parallelism),
                        "the sum " + run.totals().sum(),
                        expectedSum);
            }
            rates.add(events / run.seconds() / 1e6);
        }
        return new Figure(Figure.Unit.MILLION_EVENTS_PER_SECOND, rates, parallelism);
    }

    private static String describe(long events, int parallelism) {
        return events + " events at parallelism " + parallelism;
    }
}
