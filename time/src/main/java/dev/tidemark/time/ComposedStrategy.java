package dev.tidemark.time;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A base strategy with the parts that the {@code with} methods have set. The generator is built in
 * one fixed order, so the order of those calls does not matter. Its fields are final, which lets an
 * engine share it among subtasks without the cost of serializing it.
 */
final class ComposedStrategy<T> implements WatermarkStrategy<T> {
    private static final long serialVersionUID = 1L;

    private final WatermarkStrategy<T> base;
    private final @Nullable TimestampAssignerSupplier<T> assigner;
    private final @Nullable WatermarkAlignmentParams alignment;
    private final @Nullable Duration idleTimeout;
    private final @Nullable Duration quietWait;
    private final @Nullable Duration maxJump;
    private final @Nullable ProducerSelector<T> producer;
    private final Duration forgetAfter;

    /** The parts of a strategy, to be changed and composed anew. */
    static final class Parts<T> {
        private final WatermarkStrategy<T> base;
        @Nullable TimestampAssignerSupplier<T> assigner;
        @Nullable WatermarkAlignmentParams alignment;
        @Nullable Duration idleTimeout;
        @Nullable Duration quietWait;
        @Nullable Duration maxJump;
        @Nullable ProducerSelector<T> producer;
        Duration forgetAfter = Duration.ZERO;

        Parts(WatermarkStrategy<T> strategy) {
            if (!(strategy instanceof ComposedStrategy<T> composed)) {
                base = strategy;
                return;
            }
            base = composed.base;
            assigner = composed.assigner;
            alignment = composed.alignment;
            idleTimeout = composed.idleTimeout;
            quietWait = composed.quietWait;
            maxJump = composed.maxJump;
            producer = composed.producer;
            forgetAfter = composed.forgetAfter;
        }
    }

    ComposedStrategy(Parts<T> parts) {
        base = parts.base;
        assigner = parts.assigner;
        alignment = parts.alignment;
        idleTimeout = parts.idleTimeout;
        quietWait = parts.quietWait;
        maxJump = parts.maxJump;
        producer = parts.producer;
        forgetAfter = parts.forgetAfter;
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
