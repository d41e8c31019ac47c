package dev.tidemark.internal.flink.source;

import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.TimestampAssignerSupplier;
import dev.tidemark.time.WatermarkGeneratorSupplier;
import dev.tidemark.time.merge.JumpListener;
import java.util.function.LongConsumer;

/** What a strategy is told when it makes its assigner and generators. */
record GeneratorContext(
        MetricGroup getMetricGroup,
        RelativeClock getInputActivityClock,
        LongConsumer recordsTooFarAhead)
        implements WatermarkGeneratorSupplier.Context,
                TimestampAssignerSupplier.Context,
                JumpListener.Supplier,
                JumpListener {
    @Override
    public JumpListener jumpListener() {
        return this;
    }

    @Override
    public void onTooFarAhead(long timestamp, long restOfPartition) {
        recordsTooFarAhead.accept(1);
    }

    @Override
    public void onUndecided(int change) {
        recordsTooFarAhead.accept(change);
    }
}
