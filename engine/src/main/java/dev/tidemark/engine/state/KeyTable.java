package dev.tidemark.engine.state;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Gives each key a dense slot, with one value. Slots are numbered in order of arrival, except that
 * those of removed keys are used again.
 *
 * @param <V> the type of the values
 */
public final class KeyTable<V> {
    /** The slot of a key that is not in the table. */
    public static final int ABSENT = -1;

    private static final int FIRST_SLOTS = 2;
    private static final int MOST_RESERVED = 1 << (Marks.SLOT_BITS - 2);
    private static final int[] NO_INTS = {};
    private static final long[] NO_LONGS = {};
    private static final Object[] NO_KEYS = {};

    private final DenseIndex dense = new DenseIndex();
    private final HashIndex hashed = new HashIndex();
    private @Nullable Object[] values = new Object[FIRST_SLOTS];

    // A key is in one of these two, and each is as long as its keys have needed.
    private @Nullable Object[] keys = NO_KEYS;
    private long[] longs = NO_LONGS;

    private int[] freeSlots = NO_INTS;
    private @Nullable BitSet free;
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
        return free == null || !free.get(slot);
    }

    /** The key in a slot that is in use. */
    public Object key(int slot) {
        Object key = slot < keys.length ? keys[slot] : null;
        return key != null ? key : Long.valueOf(longs[slot]);
    }

    /** Whether a slot that is in use has this key. */
    @SuppressWarnings("ReferenceEquality")
    boolean holds(int slot, Object key) {
        Object kept = slot < keys.length ? keys[slot] : null;
        return kept != null
                ? key == kept || key.equals(kept)
                : key instanceof Long number && number == longs[slot];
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

    /** How many keys take a search to find. */
    int hashedKeys() {
        return hashed.size();
    }

    /** Reads the cell where the search for a key begins, to pull it into the cache. */
    int touch(long mark) {
        return hashed.touch(mark);
    }

    /** The slot of a key, or {@link #ABSENT}. */
    public int find(Object key) {
        return find(Marks.of(key), key);
    }

    /** Finds a key by its mark. Null stands for a key that the mark names fully. */
    int find(long mark, @Nullable Object key) {
        return dense.covers(mark) ? dense.find(mark) : hashed.find(mark, key, this);
    }

    /** Adds a key that is absent and will not change, and returns its slot. */
    public int add(Object key, @Nullable V value) {
        int slot = takeSlot(Marks.of(key), key);
        if (slot >= keys.length) {
            keys = Arrays.copyOf(keys, values.length);
        }
        keys[slot] = key;
        values[slot] = value;
        return slot;
    }

    /** Adds a {@code Long} that is absent, with no value. It is kept without its box. */
    int addLong(long key) {
        int slot =
                Marks.isSmall(key)
                        ? takeSlot(Marks.ofSmall(key), null)
                        : takeSlot(Marks.of(key), key);
        if (slot >= longs.length) {
            longs = Arrays.copyOf(longs, values.length);
        }
        longs[slot] = key;
        return slot;
    }

    private int takeSlot(long mark, @Nullable Object key) {
        int slot;
        if (free != null && freeCount > 0) {
            slot = freeSlots[--freeCount];
            free.clear(slot);
        } else {
            if (slotLimit == values.length) {
                values = Arrays.copyOf(values, 2 * slotLimit);
            }
            slot = slotLimit++;
        }
        if (hashed.isFull() && !dense.covers(mark)) {
            hashed.rebuild(dense);
        }
        if (dense.covers(mark)) {
            dense.add(mark, slot);
        } else {
            hashed.add(mark, key, slot);
        }
        return slot;
    }

    /** Makes room for this many keys in all. */
    public void reserve(int count) {
        int capacity = Integer.highestOneBit(Math.min(count, MOST_RESERVED) * 2 - 1);
        if (capacity > values.length) {
            values = Arrays.copyOf(values, capacity);
            hashed.reserve(capacity);
        }
    }

    /** Removes the key in a slot. */
    public void remove(int slot) {
        Object key = key(slot);
        long mark = Marks.of(key);
        if (dense.covers(mark)) {
            dense.remove(mark);
        } else {
            hashed.remove(mark, key, slot);
        }
        if (slot < keys.length) {
            keys[slot] = null;
        }
        values[slot] = null;
        if (freeCount == freeSlots.length) {
            freeSlots = Arrays.copyOf(freeSlots, Math.max(FIRST_SLOTS, 2 * freeCount));
        }
        freeSlots[freeCount++] = slot;
        if (free == null) {
            free = new BitSet();
        }
        free.set(slot);
    }
}
