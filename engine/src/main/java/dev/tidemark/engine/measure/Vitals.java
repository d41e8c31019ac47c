package dev.tidemark.engine.measure;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.time.RelativeClock;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one subtask of one operator. Only its task writes them. They are plain fields,
 * published by the release store that follows each batch, so a reader asks {@link #isBusy} first
 * and may still find some figures a batch ahead of others.
 */
public final class Vitals implements Output.Observer {
    /** The deadline of an operator that waits for no watermark. */
    public static final long NO_DEADLINE = Long.MAX_VALUE;

    private final RelativeClock clock;
    private final AtomicBoolean busy = new AtomicBoolean();
    private final @Nullable Deliveries deliveries;

    private long recordsIn;
    private long recordsOut;
    private long inputWatermark = Long.MIN_VALUE;
    private long outputWatermark = Long.MIN_VALUE;
    private boolean idle;
    private boolean saturated;
    private long openWindows;
    private long stateEntries;
    private long deadline = NO_DEADLINE;
    private long watermarkMovedNanos;
    private long waitingSinceNanos;

    Vitals(RelativeClock clock, @Nullable Deliveries deliveries) {
        this.clock = clock;
        this.deliveries = deliveries;
        watermarkMovedNanos = clock.relativeTimeNanos();
    }

    /** Says whether the operator's own code is running, as opposed to that of any other. */
    public void setBusy(boolean running) {
        busy.lazySet(running);
    }

    /** Says whether the operator takes no input, because it has too much under way. */
    public void setSaturated(boolean full) {
        saturated = full;
    }

    public void setInput(long records, long watermark) {
        recordsIn = records;
        inputWatermark = watermark;
    }

    /** Says what a keyed operator holds, before {@link #setInput} is told the same watermark. */
    public void setHoldings(long windows, long entries, long nextDeadline, long watermark) {
        if (watermark != inputWatermark) {
            watermarkMovedNanos = clock.relativeTimeNanos();
        }
        if (deadline == NO_DEADLINE && nextDeadline != NO_DEADLINE) {
            waitingSinceNanos = clock.relativeTimeNanos();
        }
        openWindows = windows;
        stateEntries = entries;
        deadline = nextDeadline;
    }

    @Override
    public boolean beforePush(
            Batch batch, int from, int to, int records, long watermark, boolean isIdle) {
        if (deliveries != null && records > 0) {
            deliveries.add(batch, from, to, clock.relativeTimeNanos());
        }
        recordsOut += records;
        outputWatermark = Math.max(outputWatermark, watermark);
        idle = isIdle;
        boolean wasBusy = busy.get();
        busy.lazySet(false);
        return wasBusy;
    }

    @Override
    public void afterPush(boolean wasBusy) {
        busy.lazySet(wasBusy);
    }

    /** Whether the operator is at work, or is waiting for work that it has begun. */
    public boolean isBusy() {
        return busy.get() || saturated;
    }

    public long recordsIn() {
        return recordsIn;
    }

    public long recordsOut() {
        return recordsOut;
    }

    public long inputWatermark() {
        return inputWatermark;
    }

    public long outputWatermark() {
        return outputWatermark;
    }

    public boolean isIdle() {
        return idle;
    }

    public long openWindows() {
        return openWindows;
    }

    public long stateEntries() {
        return stateEntries;
    }

    /** The watermark at which something is next due, or {@link #NO_DEADLINE}. */
    public long deadline() {
        return deadline;
    }

    /** When a keyed operator's watermark last moved, or else when it was made. */
    public long watermarkMovedNanos() {
        return watermarkMovedNanos;
    }

    /** Since when it has had some deadline without a break. */
    public long waitingSinceNanos() {
        return waitingSinceNanos;
    }

    /** Null unless the operator is one where event time is made. */
    public @Nullable Deliveries deliveries() {
        return deliveries;
    }
}
