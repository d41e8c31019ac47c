package dev.tidemark.time;

import java.time.Duration;

/**
 * What the factories of {@link WatermarkStrategy} return. These are plain classes because linking
 * and deserializing a lambda or a record would add tens of milliseconds to the start of every job.
 */
final class Strategies {

    private Strategies() {}

    /**
     * Whether the watermarks of the supplier's generators are known to change only with records.
     */
    static boolean ignoresTheClock(WatermarkGeneratorSupplier<?> supplier) {
        return supplier instanceof Monotonous<?>
                || supplier instanceof Bounded<?>
                || supplier instanceof Adaptive<?>
                || supplier instanceof None<?>;
    }

    static final class Monotonous<T> implements WatermarkStrategy<T> {
        private static final long serialVersionUID = 1L;

        @Override
        public WatermarkGenerator<T> createWatermarkGenerator(
                WatermarkGeneratorSupplier.Context context) {
            return new AscendingTimestampsWatermarks<>();
        }
    }

    static final class Bounded<T> implements WatermarkStrategy<T> {
        private static final long serialVersionUID = 1L;

        private final Duration bound;

        Bounded(Duration bound) {
            this.bound = bound;
        }

        @Override
        public WatermarkGenerator<T> createWatermarkGenerator(
                WatermarkGeneratorSupplier.Context context) {
            return new BoundedOutOfOrdernessWatermarks<>(bound);
        }
    }

    static final class None<T> implements WatermarkStrategy<T> {
        private static final long serialVersionUID = 1L;

        @Override
        public WatermarkGenerator<T> createWatermarkGenerator(
                WatermarkGeneratorSupplier.Context context) {
            return new NoWatermarksGenerator<>();
        }
    }

    static final class Supplied<T> implements WatermarkStrategy<T> {
        private static final long serialVersionUID = 1L;

        private final WatermarkGeneratorSupplier<T> supplier;

        Supplied(WatermarkGeneratorSupplier<T> supplier) {
            this.supplier = supplier;
        }

        @Override
        public WatermarkGenerator<T> createWatermarkGenerator(
                WatermarkGeneratorSupplier.Context context) {
            return supplier.createWatermarkGenerator(context);
        }
    }

    static final class Adaptive<T> implements WatermarkStrategy<T> {
        private static final long serialVersionUID = 1L;

        private final double share;
        private final Duration maxWait;

        Adaptive(double share, Duration maxWait) {
            this.share = share;
            this.maxWait = maxWait;
        }

        @Override
        public WatermarkGenerator<T> createWatermarkGenerator(
                WatermarkGeneratorSupplier.Context context) {
            return new AdaptiveWatermarks<>(share, maxWait);
        }
    }
}
