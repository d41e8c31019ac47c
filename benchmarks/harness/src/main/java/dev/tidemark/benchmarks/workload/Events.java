package dev.tidemark.benchmarks.workload;

import java.util.ArrayList;
import java.util.List;

/** The events of the standard workload, each made from its index alone. */
public final class Events {

    public static final int KEYS = 10_000;
    public static final int PER_MILLISECOND = 100;

    /** How far an event may be behind. It is also the watermark's bound, so none is late. */
    public static final int MAX_LAG_MILLIS = 2_000;

    /** 2024-01-01T00:00:00Z. */
    public static final long START_MILLIS = 1_704_067_200_000L;

    private static final int MAX_VALUE = 99_999;
    private static final int FIELD_BITS = 21;

    private Events() {}

    public static Event at(long index) {
        return at(index, KEYS, MAX_LAG_MILLIS);
    }

    public static Event at(long index, int keys, int maxLagMillis) {
        long hash = hash(index);
        // Never 0: Jet takes a sliding sum of 0 for an empty window.
        long value = 1 + field(hash, 2, MAX_VALUE);
        long lag = field(hash, 1, maxLagMillis + 1);
        return new Event(field(hash, 0, keys), START_MILLIS + index / PER_MILLISECOND - lag, value);
    }

    /** Key 0 takes a random half of the events. */
    static Event withHotKey(long index) {
        Event event = at(index);
        event.key *= hash(index) >>> 63;
        return event;
    }

    /** All in one tumbling window, with keys that are scattered and all differ. */
    static Event ofNewKey(long index) {
        return new Event(index * 0x9E3779B1L & 0xFFFFFFFFL, START_MILLIS, at(index).value);
    }

    /** The input of the job that measures start-up: three keys over three tumbling windows. */
    public static List<Event> ten() {
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            events.add(new Event(i % 3, START_MILLIS + i * 2_500L, 1L << i));
        }
        return events;
    }

    /** The SplitMix64 generator's output at this index. */
    static long hash(long index) {
        long bits = (index + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Scales some bits of the hash to below the bound, without the cost of a division. */
    static long field(long hash, int position, int bound) {
        long bits = (hash >>> (position * FIELD_BITS)) & ((1L << FIELD_BITS) - 1);
        return (bits * bound) >>> FIELD_BITS;
    }
}
