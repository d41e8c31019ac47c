package dev.tidemark.internal.reflect;

import java.util.DoubleSummaryStatistics;

/** Rebuilds the JDK's statistics from what they report. */
public final class SummaryStatistics {
    private SummaryStatistics() {}

    public static DoubleSummaryStatistics ofDoubles(
            long count, double min, double max, double sum) {
        if (!Double.isNaN(sum) || Double.isNaN(min)) {
            return new DoubleSummaryStatistics(count, min, max, sum);
        }
        // Opposite infinities made the sum NaN alone, which the constructor refuses.
        DoubleSummaryStatistics all =
                new DoubleSummaryStatistics(count - 1, min, max, Double.POSITIVE_INFINITY);
        all.combine(new DoubleSummaryStatistics(1, min, max, Double.NEGATIVE_INFINITY));
        return all;
    }
}
