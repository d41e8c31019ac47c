package dev.tidemark.time.merge;

import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkOutput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Merges the partitions of one source reader, or the inputs of one operator. Time is the least
 * watermark of the active partitions. A new or returning partition that is behind holds time still
 * until it has caught up.
 *
 * <p>When all partitions are idle, time rises to the largest of their watermarks, so that it does
 * not depend on the order in which they fell silent, and then the output is idle. It is active
 * again with its next watermark, or when a partition is {@linkplain Partition#markActive marked}
 * so.
 *
 * <p>The end of one partition never ends time for another. {@code Long.MAX_VALUE} is emitted only
 * when every unfinished partition has emitted it, and not because none is left: more may be added.
 */
public final class PartitionWatermarks {
    private static final int FINISHED = -1;

    private final MergedTime time;

    /**
     * The unfinished partitions. The first {@code active} are a binary min-heap by watermark and
     * index, and the idle ones follow up to {@code unfinished}.
     */
    private Partition[] slots = new Partition[4];

    private int active;
    private int unfinished;
    private int added;
    private boolean deferred;

    /** Starts with no partition. */
    public PartitionWatermarks(TimeListener out) {
        this.time = new MergedTime(out);
    }

    /** Adds an active partition at {@code Long.MIN_VALUE}. */
    public Partition add() {
        return add("");
    }

    /** Adds an active partition at {@code Long.MIN_VALUE}, with the name that users know it by. */
    public Partition add(String name) {
        if (unfinished == slots.length) {
            slots = Arrays.copyOf(slots, 2 * unfinished);
        }
        Partition partition = new Partition(added++, name);
        place(partition, unfinished++);
        enterHeap(partition);
        return partition;
    }

    /**
     * Runs the generators of one tick and merges once afterwards, so that the order in which they
     * run does not show in the result.
     */
    public void deferring(Runnable tick) {
        boolean wasDeferred = deferred;
        deferred = true;
        try {
            tick.run();
        } finally {
            deferred = wasDeferred;
        }
        merge();
    }

    /** Holds the merged output still until {@link #thaw}. */
    public void freeze() {
        deferred = true;
    }

    /** Merges what has happened since {@link #freeze}. */
    public void thaw() {
        deferred = false;
        merge();
    }

    /**
     * The unfinished, active partition with the least watermark; of several, the one added first.
     * This takes constant time.
     */
    public @Nullable Partition lowest() {
        return active == 0 ? null : slots[0];
    }

    /** The last watermark given to the listener, or {@code Long.MIN_VALUE}. */
    public long merged() {
        return time.watermark();
    }

    /** Whether some unfinished partition is idle. */
    public boolean hasIdlePartition() {
        return active < unfinished;
    }

    private void merge() {
        if (deferred) {
            return;
        }
        if (active > 0 && (slots[0].watermark < Long.MAX_VALUE || active == unfinished)) {
            time.raiseTo(slots[0].watermark);
        } else if (active < unfinished) {
            time.raiseTo(largestIdleWatermark());
            time.markIdle();
        }
    }

    private long largestIdleWatermark() {
        long largest = Long.MIN_VALUE;
        for (int slot = active; slot < unfinished; slot++) {
            largest = Math.max(largest, slots[slot].watermark);
        }
        return largest;
    }

    private void enterHeap(Partition partition) {
        swap(partition, slots[active++]);
        siftUp(partition);
    }

    private void leaveHeap(Partition partition) {
        Partition last = slots[--active];
        swap(partition, last);
        if (last.slot < active) {
            siftDown(last);
            siftUp(last);
        }
    }

    private void siftUp(Partition partition) {
        while (partition.slot > 0) {
            Partition parent = slots[(partition.slot - 1) / 2];
            if (!partition.isBefore(parent)) {
                return;
            }
            swap(partition, parent);
        }
    }

    private void siftDown(Partition partition) {
        for (int left = 2 * partition.slot + 1; left < active; left = 2 * partition.slot + 1) {
            Partition child = slots[left];
            if (left + 1 < active && slots[left + 1].isBefore(child)) {
                child = slots[left + 1];
            }
            if (!child.isBefore(partition)) {
                return;
            }
            swap(partition, child);
        }
    }

    private void swap(Partition first, Partition second) {
        int firstSlot = first.slot;
        place(first, second.slot);
        place(second, firstSlot);
    }

    private void place(Partition partition, int slot) {
        slots[slot] = partition;
        partition.slot = slot;
    }

    /** The output of one partition's generator. Once finished, it ignores all calls. */
    public final class Partition implements WatermarkOutput {
        private final int index;
        private final String name;
        private long watermark = Long.MIN_VALUE;
        private boolean idle;
        private int slot;

        private Partition(int index, String name) {
            this.index = index;
            this.name = name;
        }

        /** The name that it was added with. */
        public String name() {
            return name;
        }

        /** The position in the order of adding, from 0. */
        public int index() {
            return index;
        }

        /** The highest watermark of this partition so far. */
        public long watermark() {
            return watermark;
        }

        /** Whether the partition is idle. A finished one is not. */
        public boolean isIdle() {
            return idle;
        }

        /** Takes a watermark. Even one that does not rise ends the partition's idleness. */
        @Override
        public void emitWatermark(Watermark next) {
            // Kept small enough to be inlined, so that the Watermark need not be allocated.
            long timestamp = next.getTimestamp();
            if (timestamp > watermark || idle) {
                update(timestamp);
            }
        }

        /** Stops waiting for this partition, unless its time has ended and nothing waits anyway. */
        @Override
        public void markIdle() {
            if (idle || slot == FINISHED || watermark == Long.MAX_VALUE) {
                return;
            }
            idle = true;
            leaveHeap(this);
            merge();
        }

        /** Makes this partition active, and the merged output too, unless its time has ended. */
        @Override
        public void markActive() {
            if (slot == FINISHED || watermark == Long.MAX_VALUE) {
                return;
            }
            time.markActive();
            if (idle) {
                update(watermark);
            }
        }

        /** Removes this partition, which then no longer holds time back. */
        public void finish() {
            if (slot == FINISHED) {
                return;
            }
            if (!idle) {
                leaveHeap(this);
            }
            idle = false;
            swap(this, slots[--unfinished]);
            Arrays.fill(slots, unfinished, unfinished + 1, null);
            slot = FINISHED;
            merge();
        }

        private void update(long timestamp) {
            if (slot == FINISHED) {
                return;
            }
            watermark = Math.max(watermark, timestamp);
            if (idle) {
                idle = false;
                enterHeap(this);
            } else {
                siftDown(this);
            }
            merge();
        }

        private boolean isBefore(Partition other) {
            return watermark != other.watermark ? watermark < other.watermark : index < other.index;
        }
    }
}
