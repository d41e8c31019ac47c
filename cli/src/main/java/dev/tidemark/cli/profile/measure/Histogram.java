package dev.tidemark.cli.profile.measure;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Counts durations on the {@link BoundGrid}. Unlike a histogram with binary buckets, it can say
 * exactly how many lie beyond a bound that a person would type. Each bucket also keeps its largest
 * value, so a quantile is a value that occurred.
 */
public final class Histogram {
    private static final int PAGE_BUCKETS = 64;
    private static final int PAGES = BoundGrid.BUCKETS / PAGE_BUCKETS + 1;
    private static final long[][] NO_PAGES = {};

    private final Allowance bytes;

    /** Bounds off the grid that must be answered exactly too. */
    private final long[] marks;

    private final long[] beyondMarks;

    /** A page holds a count and a largest value for each of its buckets. */
    private long[][] pages = NO_PAGES;

    private boolean whole = true;
    private long count;
    private long aboveZero;
    private long max;

    Histogram(long... marks) {
        this(new Allowance(Long.MAX_VALUE), marks);
    }

    /** One that keeps only its totals once the bytes have run out. */
    Histogram(Allowance bytes, long[] marks) {
        this.bytes = bytes;
        this.marks = marks;
        this.beyondMarks = marks.length == 0 ? marks : new long[marks.length];
    }

    /** Anything below zero counts as zero. */
    void add(long millis) {
        count++;
        if (millis <= 0) {
            return;
        }
        aboveZero++;
        max = Math.max(max, millis);
        for (int i = 0; i < marks.length; i++) {
            beyondMarks[i] += millis > marks[i] ? 1 : 0;
        }
        int bucket = BoundGrid.bucketOf(millis);
        if (whole && hasPage(bucket / PAGE_BUCKETS)) {
            long[] page = pages[bucket / PAGE_BUCKETS];
            int at = 2 * (bucket % PAGE_BUCKETS);
            page[at]++;
            page[at + 1] = Math.max(page[at + 1], millis);
        }
    }

    private boolean hasPage(int number) {
        if (number < pages.length && pages[number] != null) {
            return true;
        }
        whole = bytes.take(2 * PAGE_BUCKETS * Long.BYTES + (pages.length == 0 ? 4 * PAGES : 0));
        if (whole) {
            pages = pages.length == 0 ? new long[PAGES][] : pages;
            pages[number] = new long[2 * PAGE_BUCKETS];
        }
        return whole;
    }

    public long count() {
        return count;
    }

    public long aboveZero() {
        return aboveZero;
    }

    public long max() {
        return max;
    }

    /** Whether it can answer {@link #beyond} and {@link #quantile}. */
    public boolean isWhole() {
        return whole;
    }

    /** How many are above the bound: exactly on the grid and at marks, and else at most. */
    public long beyond(long bound) {
        for (int i = 0; i < marks.length; i++) {
            if (marks[i] == bound) {
                return beyondMarks[i];
            }
        }
        long beyond = 0;
        for (int number = BoundGrid.bucketOf(bound) / PAGE_BUCKETS;
                number < pages.length;
                number++) {
            long[] page = pages[number];
            for (int at = 0; page != null && at < page.length; at += 2) {
                beyond += page[at + 1] > bound ? page[at] : 0;
            }
        }
        return beyond;
    }

    /** The least value that this share does not exceed, or one that is at most 1% larger. */
    public long quantile(double share) {
        long rank =
                BigDecimal.valueOf(share)
                        .multiply(BigDecimal.valueOf(count))
                        .setScale(0, RoundingMode.CEILING)
                        .longValue();
        return leastWithBeyond(count - rank);
    }

    /** The least value that at most so many exceed, or one that is at most 1% larger. */
    public long leastWithBeyond(long most) {
        long rank = count - most;
        long reached = count - aboveZero;
        long value = 0;
        for (long[] page : pages) {
            for (int at = 0; page != null && at < page.length && reached < rank; at += 2) {
                reached += page[at];
                value = Math.max(value, page[at + 1]);
            }
        }
        return value;
    }
}
