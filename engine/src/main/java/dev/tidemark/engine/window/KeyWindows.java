package dev.tidemark.engine.window;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One key's open sliding windows, by number, with their accumulators side by side. */
final class KeyWindows {
    final Object key;
    private long[] numbers = {};
    private @Nullable Object[] accumulators = {};

    /** When each window's first record came. */
    private long[] arrivals = {};

    private int head;
    private int tail;

    KeyWindows(Object key) {
        this.key = key;
    }

    boolean isEmpty() {
        return head == tail;
    }

    /** The index of the first of these windows if all are open, or else -1. */
    int indexOfAll(long first, long last) {
        int index = head < tail ? head + (int) (first - numbers[head]) : head;
        if (index < head || index >= tail || numbers[index] != first) {
            index = Arrays.binarySearch(numbers, head, tail, first);
        }
        long lastIndex = index + (last - first);
        return index >= 0 && lastIndex < tail && numbers[(int) lastIndex] == last ? index : -1;
    }

    /** Opens a window unless it is open, and says whether it did. */
    boolean open(long number, long arrival) {
        if (tail == numbers.length) {
            int capacity = (tail - head) * 3 / 2 + 4;
            numbers = Arrays.copyOfRange(numbers, head, head + capacity);
            accumulators = Arrays.copyOfRange(accumulators, head, head + capacity);
            arrivals = Arrays.copyOfRange(arrivals, head, head + capacity);
            tail -= head;
            head = 0;
        }
        boolean isLatest = head == tail || numbers[tail - 1] < number;
        int index = isLatest ? tail : -Arrays.binarySearch(numbers, head, tail, number) - 1;
        if (index < 0) {
            return false;
        }
        System.arraycopy(numbers, index, numbers, index + 1, tail - index);
        System.arraycopy(accumulators, index, accumulators, index + 1, tail - index);
        System.arraycopy(arrivals, index, arrivals, index + 1, tail - index);
        numbers[index] = number;
        arrivals[index] = arrival;
        accumulators[index] = null;
        tail++;
        return true;
    }

    /** Valid until the next window is opened. */
    @Nullable Object[] accumulators() {
        return accumulators;
    }

    /** Closes the earliest window, and returns its accumulator. */
    @Nullable Object closeFirst() {
        Object accumulator = accumulators[head];
        accumulators[head++] = null;
        return accumulator;
    }

    void write(WindowWriter writer, Grid grid) {
        for (int index = head; index < tail; index++) {
            writer.window(
                    key, grid.window(numbers[index]), arrivals[index], false, accumulators[index]);
        }
    }
}
