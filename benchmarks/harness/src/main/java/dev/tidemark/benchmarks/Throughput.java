package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The events per second of one job, in a warm JVM.
 *
 * @param leastEvents the shortest input of a timed run, however long it takes
 * @param mostEvents the longest
 */
record Throughput(Job job, long leastEvents, long mostEvents) implements Scenario {

    /** The most that one run's input may exceed the last, since a short run predicts badly. */
    private static final int MAX_GROWTH = 20;

    /** After each round of warm-up, the share of the best rate that keeps a parallelism in. */
    private static final List<Double> CUTS = List.of(0.0, 0.3, 0.6, 0.85, 1.0);

    /** On two cores, the compiler takes several seconds to catch up with any of the engines. */
    private static final int LEAST_ROUNDS = 4;

    private static final List<Job> OTHER_JOBS =
            Stream.of(
                            "q5",
                            "q7",
                            "q8",
                            "q11",
                            "timers",
                            "join",
                            "sessions+string-keys",
                            "sliding+combinable+no-reuse",
                            "tumbling-1s+string-keys+watermark-per-record")
                    .map(Job::parse)
                    .toList();

    /** Runs this job on an engine. */
    interface Runs {
        Run run(long events, int parallelism) throws IOException;
    }

    /** Gives sliding windows enough events that most of the work is not the firing at the end. */
    static Throughput of(Job job) {
        long common = job.task().commonEvents();
        long least =
                switch (job.task()) {
                    case SLIDING ->
                            job.has(Variant.COMBINABLE)
                                    ? 12_000_000
                                    : job.variants().isEmpty() ? 3 * common : common;
                    case SLIDING_300 -> 90_000_000;
                    default -> common;
                };
        return new Throughput(job, least, Long.MAX_VALUE);
    }

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, WrongResultException {
        try (WorkerProcess worker = new WorkerProcess(engine, job, launcher)) {
            for (Job other : job.has(Variant.AFTER_OTHER_JOBS) ? OTHER_JOBS : List.<Job>of()) {
                long events = other.task().commonEvents() / effort.inputDivisor();
                for (int parallelism : effort.parallelisms()) {
                    Model.checkRows(engine, other, events, worker.run(other, events, parallelism));
                }
            }
            return measure(engine, worker, effort);
        }
    }

    Figure measure(Engine engine, Runs runs, Effort effort)
            throws IOException, WrongResultException {
        Trial best = warmUp(engine, runs, effort);
        long wanted = (long) (best.rate() * effort.runSeconds());
        long events =
                Math.min(
                        Math.max(wanted, leastEvents / effort.inputDivisor()),
                        mostEvents / effort.inputDivisor());
        List<Double> rates = new ArrayList<>();
        for (int i = 0; i < effort.runs(); i++) {
            Run run = runs.run(events, best.parallelism());
            Model.checkSum(engine, job, events, run);
            rates.add(events / run.seconds() / 1e6);
        }
        return new Figure(Figure.Unit.MILLION_EVENTS_PER_SECOND, rates, best.parallelism());
    }

    /** A run before the timed ones, and its events per second. */
    record Trial(int parallelism, long events, double rate) {}

    /** Checks each parallelism on the common input, lets them take turns, and returns the best. */
    Trial warmUp(Engine engine, Runs runs, Effort effort) throws IOException, WrongResultException {
        long common = job.task().commonEvents() / effort.inputDivisor();
        List<Trial> trials = new ArrayList<>();
        for (int parallelism : effort.parallelisms()) {
            Run run = runs.run(common, parallelism);
            Model.checkRows(engine, job, common, run);
            trials.add(new Trial(parallelism, common, common / run.seconds()));
        }
        for (int round = 0;
                round < CUTS.size() && (round < LEAST_ROUNDS || trials.size() > 1);
                round++) {
            // One length for all, since the end of the input weighs more in a shorter one.
            Trial last = fastest(trials);
            long wanted = (long) (last.rate() * effort.runSeconds() * 0.6);
            long events = Math.max(common, Math.min(wanted, last.events() * MAX_GROWTH));
            for (int i = 0; i < trials.size(); i++) {
                int parallelism = trials.get(i).parallelism();
                trials.set(
                        i,
                        new Trial(
                                parallelism,
                                events,
                                events / runs.run(events, parallelism).seconds()));
            }
            double cut = fastest(trials).rate() * CUTS.get(round);
            trials.removeIf(trial -> trial.rate() < cut);
        }
        return fastest(trials);
    }

    private static Trial fastest(List<Trial> trials) {
        return Collections.max(trials, Comparator.comparingDouble(Trial::rate));
    }
}
