package dev.tidemark.engine.state;

import org.jspecify.annotations.Nullable;

/**
 * The slots of keys, by open addressing. A cell is a key's {@linkplain Marks mark} with its slot,
 * so a search reads one cache line, and touches a stored key only when the hash codes are equal.
 */
final class HashIndex {
    private static final int FEWEST_CELLS = 4;
    private static final int GOLDEN_RATIO = 0x9e3779b9;
    private static final int MOST_WITH_ONE_MARK = 8;

    private long[] cells = new long[FEWEST_CELLS];
    private int size;
    private @Nullable CollidingKeys colliding;

    int size() {
        return size;
    }

    boolean isFull() {
        return 2L * size >= cells.length;
    }

    /** Reads the cell where the search for a key begins, to pull it into the cache. */
    int touch(long mark) {
        return (int) cells[home(mark, cells.length - 1)];
    }

    /** Finds a key's slot in a table. Null stands for a key that its mark names fully. */
    int find(long mark, @Nullable Object key, KeyTable<?> owner) {
        long[] table = cells;
        int mask = table.length - 1;
        for (int cell = home(mark, mask); ; cell = (cell + 1) & mask) {
            long entry = table[cell];
            if ((entry & ~Marks.SLOT) == mark) {
                int slot = (int) (entry & Marks.SLOT);
                if (key == null || Marks.kindOf(mark) != Marks.HASHED || owner.holds(slot, key)) {
                    return slot;
                }
            } else if (entry == 0) {
                return colliding == null || key == null ? KeyTable.ABSENT : colliding.find(key);
            }
        }
    }

    /** Adds a key that is absent, to an index that is not full. */
    void add(long mark, @Nullable Object key, int slot) {
        int mask = cells.length - 1;
        int cell = home(mark, mask);
        int withThisMark = 0;
        for (; cells[cell] != 0; cell = (cell + 1) & mask) {
            withThisMark += (cells[cell] & ~Marks.SLOT) == mark ? 1 : 0;
        }
        if (key == null || withThisMark < MOST_WITH_ONE_MARK) {
            cells[cell] = mark | slot;
            size++;
            return;
        }
        if (colliding == null) {
            colliding = new CollidingKeys();
        }
        colliding.add(key, slot);
    }

    /** Moves what it can to the dense index, and makes room for as many keys again as remain. */
    void rebuild(DenseIndex dense) {
        dense.growFor(cells);
        for (int cell = 0; cell < cells.length; cell++) {
            long mark = cells[cell] & ~Marks.SLOT;
            if (mark != 0 && dense.covers(mark)) {
                dense.add(mark, (int) (cells[cell] & Marks.SLOT));
                cells[cell] = 0;
                size--;
            }
        }
        resizeFor(Math.max(1, 2 * size));
    }

    /** Makes room for this many keys in all. */
    void reserve(int count) {
        if (2L * count > cells.length) {
            resizeFor(count);
        }
    }

    private void resizeFor(int count) {
        long[] old = cells;
        cells = new long[Math.max(FEWEST_CELLS, 2 * Integer.highestOneBit(2 * count - 1))];
        size = 0;
        for (long entry : old) {
            if (entry != 0) {
                add(entry & ~Marks.SLOT, null, (int) (entry & Marks.SLOT));
            }
        }
    }

    void remove(long mark, Object key, int slot) {
        if (colliding != null && colliding.remove(key)) {
            colliding = colliding.size() == 0 ? null : colliding;
            return;
        }
        int mask = cells.length - 1;
        int cell = home(mark, mask);
        while (cells[cell] == 0 || (cells[cell] & Marks.SLOT) != slot) {
            cell = (cell + 1) & mask;
        }
        closeGap(cell, mask);
        size--;
    }

    /** Moves later cells back, so that no search stops early at the emptied one. */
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

    private static int home(long mark, int mask) {
        return (Marks.tagOf(mark) * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
    }
}
