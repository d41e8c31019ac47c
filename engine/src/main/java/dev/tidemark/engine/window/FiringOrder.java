package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.KeyOrder;
import dev.tidemark.engine.state.KeyTable;

/** The order in which the keys of one window fire. */
final class FiringOrder {
    private FiringOrder() {}

    /** The slots in use: by key in repeatable mode, else as they came. */
    static int[] of(KeyTable<?> table, boolean byKey) {
        int[] slots = new int[table.size()];
        int count = 0;
        for (int slot = 0; slot < table.slotLimit(); slot++) {
            if (table.isUsed(slot)) {
                slots[count++] = slot;
            }
        }
        return byKey ? byKey(slots, table) : slots;
    }

    /**
     * A plain merge sort. The JDK's has many rare branches, and recompiling it for each took a
     * third of the JIT compiler's time in a run of {@code tidemark window}.
     */
    static int[] byKey(int[] slots, KeyTable<?> table) {
        int[] from = slots;
        int[] to = new int[slots.length];
        for (int width = 1; width < slots.length; width *= 2) {
            for (int start = 0; start < slots.length; start += 2 * width) {
                merge(from, to, start, width, table);
            }
            int[] merged = to;
            to = from;
            from = merged;
        }
        return from;
    }

    private static void merge(int[] from, int[] to, int start, int width, KeyTable<?> table) {
        int middle = Math.min(from.length, start + width);
        int end = Math.min(from.length, middle + width);
        int left = start;
        int right = middle;
        int next = start;
        while (left < middle && right < end) {
            boolean inOrder = KeyOrder.compare(table.key(from[left]), table.key(from[right])) <= 0;
            to[next++] = from[inOrder ? left++ : right++];
        }
        System.arraycopy(from, left, to, next, middle - left);
        System.arraycopy(from, right, to, next + middle - left, end - right);
    }
}
