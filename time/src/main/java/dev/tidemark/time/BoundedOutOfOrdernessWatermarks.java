package dev.tidemark.time;

import java.time.Duration;

/**
 * Trails the largest timestamp seen by a fixed bound. The watermark is {@code largest - bound - 1},
 * so a record that is exactly the bound behind is still on time.
 *
 * @param <T> the type of the records
 */
public class BoundedOutOfOrdernessWatermarks<T> implements WatermarkGenerator<T> {
    private final long boundMillis;
    private long largestTimestamp;

    /**
     * Creates a generator for records that are at most the given time behind an earlier one.
     *
     * @throws IllegalArgumentException if the bound is negative
     */
    public BoundedOutOfOrdernessWatermarks(Duration maxOutOfOrderness) {
        this.boundMillis =
                Durations.millis(Durations.notNegative(maxOutOfOrderness, "maxOutOfOrderness"));
        // The least value from which the bound can be taken without wrapping round.
        this.largestTimestamp = Long.MIN_VALUE + boundMillis + 1;
    }

    @Override
    public void onEvent(T event, long eventTimestamp, WatermarkOutput output) {
        observe(eventTimestamp);
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput output) {
        output.emitWatermark(new Watermark(largestTimestamp - boundMillis - 1));
    }

    final void observe(long timestamp) {
        largestTimestamp = Math.max(largestTimestamp, timestamp);
    }

    final boolean hasTimestamp() {
        return largestTimestamp > Long.MIN_VALUE + boundMillis + 1;
    }

    final long largestTimestamp() {
        return largestTimestamp;
    }
}
