package dev.tidemark.engine.operator;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.engine.state.Prefetchable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One key's records from one side of an interval join, by time and then by arrival. */
final class JoinBuffer {
    private static final int RECENT = 24;
    private static final int PER_CACHE_LINE = 8;

    private long[] times = {};
    private @Nullable Object[] records = {};
    private int head;
    private int tail;

    boolean isEmpty() {
        return head == tail;
    }

    /** The time of the first record of a buffer that is not empty. */
    long earliest() {
        return times[head];
    }

    void add(long time, Object record) {
        if (tail == times.length) {
            int capacity = 2 * (tail - head + 1);
            times = Arrays.copyOfRange(times, head, head + capacity);
            records = Arrays.copyOfRange(records, head, head + capacity);
            tail -= head;
            head = 0;
        }
        int index = indexAfter(time);
        System.arraycopy(times, index, times, index + 1, tail - index);
        System.arraycopy(records, index, records, index + 1, tail - index);
        times[index] = time;
        records[index] = record;
        tail++;
    }

    void removeEarliest() {
        records[head++] = null;
    }

    /** The index of the first record that is later than a time, or {@link #end()}. */
    int indexAfter(long time) {
        int low = head;
        int high = tail;
        if (high - low > RECENT && times[high - RECENT] <= time) {
            low = high - RECENT;
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Reads the latest entries, where most records find their place, to pull them into the cache.
     */
    int touchRecent() {
        int sum = 0;
        for (int index = tail - 1;
                index >= Math.max(head, tail - RECENT);
                index -= PER_CACHE_LINE) {
            sum += (int) times[index] + (records[index] == null ? 0 : 1);
        }
        return sum;
    }

    /** Reads the records on both sides of a time, to pull them into the cache. */
    int touchAround(long time) {
        int after = indexAfter(time);
        return (after > head ? Prefetchable.touch(records[after - 1]) : 0)
                + (after < tail ? Prefetchable.touch(records[after]) : 0);
    }

    int end() {
        return tail;
    }

    long time(int index) {
        return times[index];
    }

    @SuppressWarnings("NullAway") // A null record is passed on like any other.
    Object record(int index) {
        return records[index];
    }

    void write(ValueOutput out) {
        out.writeInt(tail - head);
        for (int index = head; index < tail; index++) {
            out.writeLong(index == head ? times[index] : times[index] - times[index - 1]);
            out.writeValue(records[index]);
        }
    }

    @SuppressWarnings("NullAway") // A null record is passed on like any other.
    void read(ValueInput in) {
        long time = 0;
        for (int left = in.readInt(); left > 0; left--) {
            time += in.readLong();
            add(time, in.readValue());
        }
    }
}
