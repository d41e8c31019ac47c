package dev.tidemark.engine.window;

import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.Prefetchable;
import dev.tidemark.engine.state.Prefetcher;
import dev.tidemark.time.RelativeClock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Records that wait a moment, to be folded key by key, each key's in arrival order.
 *
 * <p>Where a key has much state, a record costs many cache misses. Taken key by key, only the first
 * record of a key pays them. Keys are taken in the order of their slots, so what is allocated for
 * them lies in the order in which it is next read.
 */
final class HeldRecords {
    /** Takes records back. */
    interface Folder {
        /**
         * Takes a record with the two numbers that it was held with.
         *
         * @param arrival how many records were held before it, ever
         */
        void fold(int keySlot, long from, long to, Object record, long arrival) throws Exception;
    }

    /** An array of more would be humongous to G1, and each store into it would pay a barrier. */
    private static final int MOST = 120_000;

    private static final int FEWEST = 2 * Prefetcher.SPAN;
    private static final long LONGEST_MILLIS = 50;

    /** Up to this many slots per record, going through all slots is quicker than sorting some. */
    private static final int SLOTS_WORTH_A_SCAN = 4;

    private final KeyTable<? extends Prefetchable> table;
    private final Folder folder;
    private final RelativeClock clock;

    private int[] keySlots = {};
    private long[] numbers = {};
    private @Nullable Object[] records = {};
    private int[] order = {};
    private int size;
    private long released;
    private long heldSinceMillis;

    /** Scratch space by key slot, all zero between calls. */
    private int[] counts = {};

    @SuppressWarnings("UnusedVariable")
    private long loaded;

    /** No slot of the table may be freed while records are held. */
    HeldRecords(KeyTable<? extends Prefetchable> table, Folder folder, RelativeClock clock) {
        this.table = table;
        this.folder = folder;
        this.clock = clock;
    }

    /** Holds a record of the current span. */
    void add(int keySlot, long from, long to, Object record) {
        if (size == records.length) {
            grow();
        }
        keySlots[size] = keySlot;
        numbers[2 * size] = from;
        numbers[2 * size + 1] = to;
        records[size++] = record;
    }

    private void grow() {
        if (size == 0) {
            heldSinceMillis = clock.relativeTimeMillis();
        }
        int capacity = Math.max(FEWEST, Math.min(4 * size, MOST + Prefetcher.SPAN));
        records = Arrays.copyOf(records, capacity);
        if (capacity > keySlots.length) {
            keySlots = Arrays.copyOf(keySlots, capacity);
            numbers = Arrays.copyOf(numbers, 2 * capacity);
            order = new int[capacity];
        }
    }

    /** Takes a number in the order of arrival, for something other than a record. */
    long nextArrival() {
        return released++;
    }

    /** Releases the records if they are enough, or if their keys are too few to gain by waiting. */
    void onEndOfSpan() throws Exception {
        if (size >= MOST || table.size() < Prefetcher.WORTHWHILE_KEYS) {
            release();
        }
    }

    /** Releases records that have waited long, or returns the milliseconds until they will have. */
    long onClock() throws Exception {
        long left = size == 0 ? 0 : heldSinceMillis + LONGEST_MILLIS - clock.relativeTimeMillis();
        if (left > 0) {
            return left;
        }
        release();
        return Operator.NO_DEADLINE;
    }

    /** Hands all records to the folder. */
    void release() throws Exception {
        if (size == 0) {
            return;
        }
        boolean byKey = table.size() >= Prefetcher.WORTHWHILE_KEYS;
        if (byKey && table.slotLimit() <= SLOTS_WORTH_A_SCAN * size) {
            sortByKey();
        } else {
            for (int position = 0; position < size; position++) {
                order[position] = position;
            }
        }
        for (int from = 0; from < size; from += Prefetcher.SPAN) {
            int to = Math.min(size, from + Prefetcher.SPAN);
            if (byKey) {
                prefetch(from, to);
            }
            fold(from, to);
        }
        released += size;
        size = 0;
        records = new Object[0];
    }

    @SuppressWarnings("NullAway") // A null record is passed on like any other.
    private void fold(int from, int to) throws Exception {
        for (int index = from; index < to; index++) {
            int at = order[index];
            folder.fold(
                    keySlots[at], numbers[2 * at], numbers[2 * at + 1], records[at], released + at);
        }
    }

    private void sortByKey() {
        int slots = table.slotLimit();
        if (counts.length < slots) {
            counts = new int[2 * slots];
        }
        for (int position = 0; position < size; position++) {
            counts[keySlots[position]]++;
        }
        int offset = 0;
        for (int slot = 0; slot < slots; slot++) {
            int count = counts[slot];
            counts[slot] = offset;
            offset += count;
        }
        for (int position = 0; position < size; position++) {
            order[counts[keySlots[position]]++] = position;
        }
        Arrays.fill(counts, 0, slots, 0);
    }

    /** Lets the cache misses of some records overlap, as {@link Prefetcher} explains. */
    private void prefetch(int from, int to) {
        long sum = 0;
        for (int index = from; index < to; index++) {
            int at = order[index];
            sum += keySlots[at] + numbers[2 * at] + Prefetchable.touch(records[at]);
        }
        for (int depth = 1; depth <= Prefetchable.DEPTH; depth++) {
            int previous = KeyTable.ABSENT;
            for (int index = from; index < to; index++) {
                int at = order[index];
                if (keySlots[at] != previous) {
                    previous = keySlots[at];
                    sum += table.value(previous).prefetch(depth, numbers[2 * at]);
                }
            }
        }
        loaded += sum;
    }
}
