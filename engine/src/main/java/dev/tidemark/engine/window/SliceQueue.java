package dev.tidemark.engine.window;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One key's slices in the current window, whose total costs a constant number of merges however
 * many there are.
 *
 * <p>This is the two-stacks method. The newer slices are kept as they are, with a running total.
 * Each older one holds the total of itself and the older part's slices after it, so dropping the
 * oldest leaves a correct total at the head. When the older part runs out, the newer part becomes
 * it. A merge may change both arguments, so whatever is still needed goes in as a copy.
 */
final class SliceQueue {
    private long[] lastWindows = new long[2];
    private @Nullable Object[] accumulators = new Object[2];
    private int head;
    private int newerFrom;
    private int tail;
    private @Nullable Object newerTotal;

    boolean isEmpty() {
        return head == tail;
    }

    void push(long lastWindow, Object accumulator, WindowOperator owner) throws Exception {
        if (tail == lastWindows.length) {
            int capacity = 2 * (tail - head + 1);
            lastWindows = Arrays.copyOfRange(lastWindows, head, head + capacity);
            accumulators = Arrays.copyOfRange(accumulators, head, head + capacity);
            newerFrom -= head;
            tail -= head;
            head = 0;
        }
        lastWindows[tail] = lastWindow;
        accumulators[tail++] = accumulator;
        newerTotal = owner.fold.mergePresent(newerTotal, owner.copyOf(accumulator));
    }

    /** The total of all slices, as an accumulator that the caller may change. */
    @Nullable Object total(WindowOperator owner) throws Exception {
        Object older = head < newerFrom ? accumulators[head] : null;
        return owner.fold.mergePresent(copy(older, owner), copy(newerTotal, owner));
    }

    /** Drops the slices that no window after this one covers. */
    void dropThrough(long window, WindowOperator owner) throws Exception {
        while (head < tail && lastWindows[head] <= window) {
            accumulators[head++] = null;
        }
        if (head > newerFrom) {
            for (int index = tail - 2; index >= head; index--) {
                Object after = copy(accumulators[index + 1], owner);
                accumulators[index] = owner.fold.mergePresent(accumulators[index], after);
            }
            newerFrom = tail;
            newerTotal = null;
        }
    }

    /** Whether a slice that ends with this window can be pushed. */
    boolean accepts(long lastWindow) {
        return isEmpty() || lastWindows[tail - 1] <= lastWindow;
    }

    /**
     * Writes the slices as parts of the windows from the next on. An older one includes those after
     * it, so it is a part only of the windows in which it would be the head.
     */
    void write(Object key, long order, long nextWindow, Grid grid, WindowWriter writer) {
        long uncovered = nextWindow;
        for (int index = head; index < tail; index++) {
            long first = index < newerFrom ? uncovered : nextWindow;
            uncovered = lastWindows[index] + 1;
            if (first < uncovered) {
                writer.part(key, grid.window(first), uncovered - first, order, accumulators[index]);
            }
        }
    }

    private static @Nullable Object copy(@Nullable Object accumulator, WindowOperator owner) {
        return accumulator == null ? null : owner.copyOf(accumulator);
    }
}
