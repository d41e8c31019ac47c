package dev.tidemark.engine.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a stream, as parallel arrays. Signals such as watermarks take a slot like any
 * record, which is how they keep their place.
 */
public final class Batch {
    /** Large enough to hide the cost of a hand-over, small enough to stay in the nearest cache. */
    public static final int CAPACITY = 1024;

    private static final int WORTH_A_NEW_ARRAY = 64;

    private final byte[] kinds;
    private final long[] times;
    private @Nullable Object[] values;
    private int size;

    /** No slot after this one holds a signal. */
    private int lastSignal = -1;

    public Batch(int capacity) {
        kinds = new byte[capacity];
        times = new long[capacity];
        values = new Object[capacity];
    }

    public int size() {
        return size;
    }

    public int room() {
        return kinds.length - size;
    }

    public byte kind(int slot) {
        return kinds[slot];
    }

    public long time(int slot) {
        return times[slot];
    }

    public boolean isTimedRecord(int slot) {
        return kinds[slot] == Kind.RECORD && times[slot] != Long.MIN_VALUE;
    }

    /** The record or rank in a slot. A null record is passed on like any other. */
    @SuppressWarnings("NullAway")
    public Object value(int slot) {
        return values[slot];
    }

    /** The first slot from {@code from} on that holds a signal, or {@code to}. */
    public int endOfRecords(int from, int to) {
        if (lastSignal < from) {
            return to;
        }
        int slot = from;
        while (slot < to && Kind.isRecord(kinds[slot])) {
            slot++;
        }
        return slot;
    }

    /** The last slot up to {@code last} that holds a record, or {@code from}. */
    public int recordUpTo(int from, int last) {
        int slot = last;
        while (slot > from && !Kind.isRecord(kinds[slot])) {
            slot--;
        }
        return slot;
    }

    public void add(byte kind, @Nullable Object value, long time) {
        int slot = size;
        kinds[slot] = kind;
        times[slot] = time;
        values[slot] = value;
        size = slot + 1;
        if (!Kind.isRecord(kind)) {
            lastSignal = slot;
        }
    }

    /** Gives the record in a slot a timestamp. */
    public void stamp(int slot, long time) {
        kinds[slot] = Kind.RECORD;
        times[slot] = time;
    }

    public void addAll(Batch source, int from, int count) {
        System.arraycopy(source.kinds, from, kinds, size, count);
        System.arraycopy(source.times, from, times, size, count);
        System.arraycopy(source.values, from, values, size, count);
        size += count;
        if (source.endOfRecords(from, from + count) < from + count) {
            lastSignal = size - 1;
        }
    }

    /** Adds the records in those slots of another batch that a part of an array lists. */
    public void gather(Batch source, int[] slots, int from, int to) {
        int shift = size - from;
        for (int index = from; index < to; index++) {
            int slot = slots[index];
            kinds[index + shift] = source.kinds[slot];
            times[index + shift] = source.times[slot];
            values[index + shift] = source.values[slot];
        }
        size += to - from;
    }

    public void clear() {
        if (size < WORTH_A_NEW_ARRAY) {
            Arrays.fill(values, 0, size, null);
        } else {
            // An array that lives long is promoted, and every reference stored into it then pays
            // for the garbage collector's write barrier.
            values = new Object[values.length];
        }
        size = 0;
        lastSignal = -1;
    }
}
