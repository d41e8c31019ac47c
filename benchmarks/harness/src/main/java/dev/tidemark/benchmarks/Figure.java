package dev.tidemark.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Repeated measurements of one thing, at one parallelism.
 *
 * @param setting what else the reader must know of them, or nothing
 */
record Figure(Unit unit, List<Double> samples, int parallelism, String setting) {

    enum Unit {
        MILLION_EVENTS_PER_SECOND("M events/s", true),
        SECONDS("s", false),
        MILLISECONDS("ms", false),
        BYTES("bytes", false),
        MEGABYTES("MB", false);

        final String symbol;
        final boolean moreIsBetter;

        Unit(String symbol, boolean moreIsBetter) {
            this.symbol = symbol;
            this.moreIsBetter = moreIsBetter;
        }
    }

    Figure {
        samples = samples.stream().sorted().toList();
    }

    Figure(Unit unit, List<Double> samples, int parallelism) {
        this(unit, samples, parallelism, "");
    }

    Figure under(String setting) {
        return new Figure(unit, samples, parallelism, setting);
    }

    /** Measures once, in a unit of which less is better. */
    interface Sampler {
        double at(int parallelism) throws IOException, InterruptedException, WrongResultException;
    }

    /** One trial at each parallelism warms up, and chooses the one that is measured. */
    static Figure atBestParallelism(Unit unit, Effort effort, Sampler sampler)
            throws IOException, InterruptedException, WrongResultException {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int parallelism : effort.parallelisms()) {
            double trial = sampler.at(parallelism);
            if (trial < least) {
                best = parallelism;
                least = trial;
            }
        }
        List<Double> samples = new ArrayList<>();
        for (int i = 0; i < effort.runs(); i++) {
            samples.add(sampler.at(best));
        }
        return new Figure(unit, samples, best);
    }

    double median() {
        return (samples.get((samples.size() - 1) / 2) + samples.get(samples.size() / 2)) / 2;
    }

    /** The distance from the least sample to the greatest, as a share of the median. */
    double spread() {
        return (samples.get(samples.size() - 1) - samples.get(0)) / median();
    }

    /** How many times as good as the other this is. */
    double ratioTo(Figure other) {
        return unit.moreIsBetter ? median() / other.median() : other.median() / median();
    }
}
