package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.Batch;
import org.jspecify.annotations.Nullable;

/**
 * Pulls the state of a span of records into the cache before it is used.
 *
 * <p>Going from key to state is a chain of cache misses, and one record's chain cannot be hurried.
 * But a processor overlaps dozens of misses that do not depend on each other, which makes each some
 * ten times cheaper. So each link is followed for all records of the span in one tight loop. Java
 * has no prefetch instruction: the loads are real, and summed so that the compiler keeps them.
 */
public final class Prefetcher {
    /** Few enough that what was fetched is still in the nearest caches when it is used. */
    public static final int SPAN = 128;

    /** The state of fewer keys stays in the cache anyway. */
    public static final int WORTHWHILE_KEYS = 512;

    private final SpanKeys keys;
    private final int[] slots = new int[SPAN];

    @SuppressWarnings("UnusedVariable")
    private int loaded;

    public Prefetcher(SpanKeys keys) {
        this.keys = keys;
    }

    /** Fetches the span's cells of a table, unless it is small, and says whether it did. */
    public boolean fetchCells(KeyTable<?> table) {
        if (table.size() < WORTHWHILE_KEYS) {
            return false;
        }
        int sum = 0;
        for (int index = 0; isSearched(table) && index < keys.size(); index++) {
            sum += keys.touchIn(table, keys.first() + index);
        }
        loaded += sum;
        return true;
    }

    /**
     * Finds the slots of some of the span's keys, fetches their values, and says whether the table
     * has them all.
     *
     * @param records batch slots within the span
     * @param found gets the slot of each one's key, or {@link KeyTable#ABSENT}
     */
    public boolean findSlots(KeyTable<?> table, int[] records, int count, int[] found) {
        boolean large = table.size() >= WORTHWHILE_KEYS;
        int sum = 0;
        for (int index = 0; isSearched(table) && index < count; index++) {
            sum += keys.touchIn(table, records[index]);
        }
        int allBits = 0;
        for (int index = 0; index < count; index++) {
            found[index] = keys.findIn(table, records[index]);
            allBits |= found[index];
        }
        @Nullable Object[] values = table.values();
        for (int index = 0; large && index < count; index++) {
            sum += Prefetchable.touch(values[Math.max(0, found[index])]);
        }
        loaded += sum;
        return allBits >= 0;
    }

    private static boolean isSearched(KeyTable<?> table) {
        return table.hashedKeys() >= WORTHWHILE_KEYS;
    }

    /** Fetches the span's values from a table, without their parts. */
    public void fetchShallow(KeyTable<?> table) {
        if (fetchSlots(table)) {
            int sum = 0;
            for (int index = 0; index < keys.size(); index++) {
                sum += Prefetchable.touch(valueOf(index, table.values()));
            }
            loaded += sum;
        }
    }

    boolean fetchSlots(KeyTable<?> table) {
        if (!fetchCells(table)) {
            return false;
        }
        for (int index = 0; index < keys.size(); index++) {
            slots[index] = keys.findIn(table, keys.first() + index);
        }
        return true;
    }

    /** Fetches what an array holds for the slots that were last fetched. */
    void fetchValues(@Nullable Object[] bySlot, Batch batch) {
        int sum = 0;
        boolean deep = false;
        for (int index = 0; index < keys.size(); index++) {
            Object value = valueOf(index, bySlot);
            sum += Prefetchable.touch(value);
            deep |= value instanceof Prefetchable;
        }
        for (int depth = 1; deep && depth <= Prefetchable.DEPTH; depth++) {
            for (int index = 0; index < keys.size(); index++) {
                if (valueOf(index, bySlot) instanceof Prefetchable state) {
                    sum += state.prefetch(depth, batch.time(keys.first() + index));
                }
            }
        }
        loaded += sum;
    }

    private @Nullable Object valueOf(int index, @Nullable Object[] bySlot) {
        int slot = slots[index];
        return slot >= 0 && slot < bySlot.length ? bySlot[slot] : null;
    }
}
