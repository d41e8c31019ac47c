package dev.tidemark.cli.profile.measure;

import dev.tidemark.format.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a partition's time leaps forward. If the next records follow, that is a gap. If they
 * stay behind, the record is an outlier from the future.
 */
public final class Leaps {
    private static final int CANDIDATES = 16;
    private static final int FOLLOWERS_WATCHED = 50;
    private static final long LEAST_MILLIS = 1000;

    /** A record that was this far ahead of all before it. */
    public static final class Leap {
        public final Row row;
        public final long millis;
        private final int partition;
        private int followers;
        private int stayedBehind;

        private Leap(Row row, long millis, int partition) {
            this.row = row;
            this.millis = millis;
            this.partition = partition;
        }
    }

    /** The distances between neighbouring records whose times differ. */
    private final Histogram steps = new Histogram();

    private final Largest<Leap> largest = new Largest<>(CANDIDATES);
    private final List<Leap> watched = new ArrayList<>();

    Leaps() {}

    /** Takes a row before its partition does. */
    void add(Row row, Partition partition) {
        Row previous = partition.previous;
        if (previous == null) {
            return;
        }
        long time = row.timestamp();
        if (time != previous.timestamp()) {
            steps.add(Math.abs(time - previous.timestamp()));
        }
        // Only the second record can show that the first was ahead.
        if (partition.lags.count() == 1 && time < partition.newest) {
            offer(previous, partition.newest - time, partition.number);
        }
        if (!watched.isEmpty()) {
            watch(time, partition.number);
        }
        offer(row, time - partition.newest, partition.number);
    }

    private void offer(Row row, long millis, int partition) {
        if (millis >= LEAST_MILLIS && millis > largest.threshold()) {
            Leap leap = new Leap(row, millis, partition);
            largest.add(millis, leap);
            watched.add(leap);
        }
    }

    private void watch(long time, int partition) {
        for (int i = watched.size() - 1; i >= 0; i--) {
            Leap leap = watched.get(i);
            if (leap.partition == partition) {
                leap.followers++;
                leap.stayedBehind += time < leap.row.timestamp() - leap.millis / 2 ? 1 : 0;
            }
            if (leap.followers == FOLLOWERS_WATCHED || leap.millis < largest.threshold()) {
                watched.remove(i);
            }
        }
    }

    /** A step far beyond the usual ones, which a few outliers cannot have moved. */
    public long unusualStep() {
        return Math.max(LEAST_MILLIS, 100 * steps.quantile(0.5));
    }

    /** The records that were far ahead of those before and after them, the furthest first. */
    public List<Leap> outliers() {
        List<Leap> outliers = new ArrayList<>();
        for (Leap leap : largest.items()) {
            boolean alone = leap.followers >= 2 && leap.stayedBehind >= 0.9 * leap.followers;
            if (alone && leap.millis > unusualStep()) {
                outliers.add(leap);
            }
        }
        return outliers;
    }

    /** The records that end an unusually long gap, the longest first. */
    public List<Leap> gaps() {
        // Pauses that come all the time, as between batches, are not unusual.
        long least = Math.max(2 * largest.threshold(), 20 * steps.quantile(0.75));
        List<Leap> gaps = new ArrayList<>();
        for (Leap leap : largest.items()) {
            if (leap.millis > least && leap.stayedBehind <= 0.25 * leap.followers) {
                gaps.add(leap);
            }
        }
        return gaps;
    }
}
