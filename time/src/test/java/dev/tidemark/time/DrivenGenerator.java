package dev.tidemark.time;

import dev.tidemark.internal.metrics.InMemoryMetricGroup;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.time.merge.SavedGenerators;
import java.util.ArrayList;
import java.util.List;

/** One partition's generator, asked after every record, with the highest watermark that it gave. */
final class DrivenGenerator implements WatermarkOutput, WatermarkGeneratorSupplier.Context {
    final ManualClock clock = new ManualClock();

    private final InMemoryMetricGroup metrics = new InMemoryMetricGroup();
    private final WatermarkStrategy<Reading> strategy;

    WatermarkGenerator<Reading> generator;
    long watermark = Long.MIN_VALUE;
    long lastEmitted = Long.MIN_VALUE;
    boolean idle;

    /** The records that were not ahead of the watermark when they came. */
    int behind;

    DrivenGenerator(WatermarkStrategy<Reading> strategy) {
        this.strategy = strategy;
        this.generator = strategy.createWatermarkGenerator(this);
    }

    /** Gives the watermark after the record. */
    long push(Reading reading) {
        if (reading.time() <= watermark) {
            behind++;
        }
        generator.onEvent(reading, reading.time(), this);
        return tick();
    }

    /** Gives the watermark after the last record. */
    long push(String device, long... times) {
        for (long time : times) {
            push(Reading.at(device, time));
        }
        return watermark;
    }

    /** Gives the watermark after each record. */
    List<Long> pushAll(List<Reading> readings) {
        List<Long> watermarks = new ArrayList<>();
        for (Reading reading : readings) {
            watermarks.add(push(reading));
        }
        return watermarks;
    }

    long tick() {
        generator.onPeriodicEmit(this);
        return watermark;
    }

    void saveAndRestore() {
        List<Object> saved = SavedGenerators.save(generator);
        generator = strategy.createWatermarkGenerator(this);
        SavedGenerators.restore(generator, saved);
    }

    long tooFarAhead() {
        return ((Counter)
                        metrics.allMetrics().stream()
                                .filter(entry -> entry.name().equals("numRecordsTooFarAhead"))
                                .findAny()
                                .orElseThrow()
                                .metric())
                .getCount();
    }

    @Override
    public void emitWatermark(Watermark next) {
        lastEmitted = next.getTimestamp();
        watermark = Math.max(watermark, lastEmitted);
        idle = false;
    }

    @Override
    public void markIdle() {
        idle = true;
    }

    @Override
    public void markActive() {
        idle = false;
    }

    @Override
    public MetricGroup getMetricGroup() {
        return metrics;
    }

    @Override
    public RelativeClock getInputActivityClock() {
        return clock;
    }
}
