package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.Batch;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a span of records, each with its mark for a {@link KeyTable}. A small {@code Long}
 * key is kept as its mark alone, so that the compiler can do without its box.
 */
public final class SpanKeys {
    private static final Object[] ALL_SMALL = new Object[Prefetcher.SPAN];

    private final long[] marks = new long[Prefetcher.SPAN];

    /** Null where the key is a small {@code Long}. */
    private @Nullable Object[] others = ALL_SMALL;

    private int first;
    private int size;

    /**
     * Finds the keys of the records from a slot on, and returns the slot after the last. That is
     * before {@code to} if a key cannot be found: the records before it are still to be processed,
     * so only a span that starts with it fails.
     */
    public int read(Keys keys, Batch batch, int from, int to) throws Exception {
        first = from;
        others = ALL_SMALL;
        size = keys.read(batch, from, to, this);
        return from + size;
    }

    /** Takes the number unboxed: a box that any later branch could need would have to be made. */
    void setLong(int index, long key) {
        if (Marks.isSmall(key)) {
            marks[index] = Marks.ofSmall(key);
        } else {
            set(index, key);
        }
    }

    void set(int index, Object key) {
        marks[index] = Marks.of(key);
        if (others == ALL_SMALL) {
            others = new Object[Prefetcher.SPAN];
        }
        others[index] = key;
    }

    /** The batch slot of the span's first record. */
    int first() {
        return first;
    }

    int size() {
        return size;
    }

    /** The key of the record in a batch slot. */
    public Object at(int slot) {
        Object other = others[slot - first];
        return other != null ? other : Long.valueOf(Marks.tagOf(marks[slot - first]));
    }

    /** The hash code of the key of the record in a batch slot. */
    public int hashCodeAt(int slot) {
        Object other = others[slot - first];
        return other != null ? other.hashCode() : Long.hashCode(Marks.tagOf(marks[slot - first]));
    }

    /** Where a table has the key of the record in a batch slot, or {@link KeyTable#ABSENT}. */
    public int findIn(KeyTable<?> table, int slot) {
        return table.find(marks[slot - first], others[slot - first]);
    }

    /** Adds the absent key of the record in a batch slot to a table, and returns where it is. */
    public int addTo(KeyTable<?> table, int slot, Keys keys) {
        Object other = others[slot - first];
        if (other == null) {
            return table.addLong(Marks.tagOf(marks[slot - first]));
        }
        return other instanceof Long large
                ? table.addLong(large)
                : table.add(keys.toKeep(other), null);
    }

    /** Reads the cell where {@link #findIn} begins, to pull it into the cache. */
    public int touchIn(KeyTable<?> table, int slot) {
        return table.touch(marks[slot - first]);
    }
}
