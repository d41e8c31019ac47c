package dev.tidemark.engine.window;

import dev.tidemark.engine.state.Prefetchable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One key's open sliding windows, by number, with their accumulators side by side. */
final class KeyWindows extends Prefetchable {
    private long[] numbers = {};
    private @Nullable Object[] accumulators = {};

    /** When each window's first record came. */
    private long[] arrivals = {};

    private int head;
    private int tail;

    // The latest windows that follow each other with no gap. Nearly all records fall into those.
    private long unbrokenFrom;
    private long latest = Long.MIN_VALUE;

    boolean isEmpty() {
        return head == tail;
    }

    /** The first window from this one on that may not be open. */
    long firstInDoubt(long number) {
        return number >= unbrokenFrom && number <= latest ? latest + 1 : number;
    }

    /** Where the accumulator of an open window is. */
    int indexOf(long number) {
        return number >= unbrokenFrom
                ? tail - 1 - (int) (latest - number)
                : Arrays.binarySearch(numbers, head, tail, number);
    }

    /** Opens a window unless it is open, and says whether it did. */
    boolean open(long number, long arrival) {
        makeRoom();
        int index = tail;
        if (isEmpty() || number > latest) {
            unbrokenFrom = !isEmpty() && number == latest + 1 ? unbrokenFrom : number;
            latest = number;
        } else {
            index = -Arrays.binarySearch(numbers, head, tail, number) - 1;
            if (index < 0) {
                return false;
            }
            System.arraycopy(numbers, index, numbers, index + 1, tail - index);
            System.arraycopy(accumulators, index, accumulators, index + 1, tail - index);
            System.arraycopy(arrivals, index, arrivals, index + 1, tail - index);
            accumulators[index] = null;
        }
        numbers[index] = number;
        arrivals[index] = arrival;
        tail++;
        for (; index >= head && numbers[index] == unbrokenFrom - 1; index--) {
            unbrokenFrom--;
        }
        return true;
    }

    private void makeRoom() {
        if (tail == numbers.length) {
            int capacity = (tail - head) * 3 / 2 + 4;
            numbers = Arrays.copyOfRange(numbers, head, head + capacity);
            accumulators = Arrays.copyOfRange(accumulators, head, head + capacity);
            arrivals = Arrays.copyOfRange(arrivals, head, head + capacity);
            tail -= head;
            head = 0;
        }
    }

    /** Valid until the next window is opened. */
    @Nullable Object[] accumulators() {
        return accumulators;
    }

    /** Closes the earliest window, and returns its accumulator. No record will ask for it again. */
    @Nullable Object closeFirst() {
        Object accumulator = accumulators[head];
        accumulators[head++] = null;
        return accumulator;
    }

    @Override
    public int prefetch(int depth, long firstWindow) {
        int sum = 0;
        if (depth == 1) {
            return accumulators.length;
        }
        for (int index = head; depth == 2 && index < tail; index++) {
            sum += touch(accumulators[index]);
        }
        return sum;
    }

    void write(Object key, WindowWriter writer, Grid grid) {
        for (int index = head; index < tail; index++) {
            writer.window(
                    key, grid.window(numbers[index]), arrivals[index], false, accumulators[index]);
        }
    }
}
