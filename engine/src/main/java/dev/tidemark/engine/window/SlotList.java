package dev.tidemark.engine.window;

import java.util.Arrays;

/** Key slots in the order in which they were added. */
final class SlotList {
    private int[] slots = new int[2];
    private int size;

    void add(int slot) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, 2 * size);
        }
        slots[size++] = slot;
    }

    int[] toArray() {
        return Arrays.copyOf(slots, size);
    }
}
