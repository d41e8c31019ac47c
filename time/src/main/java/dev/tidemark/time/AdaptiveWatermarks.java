package dev.tidemark.time;

import java.time.Duration;
import java.util.List;

/**
 * Trails the largest timestamp by the bound that a given share of the recent records kept to. The
 * watermark is worked out with each record, so it does not depend on when it is asked for.
 */
final class AdaptiveWatermarks<T> implements WatermarkGenerator<T>, OwnGenerator {
    private static final String PART = "completeness";

    private final RecentLags lags;
    private final long maxWaitMillis;
    private long largest = Long.MIN_VALUE;
    private long watermark = Long.MIN_VALUE;

    AdaptiveWatermarks(double share, Duration maxWait) {
        this.lags = new RecentLags(share);
        this.maxWaitMillis = Durations.millis(maxWait);
    }

    @Override
    public void onEvent(T event, long timestamp, WatermarkOutput output) {
        observe(timestamp);
    }

    void observe(long timestamp) {
        largest = Math.max(largest, timestamp);
        long lag = largest - timestamp;
        lags.add(lag < 0 ? Long.MAX_VALUE : lag);
        long bound = Math.min(lags.bound(), maxWaitMillis);
        watermark = Math.max(watermark, Durations.before(Durations.before(largest, bound), 1));
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput output) {
        output.emitWatermark(new Watermark(watermark));
    }

    @Override
    public void save(SavedParts parts) {
        parts.put(PART, largest, watermark, lags.toBytes());
    }

    @Override
    public void restore(SavedParts parts) {
        List<?> saved = parts.get(PART, Long.class, Long.class, byte[].class);
        if (saved != null) {
            largest = (Long) saved.get(0);
            watermark = (Long) saved.get(1);
            lags.addAll((byte[]) saved.get(2));
        }
    }
}
