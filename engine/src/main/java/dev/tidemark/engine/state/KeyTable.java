package dev.tidemark.engine.state;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each key a dense slot, with one value. Slots are numbered in order of arrival, except that
 * those of removed keys are used again.
 *
 * <p>Cache misses are the cost of keyed work, so a cell of the open-addressing index is one long
 * with all that a look-up needs: a tag, the kind of key and the slot. The tag of a whole number
 * that fits in 32 bits is its value, so the stored key is never touched. Other keys are tagged with
 * their hash code.
 *
 * @param <V> the type of the values
 */
public final class KeyTable<V> {
    /** The slot of a key that is not in the table. */
    public static final int ABSENT = -1;

    private static final int FIRST_CELLS = 4;
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    // A cell is a tag of 32 bits, a kind of 2 and a slot of 30. An empty cell has no kind.
    private static final int SLOT_BITS = 30;
    private static final long SLOT = (1L << SLOT_BITS) - 1;
    private static final long SMALL_LONG_KEY = 1L << SLOT_BITS;
    private static final long INTEGER_KEY = 2L << SLOT_BITS;
    private static final long OTHER_KEY = 3L << SLOT_BITS;

    private long[] cells = new long[FIRST_CELLS];
    private @Nullable Object[] keys = new Object[FIRST_CELLS / 2];
    private @Nullable Object[] values = new Object[FIRST_CELLS / 2];
    private int[] freeSlots = {};
    private int freeCount;
    private int slotLimit;

    public int size() {
        return slotLimit - freeCount;
    }

    /** One more than the highest slot that has been used. */
    public int slotLimit() {
        return slotLimit;
    }

    public boolean isUsed(int slot) {
        return keys[slot] != null;
    }

    @SuppressWarnings("NullAway") // Callers ask only for slots in use.
    public Object key(int slot) {
        return keys[slot];
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Null only where the caller stored null.
    public V value(int slot) {
        return (V) values[slot];
    }

    public void setValue(int slot, @Nullable V value) {
        values[slot] = value;
    }

    public @Nullable V get(Object key) {
        int slot = find(key);
        return slot == ABSENT ? null : value(slot);
    }

    /** The values by slot, until the next key is added. */
    @Nullable Object[] values() {
        return values;
    }

    /** Reads the cell where the search for a key begins, to pull it into the cache. */
    int touch(long mark) {
        return (int) cells[home(mark, cells.length - 1)];
    }

    /** The slot of a key, or {@link #ABSENT}. */
    public int find(Object key) {
        return find(markOf(key), key);
    }

    /**
     * Finds a key by its {@linkplain #markOf mark}. Null stands for a key that this names fully.
     */
    int find(long mark, @Nullable Object key) {
        long[] table = cells;
        int mask = table.length - 1;
        for (int cell = home(mark, mask); ; cell = (cell + 1) & mask) {
            long entry = table[cell];
            if ((entry & ~SLOT) == mark
                    && (key == null
                            || (mark & OTHER_KEY) != OTHER_KEY
                            || Objects.equals(key, keys[(int) (entry & SLOT)]))) {
                return (int) (entry & SLOT);
            }
            if (entry == 0) {
                return ABSENT;
            }
        }
    }

    /** Adds a key that is absent and will not change, and returns its slot. */
    public int add(Object key, @Nullable V value) {
        int slot = freeCount > 0 ? freeSlots[--freeCount] : newSlot();
        keys[slot] = key;
        values[slot] = value;
        if (2L * size() > cells.length) {
            resizeIndex(2 * cells.length);
        }
        place(markOf(key) | slot);
        return slot;
    }

    /** Makes room for this many keys in all. */
    public void reserve(int count) {
        int capacity = Integer.highestOneBit(Math.min(count, 1 << (SLOT_BITS - 2)) * 2 - 1);
        if (capacity > keys.length) {
            keys = Arrays.copyOf(keys, capacity);
            values = Arrays.copyOf(values, capacity);
            resizeIndex(2 * capacity);
        }
    }

    private int newSlot() {
        if (slotLimit == keys.length) {
            keys = Arrays.copyOf(keys, 2 * slotLimit);
            values = Arrays.copyOf(values, 2 * slotLimit);
        }
        return slotLimit++;
    }

    private void resizeIndex(int length) {
        long[] old = cells;
        cells = new long[length];
        for (long entry : old) {
            if (entry != 0) {
                place(entry);
            }
        }
    }

    private void place(long entry) {
        int mask = cells.length - 1;
        int cell = home(entry, mask);
        while (cells[cell] != 0) {
            cell = (cell + 1) & mask;
        }
        cells[cell] = entry;
    }

    /** Removes the key in a slot. */
    public void remove(int slot) {
        int mask = cells.length - 1;
        int cell = home(markOf(key(slot)), mask);
        while (cells[cell] == 0 || (cells[cell] & SLOT) != slot) {
            cell = (cell + 1) & mask;
        }
        closeGap(cell, mask);
        keys[slot] = null;
        values[slot] = null;
        if (freeCount == freeSlots.length) {
            freeSlots = Arrays.copyOf(freeSlots, Math.max(FIRST_CELLS, 2 * freeCount));
        }
        freeSlots[freeCount++] = slot;
    }

    /** Moves later cells back, so that no probe stops early at the emptied one. */
    private void closeGap(int emptied, int mask) {
        int gap = emptied;
        for (int cell = (gap + 1) & mask; cells[cell] != 0; cell = (cell + 1) & mask) {
            int displacement = (cell - home(cells[cell], mask)) & mask;
            if (displacement >= ((cell - gap) & mask)) {
                cells[gap] = cells[cell];
                gap = cell;
            }
        }
        cells[gap] = 0;
    }

    private static int home(long entry, int mask) {
        return (tagOf(entry) * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
    }

    /** The tag and kind of a key, as they stand in its cell. */
    static long markOf(Object key) {
        if (key instanceof Long number && isSmall(number)) {
            return markOfSmall(number);
        }
        // Long.hashCode folds the halves, so ids packed from two small numbers would collide.
        int tag =
                key instanceof Long large
                        ? (int) ((large * 0x9e3779b97f4a7c15L) >>> 32)
                        : key.hashCode();
        return (long) tag << 32 | (key instanceof Integer ? INTEGER_KEY : OTHER_KEY);
    }

    static boolean isSmall(long number) {
        return (int) number == number;
    }

    static long markOfSmall(long number) {
        return number << 32 | SMALL_LONG_KEY;
    }

    static int tagOf(long mark) {
        return (int) (mark >> 32);
    }
}
