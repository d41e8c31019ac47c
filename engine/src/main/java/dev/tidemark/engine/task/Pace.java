package dev.tidemark.engine.task;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.time.RelativeClock;
import java.util.concurrent.TimeUnit;

/**
 * How many records to handle in one go. A whole batch through a function that takes a second per
 * record would hold back results, ticks and cancellation for a quarter of an hour.
 */
final class Pace {
    private static final long SLOW_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final int GROWTH = 4;

    private final RelativeClock clock;
    private int slots = 1;

    /** A limit of their own, since quick watermarks say nothing about the cost of a record. */
    private int records = 1;

    private int recordsTaken;
    private long beganAt;

    Pace(RelativeClock clock) {
        this.clock = clock;
    }

    /** Starts timing, and returns how many records to read. */
    int begin() {
        beganAt = clock.relativeTimeNanos();
        return slots;
    }

    /** Starts timing, and returns how many of a batch's slots to handle. */
    int begin(Batch batch, int from, int to) {
        int limit = Math.min(to, from + begin());
        if (records == Batch.CAPACITY) {
            recordsTaken = limit - from;
            return limit - from;
        }
        recordsTaken = 0;
        int slot = from;
        while (slot < limit && recordsTaken < records) {
            int end = batch.endOfRecords(slot, Math.min(limit, slot + records - recordsTaken));
            recordsTaken += end - slot;
            slot = Math.max(end, slot + 1);
        }
        return slot - from;
    }

    void end(int handled) {
        long nanos = clock.relativeTimeNanos() - beganAt;
        slots = adjusted(slots, handled, nanos);
        records = adjusted(records, recordsTaken, nanos);
    }

    private static int adjusted(int limit, int handled, long nanos) {
        if (nanos > SLOW_NANOS) {
            return (int) Math.max(1, handled * SLOW_NANOS / nanos);
        }
        return nanos < SLOW_NANOS / GROWTH
                ? Math.max(limit, Math.min(Batch.CAPACITY, handled * GROWTH))
                : limit;
    }
}
