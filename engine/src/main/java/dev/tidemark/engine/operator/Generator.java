package dev.tidemark.engine.operator;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.job.JumpLog;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkGeneratorSupplier;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.merge.JumpListener;
import dev.tidemark.time.merge.SavedGenerators;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A watermark generator with its output. In repeatable mode it is asked for a watermark after every
 * record instead of on ticks.
 */
public final class Generator {
    private record Context(
            MetricGroup getMetricGroup,
            RelativeClock getInputActivityClock,
            OperatorContext operator,
            List<JumpLog.Listener> guards)
            implements WatermarkGeneratorSupplier.Context, JumpListener.Supplier {
        @Override
        public JumpListener jumpListener() {
            JumpLog.Listener listener =
                    operator.job()
                            .totals()
                            .jumpsOf(operator.node())
                            .newListener(operator.subtask());
            guards.add(listener);
            return listener;
        }
    }

    private final List<JumpLog.Listener> guards = new ArrayList<>();
    private final WatermarkGenerator<Object> own;
    private final WatermarkGenerator<Object> generator;
    private final WatermarkOutput output;
    private final boolean afterEveryRecord;
    private final boolean onTicks;
    private final boolean hasTicks;

    /** Creates the generator of a partition, or with null that of an assigner. */
    public Generator(
            OperatorContext context,
            @Nullable SourcePartition partition,
            WatermarkStrategy<Object> strategy,
            MetricGroup metrics,
            RelativeClock activityClock,
            WatermarkOutput output) {
        own =
                strategy.createWatermarkGenerator(
                        new Context(metrics, activityClock, context, guards));
        this.generator =
                context.job()
                        .harness()
                        .steer(context.node(), context.subtask(), partition, own, output);
        this.output = output;
        this.hasTicks = context.watermarkIntervalMillis() > 0;
        this.afterEveryRecord = context.repeatable();
        this.onTicks = !context.repeatable() || SavedGenerators.dependsOnClock(own);
    }

    public void onRecord(Object record, long timestamp) {
        generator.onEvent(record, timestamp, output);
        if (afterEveryRecord) {
            generator.onPeriodicEmit(output);
        }
    }

    /** Says that the generator will get no more records, and is not saved again. */
    public void retire() {
        for (JumpLog.Listener guard : guards) {
            guard.onEndOfPartition();
        }
    }

    /** What the generator has learned, as plain values. A user's generator gives nothing. */
    public List<Object> save() {
        return SavedGenerators.save(own);
    }

    public void restore(List<Object> saved) {
        SavedGenerators.restore(own, saved);
    }

    /** Reads what {@link #save} gave, from where it was written as one value. */
    @SuppressWarnings("unchecked")
    public static List<Object> readSaved(ValueInput in) {
        return (List<Object>) Objects.requireNonNull(in.readValue());
    }

    /** The generator that the job's strategy made. */
    public WatermarkGenerator<?> own() {
        return own;
    }

    /** Whether ticks come, and a watermark may have to wait for the next. */
    public boolean isAskedOnlyOnTicks() {
        return hasTicks && !afterEveryRecord;
    }

    public void onTick() {
        if (onTicks) {
            generator.onPeriodicEmit(output);
        }
    }
}
