package dev.tidemark.benchmarks;

import java.util.List;

/** Repeated measurements of one thing, at one parallelism. */
record Figure(Unit unit, List<Double> samples, int parallelism) {

    enum Unit {
        MILLION_EVENTS_PER_SECOND("M events/s", true),
        SECONDS("s", false),
        MILLISECONDS("ms", false),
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
