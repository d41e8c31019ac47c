package dev.tidemark.engine.state;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * One subtask's share of the entries that all subtasks saved in {@linkplain KeyedSection keyed
 * sections}. A key goes by the hash code that it has now, which may not be the one it had.
 */
public final class KeyShare {

    /** Reads the contents of one entry. */
    @FunctionalInterface
    public interface EntryReader {
        void read(Object key, ValueInput in) throws Exception;
    }

    private static final String KEY_GROUPS = "key groups";
    private static final String KEYS = "keys with state";

    private final Restored restored;
    private final int subtask;
    private final int parallelism;
    private final IntUnaryOperator subtaskOfHash;
    private final List<Integer> sources = new ArrayList<>();

    public KeyShare(
            Restored restored,
            int subtask,
            int parallelism,
            int keyGroups,
            IntUnaryOperator subtaskOfHash) {
        this.restored = restored;
        this.subtask = subtask;
        this.parallelism = parallelism;
        this.subtaskOfHash = subtaskOfHash;
        for (int former = 0; former < restored.parallelism(); former++) {
            Map<String, String> settings = restored.subtask(former).settings();
            if (rangeOverlaps(former)
                    || settings.containsKey(KeyedSection.UNSTABLE_HASHES)
                    || !Integer.toString(keyGroups).equals(settings.get(KEY_GROUPS))) {
                sources.add(former);
            }
        }
    }

    /** Notes what lets a later restore pass over sections, and size its tables. */
    public static void describe(Snapshot snapshot, int keyGroups, int keys) {
        snapshot.setting(KEY_GROUPS, Integer.toString(keyGroups));
        snapshot.setting(KEYS, Integer.toString(keys));
    }

    /** Subtask i of n has the key groups from i/n up to (i + 1)/n of the whole. */
    private boolean rangeOverlaps(int former) {
        long formerParallelism = restored.parallelism();
        return (long) former * parallelism < (subtask + 1) * formerParallelism
                && subtask * formerParallelism < (former + 1L) * parallelism;
    }

    public Restored restored() {
        return restored;
    }

    /** The former subtasks that may have had some of this one's keys. */
    public List<Integer> sources() {
        return sources;
    }

    /** About how many keys with state this subtask will get. */
    public int expectedKeys() {
        long total = 0;
        for (int former = 0; former < restored.parallelism(); former++) {
            total += Long.parseLong(restored.subtask(former).settings().getOrDefault(KEYS, "0"));
        }
        return (int) Math.min(total / parallelism, Integer.MAX_VALUE);
    }

    /** The watermark that this subtask's state had been brought up to. */
    public long settledWatermark() {
        return restored.parallelism() == parallelism
                ? restored.subtask(subtask).watermark()
                : lowestWatermark();
    }

    /** The lowest watermark among the {@link #sources}. */
    public long lowestWatermark() {
        long lowest = Long.MAX_VALUE;
        for (int former : sources) {
            lowest = Math.min(lowest, restored.subtask(former).watermark());
        }
        return lowest;
    }

    /** Reads this subtask's entries in all sections of a name that have no header. */
    public void read(String section, EntryReader reader) throws Exception {
        for (int former : sources) {
            ValueInput in = restored.section(former, section);
            if (in != null) {
                read(in, reader);
            }
        }
    }

    /** Reads this subtask's entries in the rest of one section. */
    public void read(ValueInput in, EntryReader reader) throws Exception {
        while (in.hasMore()) {
            Object key = Objects.requireNonNull(in.readValue(), "A saved key is null.");
            long length = in.readBlockLength();
            if (parallelism == 1 || subtaskOfHash.applyAsInt(key.hashCode()) == subtask) {
                reader.read(key, in);
            } else {
                in.skip(length);
            }
        }
    }
}
