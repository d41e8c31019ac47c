package dev.tidemark.engine.window;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Panes in the order of their numbers. Records fall into a few neighbouring panes, so a small
 * direct-mapped cache answers nearly every look-up.
 */
final class Numbered<P> {
    static final long NONE = Long.MAX_VALUE;

    private static final int CACHED = 1024;

    private final TreeMap<Long, P> all = new TreeMap<>();
    private final long[] cachedNumbers = new long[CACHED];
    private final @Nullable Object[] cached = new Object[CACHED];
    private long firstNumber = NONE;

    @SuppressWarnings("unchecked")
    @Nullable P get(long number) {
        int line = lineOf(number);
        if (cachedNumbers[line] != number || cached[line] == null) {
            cachedNumbers[line] = number;
            cached[line] = all.get(number);
        }
        return (P) cached[line];
    }

    void put(long number, P pane) {
        all.put(number, pane);
        firstNumber = all.firstKey();
    }

    @Nullable P remove(long number) {
        cached[lineOf(number)] = null;
        P removed = all.remove(number);
        firstNumber = all.isEmpty() ? NONE : all.firstKey();
        return removed;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** The lowest number, or {@link #NONE}. */
    long firstNumber() {
        return firstNumber;
    }

    P removeFirst() {
        return Objects.requireNonNull(remove(firstNumber));
    }

    Iterable<Map.Entry<Long, P>> entries() {
        return all.entrySet();
    }

    Iterable<P> values() {
        return all.values();
    }

    private static int lineOf(long number) {
        return (int) number & (CACHED - 1);
    }
}
