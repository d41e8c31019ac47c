package dev.tidemark.cli.profile.measure;

import dev.tidemark.format.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The records that a picture needs: all while they are few. Then a random share, those furthest
 * behind, and of each stretch of the input the one furthest behind and the newest.
 */
public final class Sample {
    private static final int MAX_RANDOM = 12_000;
    private static final int STRAGGLERS = 1000;
    private static final int MAX_STRETCHES = 1024;

    /**
     * One record.
     *
     * @param arrival its place in the order of reading, from 0
     * @param front the time that the watermark trailed, or its own time if there was none
     * @param first whether there was none
     */
    public record Point(long arrival, Row row, long front, boolean first, long boundToKeep) {
        long behind() {
            return front - row.timestamp();
        }
    }

    private static final class Stretch {
        Point straggler;
        Point newest;

        Stretch(Point first) {
            straggler = first;
            newest = first;
        }

        void add(Point point) {
            straggler = point.behind() > straggler.behind() ? point : straggler;
            newest = point.row.timestamp() > newest.row.timestamp() ? point : newest;
        }
    }

    private final List<Point> random = new ArrayList<>();
    private final Largest<Point> stragglers = new Largest<>(STRAGGLERS);
    private List<Stretch> stretches = new ArrayList<>();
    private int halvings;
    private long stretchLength = 1;

    void add(Point point) {
        if (isDrawn(point)) {
            random.add(point);
            if (random.size() > MAX_RANDOM) {
                halvings++;
                random.removeIf(earlier -> !isDrawn(earlier));
            }
        }
        if (point.behind() > stragglers.threshold()) {
            stragglers.add(point.behind(), point);
        }
        if ((point.arrival & (stretchLength - 1)) != 0) {
            stretches.get(stretches.size() - 1).add(point);
            return;
        }
        if (stretches.size() == MAX_STRETCHES) {
            joinStretches();
        }
        stretches.add(new Stretch(point));
    }

    /** By a hash, since every n-th record could be the same few of producers that take turns. */
    private boolean isDrawn(Point point) {
        long bits = point.arrival * 0x9E3779B97F4A7C15L;
        return Long.numberOfLeadingZeros((bits ^ (bits >>> 31)) * 0xBF58476D1CE4E5B9L) >= halvings;
    }

    private void joinStretches() {
        List<Stretch> joined = new ArrayList<>();
        for (int i = 0; i < stretches.size(); i += 2) {
            Stretch stretch = stretches.get(i);
            stretch.add(stretches.get(i + 1).straggler);
            stretch.add(stretches.get(i + 1).newest);
            joined.add(stretch);
        }
        stretches = joined;
        stretchLength *= 2;
    }

    /** In order of arrival. */
    public List<Point> points() {
        List<Point> all = new ArrayList<>(random);
        all.addAll(stragglers.items());
        for (Stretch stretch : stretches) {
            all.add(stretch.straggler);
            all.add(stretch.newest);
        }
        Map<Long, Point> byArrival = new TreeMap<>();
        for (Point point : all) {
            byArrival.put(point.arrival, point);
        }
        return new ArrayList<>(byArrival.values());
    }
}
