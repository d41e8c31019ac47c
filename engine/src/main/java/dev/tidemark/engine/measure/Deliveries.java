package dev.tidemark.engine.measure;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.time.WatermarkGenerator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one subtask of a source or an assigner has delivered. Timestamps are sampled, a few from
 * each batch, so the true range may be a little wider.
 */
public final class Deliveries {
    private static final int SAMPLES_PER_BATCH = 4;

    private final long openedNanos;
    private final LongConsumer onFirstTimestamp;
    private long lastRecordNanos;
    private long earliest = Long.MAX_VALUE;
    private long newest = Long.MIN_VALUE;
    private long recent = Long.MIN_VALUE;
    private volatile @Nullable WatermarkGenerator<?> generator;

    Deliveries(long openedNanos, LongConsumer onFirstTimestamp) {
        this.openedNanos = openedNanos;
        this.lastRecordNanos = openedNanos;
        this.onFirstTimestamp = onFirstTimestamp;
    }

    void add(Batch batch, int from, int to, long nowNanos) {
        lastRecordNanos = nowNanos;
        int stride = Math.max(1, (to - from) / SAMPLES_PER_BATCH);
        for (int slot = from; slot < to; slot += stride) {
            // Watermarks may alternate with records in step with the stride, or trail them.
            sample(batch, batch.recordUpTo(from, slot));
        }
        sample(batch, batch.recordUpTo(from, to - 1));
    }

    private void sample(Batch batch, int slot) {
        if (!batch.isTimedRecord(slot)) {
            return;
        }
        boolean isFirst = !hasTimestamps();
        recent = batch.time(slot);
        earliest = Math.min(earliest, recent);
        newest = Math.max(newest, recent);
        if (isFirst) {
            onFirstTimestamp.accept(recent);
        }
    }

    /** Notes an assigner's generator, or with null lets go of it. */
    public void setGenerator(@Nullable WatermarkGenerator<?> current) {
        generator = current;
    }

    public @Nullable WatermarkGenerator<?> generator() {
        return generator;
    }

    public long openedNanos() {
        return openedNanos;
    }

    /** When it last delivered, or else when it was opened. */
    public long lastRecordNanos() {
        return lastRecordNanos;
    }

    public boolean hasTimestamps() {
        return newest != Long.MIN_VALUE;
    }

    public long earliest() {
        return earliest;
    }

    public long newest() {
        return newest;
    }

    /** The timestamp of one of the last records. */
    public long recent() {
        return recent;
    }
}
