package dev.tidemark.engine.window;

import dev.tidemark.engine.state.KeyShare;
import dev.tidemark.engine.state.WindowFormat;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a {@link WindowWriter} wrote, and hands it over in firing order. That is not the order
 * of the entries, since whatever a record was about to touch was written out of turn.
 */
final class SavedWindows {

    /** Takes all that one key has in one window. */
    @FunctionalInterface
    interface WindowTaker {
        void take(Object key, Window window, boolean fired, @Nullable Object contents)
                throws Exception;
    }

    /** Takes an accumulator that belongs in each of some successive sliding windows. */
    @FunctionalInterface
    interface PartTaker {
        void take(Object key, Window first, long count, Object accumulator) throws Exception;
    }

    private static final int RECENT_WINDOWS = 256;

    // Columns, since an object for each of millions of entries would double the heap they need.
    private final List<Object> keys = new ArrayList<>();
    private final List<Window> windows = new ArrayList<>();
    private final List<@Nullable Object> contents = new ArrayList<>();
    private final @Nullable Window[] recent = new Window[RECENT_WINDOWS];
    private long[] orders = {};

    /** Whether a window has fired, as 1 or 0, or how many windows a part is for. */
    private int[] details = {};

    private SavedWindows() {}

    static void readWindows(KeyShare share, ContentsFormat format, WindowTaker taker)
            throws Exception {
        SavedWindows saved = new SavedWindows();
        share.read(
                WindowWriter.WINDOWS,
                (key, in) ->
                        saved.add(
                                key,
                                WindowFormat.read(in),
                                in.readLong(),
                                in.readBoolean() ? 1 : 0,
                                format.read(in)));
        for (long ranked : saved.inOrder()) {
            int entry = (int) ranked;
            taker.take(
                    saved.keys.get(entry),
                    saved.windows.get(entry),
                    saved.details[entry] == 1,
                    saved.contents.get(entry));
        }
    }

    @SuppressWarnings("NullAway") // No part is empty.
    static void readParts(KeyShare share, PartTaker taker) throws Exception {
        SavedWindows saved = new SavedWindows();
        share.read(
                WindowWriter.PARTS,
                (key, in) ->
                        saved.add(
                                key,
                                WindowFormat.read(in),
                                in.readLong(),
                                in.readInt(),
                                in.readValue()));
        for (long ranked : saved.inOrder()) {
            int entry = (int) ranked;
            taker.take(
                    saved.keys.get(entry),
                    saved.windows.get(entry),
                    saved.details[entry],
                    saved.contents.get(entry));
        }
    }

    private void add(Object key, Window window, long order, int detail, @Nullable Object held) {
        int entry = keys.size();
        if (entry == orders.length) {
            orders = Arrays.copyOf(orders, entry + entry / 2 + 8);
            details = Arrays.copyOf(details, orders.length);
        }
        orders[entry] = order;
        details[entry] = detail;
        keys.add(key);
        windows.add(shared(window));
        contents.add(held);
    }

    private Window shared(Window window) {
        int line = window.hashCode() & (RECENT_WINDOWS - 1);
        Window known = recent[line];
        if (known != null && known.equals(window)) {
            return known;
        }
        recent[line] = window;
        return window;
    }

    /** The entries' indexes, each in the low half of a number, by order and then as they came. */
    private long[] inOrder() {
        int size = keys.size();
        long lowest = Long.MAX_VALUE;
        long highest = 0;
        for (int entry = 0; entry < size; entry++) {
            lowest = Math.min(lowest, orders[entry]);
            highest = Math.max(highest, orders[entry]);
        }
        long[] scale = null;
        if (highest - lowest > Integer.MAX_VALUE) {
            scale = Arrays.copyOf(orders, size);
            Arrays.sort(scale);
        }
        long[] ranked = new long[size];
        for (int entry = 0; entry < size; entry++) {
            long rank =
                    scale == null
                            ? orders[entry] - lowest
                            : Arrays.binarySearch(scale, orders[entry]);
            ranked[entry] = rank << Integer.SIZE | entry;
        }
        orders = new long[0];
        Arrays.sort(ranked);
        return ranked;
    }
}
