package dev.tidemark.engine.exchange;

/** Sends a key to the subtask that Flink would send it to. */
public final class KeyGroups {
    private final int[] subtaskOfGroup;

    public KeyGroups(int parallelism, int maxParallelism) {
        subtaskOfGroup = new int[maxParallelism];
        for (int group = 0; group < maxParallelism; group++) {
            subtaskOfGroup[group] = group * parallelism / maxParallelism;
        }
    }

    public int subtaskOf(int keyHashCode) {
        return subtaskOfScrambled(murmur3(keyHashCode));
    }

    /** Replaces hash codes by subtasks. The first loop is kept apart so that it is vectorized. */
    void toSubtasks(int[] keyHashCodes, int count) {
        for (int index = 0; index < count; index++) {
            keyHashCodes[index] = murmur3(keyHashCodes[index]);
        }
        for (int index = 0; index < count; index++) {
            keyHashCodes[index] = subtaskOfScrambled(keyHashCodes[index]);
        }
    }

    private int subtaskOfScrambled(int scrambled) {
        int hash = Math.max(0, Math.abs(scrambled));
        int groups = subtaskOfGroup.length;
        return subtaskOfGroup[Integer.bitCount(groups) == 1 ? hash & (groups - 1) : hash % groups];
    }

    /** MurmurHash3 (32 bits, seed 0) of one four-byte block. */
    private static int murmur3(int block) {
        int hash = Integer.rotateLeft(block * 0xcc9e2d51, 15) * 0x1b873593;
        hash = Integer.rotateLeft(hash, 13) * 5 + 0xe6546b64;
        hash ^= Integer.BYTES;
        hash = (hash ^ (hash >>> 16)) * 0x85ebca6b;
        hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
        return hash ^ (hash >>> 16);
    }
}
