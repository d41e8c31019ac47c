package dev.tidemark.engine.window;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Panes in the order of their numbers. Records fall into a few neighbouring panes, so a small
 * direct-mapped cache answers nearly every look-up.
 */
final class Numbered<P> {
    private static final int CACHED = 1024;

    private final TreeMap<Long, P> all = new TreeMap<>();
    private final long[] cachedNumbers = new long[CACHED];
    private final @Nullable Object[] cached = new Object[CACHED];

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
    }

    @Nullable P remove(long number) {
        cached[lineOf(number)] = null;
        return all.remove(number);
    }

    Map.@Nullable Entry<Long, P> first() {
        return all.firstEntry();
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
