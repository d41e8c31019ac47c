package dev.tidemark.time.merge;

import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Moves the event time of one source on while all its input is read up and silent: after the wait,
 * it is its last value plus the time since the last record. It counts only up to the moment at
 * which every reader is known to have been read up, and never goes back. All readers share one.
 *
 * <p>The last value is the least watermark of the active partitions, leaving out those that have
 * never had one. If there is no such partition, it is the largest of the idle or finished ones.
 */
public final class QuietAdvance {
    private final long waitNanos;
    private final List<QuietInput> own;
    private final List<QuietInput> upstream;
    private final List<QuietInput> alongside;
    private long reached = Long.MIN_VALUE;

    /** Time is {@code anchor} at {@code anchorNanos}, in the silence after {@code anchorRecord}. */
    private long anchor = Long.MIN_VALUE;

    private long anchorNanos;
    private long anchorRecordNanos;

    /** For a source that depends on no other. */
    public QuietAdvance(long waitNanos, List<QuietInput> own) {
        this(waitNanos, own, List.of(), List.of());
    }

    /**
     * For one step of a job.
     *
     * @param own the readers whose time is moved
     * @param upstream readers whose records are on their way to those; they must be silent too
     * @param alongside readers whose records meet theirs; time stands while they have a backlog
     */
    public QuietAdvance(
            long waitNanos,
            List<QuietInput> own,
            List<QuietInput> upstream,
            List<QuietInput> alongside) {
        this.waitNanos = waitNanos;
        this.own = List.copyOf(own);
        this.upstream = List.copyOf(upstream);
        this.alongside = List.copyOf(alongside);
    }

    /** How far silence has moved time, by the latest reports, or {@code Long.MIN_VALUE}. */
    public synchronized long watermark() {
        long upTo =
                Math.min(readUpAsOf(own), Math.min(readUpAsOf(upstream), readUpAsOf(alongside)));
        long lastRecord = Long.MIN_VALUE;
        long since = Long.MIN_VALUE;
        long least = Long.MAX_VALUE;
        long largest = Long.MIN_VALUE;
        for (QuietInput input : own) {
            QuietInput.Report report = input.report();
            if (report != null) {
                lastRecord = Math.max(lastRecord, report.lastRecordNanos());
                since = Math.max(since, report.quietSinceNanos());
                least = Math.min(least, report.least());
                largest = Math.max(largest, report.largest());
            }
        }
        for (QuietInput input : upstream) {
            QuietInput.Report report = input.report();
            since = report == null ? since : Math.max(since, report.quietSinceNanos());
        }
        long last = least < Long.MAX_VALUE ? least : largest;
        if (upTo > since && upTo < Long.MAX_VALUE && upTo - since >= waitNanos) {
            advance(last, lastRecord, upTo);
        }
        return reached;
    }

    private void advance(long last, long lastRecordNanos, long upToNanos) {
        if (anchor == Long.MIN_VALUE || lastRecordNanos != anchorRecordNanos) {
            anchor = Math.max(reached, last);
            anchorNanos = lastRecordNanos;
            anchorRecordNanos = lastRecordNanos;
        }
        if (anchor == Long.MIN_VALUE) {
            return;
        }
        long elapsed = TimeUnit.NANOSECONDS.toMillis(upToNanos - anchorNanos);
        // Silence is not the end of input.
        long moved = Math.min(anchor, Long.MAX_VALUE - 1 - Math.max(0, elapsed)) + elapsed;
        if (last > moved) {
            // Idleness, or a generator that follows the clock, has overtaken the silence.
            anchor = last;
            anchorNanos = upToNanos;
        }
        reached = Math.max(reached, moved);
    }

    private static long readUpAsOf(List<QuietInput> inputs) {
        long earliest = Long.MAX_VALUE;
        for (QuietInput input : inputs) {
            QuietInput.Report report = input.report();
            earliest =
                    Math.min(earliest, report == null ? Long.MIN_VALUE : report.readUpAsOfNanos());
        }
        return earliest;
    }
}
