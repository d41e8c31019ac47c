package dev.tidemark.engine.flow;

/** Sorts the slots of a batch into a few groups. */
public final class Slots {
    private Slots() {}

    /**
     * Lists the slots from {@code from} up to {@code to} that are in a group, and returns how many
     * they are. It has no branch for the data to mislead.
     *
     * @param groups the group of each slot from {@code from} on, none of them negative
     */
    public static int select(int[] groups, int group, int from, int to, int[] selected) {
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            selected[count] = slot;
            count += ((groups[slot - from] ^ group) - 1) >>> 31;
        }
        return count;
    }
}
