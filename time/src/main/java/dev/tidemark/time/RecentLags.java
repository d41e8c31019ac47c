package dev.tidemark.time;

import java.util.Arrays;

/**
 * One quantile of how far the latest records were behind, at constant cost per record.
 *
 * <p>A lag is kept as one byte, the number of its bucket. Buckets are exact up to 15 ms, and from
 * there each doubling has eight, so a bound is at most an eighth too long. Checkpoints hold these
 * numbers. The arrays grow on demand, since there may be one instance for each of many producers.
 */
final class RecentLags {
    private static final int STEP_BITS = 3;
    private static final int STEPS = 1 << STEP_BITS;

    /** Takes all lags of more than about half a year. */
    private static final int LAST_BUCKET = 255;

    /** The window is long enough for this many records to lie beyond the quantile. */
    private static final int RECORDS_BEYOND = 10;

    private static final int SHORTEST_WINDOW = 250;
    private static final int LONGEST_WINDOW = 100_000;

    private final double shareBeyond;
    private final int window;

    private byte[] ring = new byte[16];
    private int size;
    private int oldest;
    private int[] counts = new int[1];

    /** The lowest bucket that has at most {@code allowedAbove} lags above it. */
    private int quantile;

    private int above;
    private int allowedAbove;

    RecentLags(double share) {
        this.shareBeyond = 1 - share;
        double wanted = Math.rint(RECORDS_BEYOND / shareBeyond);
        this.window = (int) Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, wanted));
    }

    void add(long lagMillis) {
        addBucket(bucketOf(lagMillis));
    }

    /** The lag that the share of records did not exceed. While they are few, none did. */
    long bound() {
        if (quantile < STEPS) {
            return quantile;
        }
        if (quantile == LAST_BUCKET) {
            return Long.MAX_VALUE;
        }
        return ((STEPS + quantile % STEPS + 1L) << (quantile / STEPS - 1)) - 1;
    }

    /** The buckets of the lags, oldest first. */
    byte[] toBytes() {
        byte[] bytes = new byte[size];
        System.arraycopy(ring, oldest, bytes, 0, size - oldest);
        System.arraycopy(ring, 0, bytes, size - oldest, oldest);
        return bytes;
    }

    void addAll(byte[] buckets) {
        for (byte bucket : buckets) {
            addBucket(Byte.toUnsignedInt(bucket));
        }
    }

    private static int bucketOf(long lag) {
        if (lag < STEPS) {
            return (int) lag;
        }
        int shift = Long.SIZE - 1 - STEP_BITS - Long.numberOfLeadingZeros(lag);
        return Math.min(LAST_BUCKET, shift * STEPS + (int) (lag >> shift));
    }

    private void addBucket(int bucket) {
        if (size < window) {
            append(bucket);
        } else {
            count(Byte.toUnsignedInt(ring[oldest]), -1);
            ring[oldest] = (byte) bucket;
            oldest = oldest + 1 == window ? 0 : oldest + 1;
        }
        if (bucket >= counts.length) {
            counts = Arrays.copyOf(counts, bucket + 1);
        }
        count(bucket, 1);
        while (above > allowedAbove) {
            above -= counts[++quantile];
        }
        while (quantile > 0 && above + counts[quantile] <= allowedAbove) {
            above += counts[quantile--];
        }
    }

    private void append(int bucket) {
        if (size == ring.length) {
            ring = Arrays.copyOf(ring, Math.min(window, 2 * size));
        }
        ring[size++] = (byte) bucket;
        // The next lag exceeds the k-th largest of n with a chance of k / (n + 1).
        allowedAbove = Math.max(0, Math.min(size, (int) (shareBeyond * (size + 1))) - 1);
    }

    private void count(int bucket, int change) {
        counts[bucket] += change;
        if (bucket > quantile) {
            above += change;
        }
    }
}
