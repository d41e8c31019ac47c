package dev.tidemark.flink;

import dev.tidemark.internal.flink.host.HostedMetrics;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.time.RelativeClock;
import org.apache.flink.api.common.eventtime.TimestampAssigner;
import org.apache.flink.api.common.eventtime.TimestampAssignerSupplier;
import org.apache.flink.api.common.eventtime.WatermarkAlignmentParams;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkGeneratorSupplier;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.jspecify.annotations.Nullable;

/** Our strategy as Flink's. Each subtask has a copy, which its partitions' generators share. */
final class StrategyAdapter<T> implements WatermarkStrategy<T> {
    private static final long serialVersionUID = 1L;

    private final dev.tidemark.time.WatermarkStrategy<T> strategy;
    private transient @Nullable MetricGroup metrics;
    private transient @Nullable SubtaskSilence silence;

    StrategyAdapter(dev.tidemark.time.WatermarkStrategy<T> strategy) {
        this.strategy = strategy;
    }

    @Override
    public TimestampAssigner<T> createTimestampAssigner(TimestampAssignerSupplier.Context context) {
        MetricGroup own = new HostedMetrics(context.getMetricGroup());
        return strategy.createTimestampAssigner(() -> own)::extractTimestamp;
    }

    @Override
    public WatermarkGenerator<T> createWatermarkGenerator(
            WatermarkGeneratorSupplier.Context context) {
        if (metrics == null) {
            metrics = HostedMetrics.sharingCounters(context.getMetricGroup());
            silence = strategy.getQuietAdvance().map(SubtaskSilence::new).orElse(null);
        }
        RelativeClock activity = new ActivityClock(context.getInputActivityClock());
        return new GeneratorAdapter<>(
                strategy.createWatermarkGenerator(new Surroundings(metrics, activity)),
                silence == null ? null : silence.join(activity));
    }

    @Override
    public WatermarkAlignmentParams getAlignmentParameters() {
        var ours = strategy.getAlignmentParameters();
        return ours.isEnabled()
                ? new WatermarkAlignmentParams(
                        ours.getMaxAllowedWatermarkDrift(),
                        ours.getWatermarkGroup(),
                        ours.getUpdateInterval())
                : WatermarkAlignmentParams.WATERMARK_ALIGNMENT_DISABLED;
    }

    private record Surroundings(MetricGroup getMetricGroup, RelativeClock getInputActivityClock)
            implements dev.tidemark.time.WatermarkGeneratorSupplier.Context {}

    private record ActivityClock(org.apache.flink.util.clock.RelativeClock flink)
            implements RelativeClock {
        @Override
        public long relativeTimeMillis() {
            return flink.relativeTimeMillis();
        }

        @Override
        public long relativeTimeNanos() {
            return flink.relativeTimeNanos();
        }
    }
}
