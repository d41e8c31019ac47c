package dev.tidemark.time.merge;

import dev.tidemark.time.Watermark;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Decides which partitions of one reader are paused: those whose watermark is more than the drift
 * above the least in the group. A record costs one comparison unless it crosses that limit.
 *
 * <p>Only a partition that can be expected to move has a say, so the group cannot wait for ever.
 * One that is idle or finished has none, nor has one without a watermark once it is read up.
 *
 * <p>A round of reading begins with {@link #refresh} and ends with {@link #report}.
 *
 * @param <P> what the reader knows a partition by
 */
public final class Alignment<P> {
    /** A generator that has made no watermark of this many records may never make one. */
    private static final int RECORDS_WITHOUT_WATERMARK = 1_000;

    private final AlignmentGroup.Member member;
    private final long driftMillis;
    private final long giveWayNanos;

    /** Here a partition is idle while it has no say. */
    private final PartitionWatermarks says = new PartitionWatermarks(TimeListener.NONE);

    private final PriorityQueue<Entry> paused = new PriorityQueue<>();
    private long leastOfOthers = Long.MIN_VALUE;
    private long limit = Long.MIN_VALUE;

    /**
     * Starts with no partition.
     *
     * @param giveWayNanos the silence after which a partition has no say, or {@code
     *     Long.MAX_VALUE}. Quiet advance needs one: it waits until the paused are read up.
     */
    public Alignment(AlignmentGroup.Member member, long driftMillis, long giveWayNanos) {
        this.member = member;
        this.driftMillis = driftMillis;
        this.giveWayNanos = giveWayNanos;
    }

    /** Adds a partition that is not paused. */
    public Entry add(P partition, PartitionWatermarks.Partition time, Silence silence) {
        Entry entry = new Entry(partition, time, silence);
        entry.update();
        return entry;
    }

    /** Takes note of how far the other readers have come. */
    public void refresh() {
        member.stopAwaiting();
        leastOfOthers = member.leastOfOthers();
        computeLimit();
    }

    /** Ends the pause of a partition that is within the limit again, if there is one. */
    public @Nullable P pollResumed() {
        Entry first = paused.peek();
        if (first == null || first.pausedAt > limit) {
            return null;
        }
        paused.remove();
        first.isPaused = false;
        return first.partition;
    }

    /**
     * Tells the group how far this reader has come, and says whether a paused partition may already
     * go on. If not, the reader is woken when another reader's progress lets one.
     */
    public boolean report() {
        PartitionWatermarks.Partition lowest = says.lowest();
        member.report(ownLeast(), lowest == null ? null : lowest.name());
        Entry first = paused.peek();
        if (first == null) {
            return false;
        }
        member.await(first.pausedAt - driftMillis);
        leastOfOthers = member.leastOfOthers();
        computeLimit();
        return first.pausedAt <= limit;
    }

    /** Lets the group go on without this reader, until it next reports. */
    public void abstain() {
        member.stopAwaiting();
        member.report(Long.MAX_VALUE, null);
    }

    /** Because of whom partitions are paused. Any thread may ask. */
    public AlignmentGroup.Holder holder() {
        return member.holder();
    }

    private long ownLeast() {
        PartitionWatermarks.Partition lowest = says.lowest();
        return lowest == null ? Long.MAX_VALUE : lowest.watermark();
    }

    private void computeLimit() {
        long least = Math.min(ownLeast(), leastOfOthers);
        limit = least > Long.MAX_VALUE - driftMillis ? Long.MAX_VALUE : least + driftMillis;
    }

    /** One partition's part in the alignment. */
    public final class Entry implements Comparable<Entry> {
        private final P partition;
        private final PartitionWatermarks.Partition time;
        private final Silence silence;
        private final PartitionWatermarks.Partition say;
        private boolean excused;
        private boolean isPaused;
        private long pausedAt;

        private Entry(P partition, PartitionWatermarks.Partition time, Silence silence) {
            this.partition = partition;
            this.time = time;
            this.silence = silence;
            this.say = says.add(time.name());
        }

        /**
         * Pauses the partition if it is too far ahead, and says if it is paused. Ask before a read.
         */
        public boolean pauseIfAhead() {
            return isPaused || (time.watermark() > limit && pauseIfStillAhead());
        }

        private boolean pauseIfStillAhead() {
            leastOfOthers = member.leastOfOthers();
            update();
            // One that has no say is still read, or time could pass its next records.
            if (time.watermark() <= limit || !hasSay()) {
                return false;
            }
            isPaused = true;
            pausedAt = time.watermark();
            paused.add(this);
            silence.interrupt();
            return true;
        }

        /** Whether the partition is paused. */
        public boolean isPaused() {
            return isPaused;
        }

        /** Takes note of the partition's state. Call it after a turn of reads, and after a tick. */
        public void update() {
            if (hasSay()) {
                say.emitWatermark(new Watermark(time.watermark()));
            } else {
                say.markIdle();
            }
            computeLimit();
        }

        /** Sets whether the partition cannot be read until others have been, and so has no say. */
        public void setExcused(boolean cannotBeRead) {
            excused = cannotBeRead;
            update();
        }

        /** Removes a partition that has ended or was taken away. */
        public void finish() {
            if (isPaused) {
                isPaused = false;
                paused.remove(this);
            }
            say.finish();
            computeLimit();
        }

        private boolean hasSay() {
            if (excused || time.isIdle() || silence.lengthNanos() >= giveWayNanos) {
                return false;
            }
            return time.watermark() > Long.MIN_VALUE
                    || (!silence.isReadUp() && silence.records() < RECORDS_WITHOUT_WATERMARK);
        }

        @Override
        public int compareTo(Entry other) {
            return pausedAt != other.pausedAt
                    ? Long.compare(pausedAt, other.pausedAt)
                    : Integer.compare(say.index(), other.say.index());
        }
    }
}
