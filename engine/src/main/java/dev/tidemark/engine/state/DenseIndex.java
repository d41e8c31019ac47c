package dev.tidemark.engine.state;

import java.util.Arrays;

/**
 * The slots of keys that are small whole numbers close together, as ids often are, in an array by
 * key. That takes a fraction of the cache that hashing them would, and needs no search.
 */
final class DenseIndex {
    /** With one key in this many places, the array is as large as a hash index at its emptiest. */
    private static final int SPARSEST = 8;

    private static final int LONGEST_BITS = 28;
    private static final int[] NONE = {};

    /** One more than each key's slot, so that zero is absent. */
    private int[] slots = NONE;

    private long kind = Marks.SMALL_LONG;
    private int size;

    int size() {
        return size;
    }

    /** Whether the key with this mark belongs here, present or not. */
    boolean covers(long mark) {
        // Any other kind leaves bits that the rotation takes to the top.
        long place = Long.rotateRight(mark ^ kind, Integer.SIZE);
        return place >= 0 && place < slots.length;
    }

    int find(long mark) {
        return slots[Marks.tagOf(mark)] - 1;
    }

    void add(long mark, int slot) {
        slots[Marks.tagOf(mark)] = slot + 1;
        size++;
    }

    void remove(long mark) {
        slots[Marks.tagOf(mark)] = 0;
        size--;
    }

    /** Grows as far as these further keys would keep it dense. Zero stands for no key. */
    void growFor(long[] marks) {
        int[] byBits = new int[Integer.SIZE + 1];
        for (long mark : marks) {
            if (slots.length == 0 && Marks.kindOf(mark) == Marks.INTEGER) {
                kind = Marks.INTEGER;
            }
            if (Marks.kindOf(mark) == kind) {
                byBits[Integer.SIZE - Integer.numberOfLeadingZeros(Marks.tagOf(mark))]++;
            }
        }
        long covered = size;
        int length = slots.length;
        for (int bits = 0; bits <= LONGEST_BITS; bits++) {
            covered += byBits[bits];
            if (byBits[bits] > 0 && covered * SPARSEST >= 1 << bits) {
                length = 1 << bits;
            }
        }
        if (length > slots.length) {
            slots = Arrays.copyOf(slots, length);
        }
    }
}
