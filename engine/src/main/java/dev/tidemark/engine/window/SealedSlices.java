package dev.tidemark.engine.window;

import dev.tidemark.engine.state.Fold;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.SlotSaver;
import dev.tidemark.internal.copy.RecordCopier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The slices of the current window, whose total for a key costs a constant number of merges however
 * many there are.
 *
 * <p>This is the two-stacks method. The newer slices are kept as they are, with a running total for
 * each key. The older ones have a total too, and each of their entries holds what that total
 * becomes when the entry is dropped. When the older slices run out, the newer ones become them.
 * Entries lie slice by slice, not key by key, so each step reads memory in order.
 *
 * <p>A merge may change both arguments, so whatever is still needed goes in as a copy.
 */
final class SealedSlices {
    /** Accumulators by key slot, each of which is a part of some windows up to its last. */
    private static final class Entries {
        final long lastWindow;
        int[] keySlots = new int[2];
        @Nullable Object[] accumulators = new Object[2];

        /** For an older slice: the last window of the total that each entry holds. */
        long[] totalsLast = {};

        int size;

        Entries(long lastWindow) {
            this.lastWindow = lastWindow;
        }

        void add(int keySlot, @Nullable Object accumulator) {
            if (size == keySlots.length) {
                keySlots = Arrays.copyOf(keySlots, 2 * size);
                accumulators = Arrays.copyOf(accumulators, 2 * size);
            }
            keySlots[size] = keySlot;
            accumulators[size++] = accumulator;
        }
    }

    private static final class Totals {
        @Nullable Object older;
        long olderLast;
        @Nullable Object newer;
        int entries;
    }

    private final Fold fold;
    private final RecordCopier copier = new RecordCopier();
    private final KeyTable<Totals> byKey = new KeyTable<>();
    private final ArrayDeque<Entries> older = new ArrayDeque<>();
    private final Numbered<Entries> newer = new Numbered<>();
    private final List<SlotSaver> savers = new ArrayList<>();

    SealedSlices(Fold fold) {
        this.fold = fold;
    }

    /** The keys that have a slice here, and those that were entered since the last drop. */
    KeyTable<?> keys() {
        return byKey;
    }

    /** Gives a key a slot, and returns that. */
    int enter(Object key) {
        int keySlot = byKey.find(key);
        return keySlot != KeyTable.ABSENT ? keySlot : byKey.add(key, new Totals());
    }

    @SuppressWarnings("ReferenceEquality") // Most totals change in place, and a store is not free.
    void add(Object key, long lastWindow, @Nullable Object accumulator) throws Exception {
        Entries slice = newer.get(lastWindow);
        if (slice == null) {
            slice = new Entries(lastWindow);
            newer.put(lastWindow, slice);
        }
        int keySlot = enter(key);
        slice.add(keySlot, accumulator);
        Totals totals = byKey.value(keySlot);
        totals.entries++;
        Object total = fold.mergePresent(totals.newer, copier.copy(accumulator));
        if (total != totals.newer) {
            totals.newer = total;
        }
    }

    /** The total of a key's slices, as an accumulator that the caller may change. */
    @Nullable Object total(int keySlot) throws Exception {
        Totals totals = byKey.value(keySlot);
        return fold.mergePresent(copier.copy(totals.older), copier.copy(totals.newer));
    }

    /** Drops the slices that no window after this one covers, and the keys that have no other. */
    void dropThrough(long window) throws Exception {
        dropOlderThrough(window);
        if (newer.firstNumber() <= window) {
            turnOver();
            dropOlderThrough(window);
        }
        for (int keySlot = 0; keySlot < byKey.slotLimit(); keySlot++) {
            if (byKey.isUsed(keySlot) && byKey.value(keySlot).entries == 0) {
                byKey.remove(keySlot);
            }
        }
    }

    private void dropOlderThrough(long window) {
        while (!older.isEmpty() && older.element().lastWindow <= window) {
            Entries slice = older.remove();
            for (int entry = 0; entry < slice.size; entry++) {
                Totals totals = byKey.value(slice.keySlots[entry]);
                totals.older = slice.accumulators[entry];
                totals.olderLast = slice.totalsLast[entry];
                totals.entries--;
            }
        }
    }

    /** Makes the newer slices the older ones, of which none are left. */
    private void turnOver() throws Exception {
        while (!newer.isEmpty()) {
            older.add(newer.removeFirst());
        }
        for (var latestFirst = older.descendingIterator(); latestFirst.hasNext(); ) {
            Entries slice = latestFirst.next();
            slice.totalsLast = new long[slice.size];
            for (int entry = slice.size - 1; entry >= 0; entry--) {
                Totals totals = byKey.value(slice.keySlots[entry]);
                Object after = totals.older;
                totals.older = fold.mergePresent(slice.accumulators[entry], copier.copy(after));
                slice.accumulators[entry] = after;
                slice.totalsLast[entry] = totals.olderLast;
                totals.olderLast = slice.lastWindow;
                totals.newer = null;
            }
        }
    }

    /**
     * Has the slices written as parts of the windows from the next on. A total of older slices is a
     * part only of the windows in which it would be the current one.
     */
    void save(long nextWindow, Grid grid, WindowWriter out) throws Exception {
        finishSaving();
        Parts parts =
                (keySlot, first, last, accumulator) -> {
                    if (accumulator != null && first <= last) {
                        Object key = byKey.key(keySlot);
                        out.part(key, grid.window(first), last - first + 1, keySlot, accumulator);
                    }
                };
        startSaving(
                out,
                byKey.slotLimit(),
                keySlot -> {
                    if (byKey.isUsed(keySlot)) {
                        Totals totals = byKey.value(keySlot);
                        parts.write(keySlot, nextWindow, totals.olderLast, totals.older);
                    }
                });
        for (Entries slice : older) {
            startSaving(
                    out,
                    slice.size,
                    entry ->
                            parts.write(
                                    slice.keySlots[entry],
                                    slice.lastWindow + 1,
                                    slice.totalsLast[entry],
                                    slice.accumulators[entry]));
        }
        for (Entries slice : newer.values()) {
            startSaving(
                    out,
                    slice.size,
                    entry ->
                            parts.write(
                                    slice.keySlots[entry],
                                    nextWindow,
                                    slice.lastWindow,
                                    slice.accumulators[entry]));
        }
    }

    private interface Parts {
        void write(int keySlot, long firstWindow, long lastWindow, @Nullable Object accumulator);
    }

    private void startSaving(WindowWriter out, int count, SlotSaver.Writer writer)
            throws Exception {
        SlotSaver saver = new SlotSaver();
        savers.add(saver);
        saver.start(out.parts, count, writer);
    }

    /** Saves what a checkpoint still lacks. It must come before any change. */
    void finishSaving() {
        savers.forEach(SlotSaver::saveAllFirst);
        savers.clear();
    }
}
