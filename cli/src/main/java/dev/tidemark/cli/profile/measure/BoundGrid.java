package dev.tidemark.cli.profile.measure;

import java.util.Arrays;

/**
 * The bounds at which records are counted: every millisecond up to 10 s, and from there round
 * durations at most 1% apart. A bucket holds the values above one bound and up to the next.
 */
public final class BoundGrid {
    private static final long SECOND = 1000;
    private static final long MINUTE = 60 * SECOND;
    private static final long HOUR = 60 * MINUTE;
    private static final long DAY = 24 * HOUR;

    /** Each step, and how far it is used. The last goes beyond any two times that can be read. */
    private static final long[][] STRETCHES = {
        {1, 10 * SECOND},
        {100, 100 * SECOND},
        {SECOND, 1000 * SECOND},
        {10 * SECOND, 100 * MINUTE},
        {MINUTE, 1000 * MINUTE},
        {10 * MINUTE, 100 * HOUR},
        {HOUR, 100 * DAY},
        {DAY, 1000 * DAY},
        {10 * DAY, 10_000 * DAY},
        {100 * DAY, 100_000 * DAY},
        {1000 * DAY, 4_000_000 * DAY}
    };

    private static final long[] ROUND = {
        0,
        1,
        2,
        5,
        10,
        20,
        50,
        100,
        200,
        500,
        SECOND,
        2 * SECOND,
        5 * SECOND,
        10 * SECOND,
        30 * SECOND,
        MINUTE,
        2 * MINUTE,
        5 * MINUTE,
        10 * MINUTE,
        30 * MINUTE,
        HOUR,
        2 * HOUR,
        6 * HOUR,
        12 * HOUR,
        DAY,
        2 * DAY,
        5 * DAY,
        10 * DAY,
        30 * DAY,
        100 * DAY,
        365 * DAY,
        1000 * DAY,
        10_000 * DAY,
        100_000 * DAY,
        4_000_000 * DAY
    };

    static final int BUCKETS = bucketOf(4_000_000 * DAY) + 1;

    private BoundGrid() {}

    static int bucketOf(long millis) {
        if (millis <= 10 * SECOND) {
            return (int) millis;
        }
        long from = 0;
        long bucket = 0;
        for (long[] stretch : STRETCHES) {
            bucket += (Math.min(millis, stretch[1]) - from + stretch[0] - 1) / stretch[0];
            from = stretch[1];
            if (millis <= from) {
                break;
            }
        }
        return (int) bucket;
    }

    /** The least bound of the grid that is at least this long. */
    public static long roundUp(long millis) {
        for (long[] stretch : STRETCHES) {
            if (millis <= stretch[1]) {
                return (millis + stretch[0] - 1) / stretch[0] * stretch[0];
            }
        }
        return millis;
    }

    /** Bounds such as 200ms, 1m and 6h, from 0 to the first that is at least this long. */
    public static long[] roundBoundsUpTo(long millis) {
        int last = 0;
        while (last < ROUND.length - 1 && ROUND[last] < millis) {
            last++;
        }
        return Arrays.copyOf(ROUND, last + 1);
    }
}
