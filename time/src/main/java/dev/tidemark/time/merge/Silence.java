package dev.tidemark.time.merge;

import dev.tidemark.time.Backlog;
import dev.tidemark.time.RelativeClock;
import java.util.concurrent.TimeUnit;

/**
 * How long one partition has been silent, as the activity clock of its generator. It moves only
 * when the partition is seen to be read up again, and only as far as that is known. So a partition
 * that waits for its turn, is paused or cannot be reached never goes idle.
 */
public final class Silence implements RelativeClock {
    private final PartitionWatermarks.Partition time;
    private boolean readUp;
    private long readUpAsOfNanos = Long.MIN_VALUE;
    private long readUpSinceNanos;
    private long countedNanos;
    private long countedBeforeNanos;

    /** On a clock that leaves out the time for which the reader was blocked. */
    private long countedUpToNanos;

    private long records;

    /** Whether the generator still takes the partition for idle, while records may be waiting. */
    private boolean idlenessSuspended;

    /** Starts with a partition that is not known to be read up. */
    public Silence(PartitionWatermarks.Partition time) {
        this.time = time;
    }

    /** Notes a record of the partition. */
    public void onRecord() {
        records++;
        readUp = false;
        idlenessSuspended = false;
    }

    /** Stops counting until the partition is next seen to be read up. */
    public void interrupt() {
        readUp = false;
    }

    /**
     * Notes a read that found nothing. An idle partition is active while it may have a backlog.
     *
     * @param nowNanos a reading of the clock from before that read
     * @param blockedNanos for how long in all the reader has been held up so far, or 0
     */
    public void onNothingRead(Backlog backlog, long nowNanos, long blockedNanos) {
        if (backlog.records() != 0) {
            readUp = false;
            if (time.isIdle()) {
                idlenessSuspended = true;
                time.markActive();
            }
            return;
        }
        long asOfNanos = Math.min(nowNanos, backlog.readUpAsOfNanos());
        readUpAsOfNanos = Math.max(readUpAsOfNanos, asOfNanos);
        if (!readUp) {
            readUp = true;
            readUpSinceNanos = nowNanos;
            countedBeforeNanos = countedNanos;
            countedUpToNanos = nowNanos - blockedNanos;
        } else if (asOfNanos - blockedNanos > countedUpToNanos) {
            countedNanos += asOfNanos - blockedNanos - countedUpToNanos;
            countedUpToNanos = asOfNanos - blockedNanos;
        }
        if (idlenessSuspended && lengthNanos() > 0) {
            idlenessSuspended = false;
            time.markIdle();
        }
    }

    /** Whether the last that is known of the partition is that it had nothing to read. */
    public boolean isReadUp() {
        return readUp;
    }

    /** The latest moment at which it is known to have been read up, or {@code Long.MIN_VALUE}. */
    public long readUpAsOfNanos() {
        return readUpAsOfNanos;
    }

    /** When the present silence began, if the partition is read up. */
    long readUpSinceNanos() {
        return readUpSinceNanos;
    }

    /** How long the present, unbroken silence has lasted. */
    public long lengthNanos() {
        return readUp ? countedNanos - countedBeforeNanos : 0;
    }

    /** How many records the partition has delivered. */
    public long records() {
        return records;
    }

    @Override
    public long relativeTimeNanos() {
        return countedNanos;
    }

    @Override
    public long relativeTimeMillis() {
        return TimeUnit.NANOSECONDS.toMillis(countedNanos);
    }
}
