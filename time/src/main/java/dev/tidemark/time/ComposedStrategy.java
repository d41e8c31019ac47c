package dev.tidemark.time;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A base strategy with the parts that the {@code with} methods have set. The generator is built in
 * one fixed order, so the order of those calls does not matter. Parts are set only on a fresh copy.
 */
final class ComposedStrategy<T> implements WatermarkStrategy<T> {
    private static final long serialVersionUID = 1L;

    private final WatermarkStrategy<T> base;

    @Nullable TimestampAssignerSupplier<T> assigner;
    @Nullable WatermarkAlignmentParams alignment;
    @Nullable Duration idleTimeout;
    @Nullable Duration quietWait;
    @Nullable Duration maxJump;
    @Nullable ProducerSelector<T> producer;
    Duration forgetAfter = Duration.ZERO;

    private ComposedStrategy(WatermarkStrategy<T> base) {
        this.base = base;
    }

    /** A new strategy that does the same as the given one. */
    static <T> ComposedStrategy<T> copyOf(WatermarkStrategy<T> strategy) {
        if (!(strategy instanceof ComposedStrategy<T> original)) {
            return new ComposedStrategy<>(strategy);
        }
        ComposedStrategy<T> copy = new ComposedStrategy<>(original.base);
        copy.assigner = original.assigner;
        copy.alignment = original.alignment;
        copy.idleTimeout = original.idleTimeout;
        copy.quietWait = original.quietWait;
        copy.maxJump = original.maxJump;
        copy.producer = original.producer;
        copy.forgetAfter = original.forgetAfter;
        return copy;
    }

    @Override
    public WatermarkGenerator<T> createWatermarkGenerator(
            WatermarkGeneratorSupplier.Context context) {
        WatermarkGenerator<T> generator =
                producer == null
                        ? base.createWatermarkGenerator(context)
                        : new PerProducerWatermarks<>(base, context, producer, forgetAfter);
        // Outside the producers, or one wrong timestamp would make all the others be forgotten.
        if (maxJump != null) {
            generator = new FutureGuard<>(generator, maxJump, context);
        }
        // Outermost: any record is a sign of life, and engines recognise this one by its class.
        if (idleTimeout != null) {
            generator =
                    new WatermarksWithIdleness<>(
                            generator, idleTimeout, context.getInputActivityClock());
        }
        return generator;
    }

    @Override
    public TimestampAssigner<T> createTimestampAssigner(TimestampAssignerSupplier.Context context) {
        return (assigner == null ? base : assigner).createTimestampAssigner(context);
    }

    @Override
    public WatermarkAlignmentParams getAlignmentParameters() {
        return alignment == null ? base.getAlignmentParameters() : alignment;
    }

    @Override
    public Optional<Duration> getQuietAdvance() {
        return quietWait == null ? base.getQuietAdvance() : Optional.of(quietWait);
    }
}
