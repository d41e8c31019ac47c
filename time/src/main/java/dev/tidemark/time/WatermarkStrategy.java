package dev.tidemark.time;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/**
 * Says where a stream's timestamps come from and how its watermarks are made. Start with a factory
 * and add to it:
 *
 * <pre>{@code
 * WatermarkStrategy.<Order>forBoundedOutOfOrderness(Duration.ofSeconds(5))
 *         .withTimestampAssigner((order, previous) -> order.placedAtMillis())
 *         .withIdleness(Duration.ofMinutes(1));
 * }</pre>
 *
 * <p>Each {@code with} method returns a new strategy that keeps the other parts of this one, so
 * they combine in any order, and the last call of a kind wins, except that of two idle timeouts the
 * shorter acts. Every subtask works on its own serialized copy of the strategy.
 *
 * @param <T> the type of the records
 */
public interface WatermarkStrategy<T>
        extends TimestampAssignerSupplier<T>, WatermarkGeneratorSupplier<T> {

    /** For timestamps that never decrease within a partition. */
    static <T> WatermarkStrategy<T> forMonotonousTimestamps() {
        return new Strategies.Monotonous<>();
    }

    /**
     * For records that are at most the given time behind an earlier record of their partition.
     * Results wait that much longer. A negative bound fails the job when it starts.
     *
     * @see BoundedOutOfOrdernessWatermarks
     */
    static <T> WatermarkStrategy<T> forBoundedOutOfOrderness(Duration maxOutOfOrderness) {
        return new Strategies.Bounded<>(
                Objects.requireNonNull(maxOutOfOrderness, "maxOutOfOrderness is null."));
    }

    /**
     * For disorder that is not known in advance, or that changes. The bound is measured on each
     * partition's latest records, so that about the given share of them is ahead of the watermark.
     * It starts at zero, grows with a burst of delayed records and shrinks again afterwards: for a
     * share of 0.99, within 1,000 records. No clock is read.
     *
     * @param share above 0 and at most 1, such as 0.99
     * @param maxWait the longest that the bound may become
     * @throws IllegalArgumentException if the share is out of range or the wait is negative
     */
    static <T> WatermarkStrategy<T> forCompleteness(double share, Duration maxWait) {
        if (!(share > 0 && share <= 1)) {
            throw new IllegalArgumentException(
                    "share is " + share + ". Give a number above 0 and at most 1, such as 0.99.");
        }
        return new Strategies.Adaptive<>(share, Durations.notNegative(maxWait, "maxWait"));
    }

    /** Makes watermarks with generators of your own. */
    static <T> WatermarkStrategy<T> forGenerator(WatermarkGeneratorSupplier<T> generatorSupplier) {
        return new Strategies.Supplied<>(
                Objects.requireNonNull(generatorSupplier, "generatorSupplier is null."));
    }

    /** Makes no watermarks, so event time moves only when the input ends. */
    static <T> WatermarkStrategy<T> noWatermarks() {
        return new Strategies.None<>();
    }

    @Override
    WatermarkGenerator<T> createWatermarkGenerator(WatermarkGeneratorSupplier.Context context);

    /** Creates the assigner for one subtask. By default records keep the timestamps they have. */
    @Override
    default TimestampAssigner<T> createTimestampAssigner(
            TimestampAssignerSupplier.Context context) {
        return new RecordTimestampAssigner<>();
    }

    /** What {@link #withWatermarkAlignment} has set. By default alignment is disabled. */
    default WatermarkAlignmentParams getAlignmentParameters() {
        return WatermarkAlignmentParams.WATERMARK_ALIGNMENT_DISABLED;
    }

    /** The wait that {@link #withQuietAdvance} has set, if any. */
    default Optional<Duration> getQuietAdvance() {
        return Optional.empty();
    }

    /** Replaces the assigner with supplied ones, which may register metrics. */
    default WatermarkStrategy<T> withTimestampAssigner(
            TimestampAssignerSupplier<T> timestampAssigner) {
        ComposedStrategy.Parts<T> next = new ComposedStrategy.Parts<>(this);
        next.assigner =
                Objects.requireNonNull(timestampAssigner, "The timestamp assigner is null.");
        return new ComposedStrategy<>(next);
    }

    /** Replaces the assigner, as in {@code (event, previous) -> event.millis()}. */
    default WatermarkStrategy<T> withTimestampAssigner(
            SerializableTimestampAssigner<T> timestampAssigner) {
        return withTimestampAssigner(TimestampAssignerSupplier.of(timestampAssigner));
    }

    /**
     * Lets event time go on without an input that has been silent for longer than the timeout, by
     * the wall clock. What that input sends afterwards may be late. Silence is checked once per
     * auto-watermark interval, and so never if the interval is 0. A partition is silent only while
     * it is known to be read up: not while it has a backlog, cannot be reached or is paused.
     *
     * @throws IllegalArgumentException unless the timeout is positive
     * @see WatermarksWithIdleness
     */
    default WatermarkStrategy<T> withIdleness(Duration idleTimeout) {
        ComposedStrategy.Parts<T> next = new ComposedStrategy.Parts<>(this);
        Duration timeout = Durations.positive(idleTimeout, "idleTimeout");
        if (next.idleTimeout == null || timeout.compareTo(next.idleTimeout) < 0) {
            next.idleTimeout = timeout;
        }
        return new ComposedStrategy<>(next);
    }

    /**
     * Lets the last windows of a quiet stream close without another record. Once all partitions are
     * known to be read up and have been silent for the wait, the watermark is its last value plus
     * the time since the last record. It goes on from the data, not from today's date, and stands
     * while any source whose records meet this stream's has a backlog or cannot be reached.
     *
     * <p>This bets that event time passes like the clock, so records that were held up before they
     * reached the source may be late. A stream that has never had a watermark gets none.
     *
     * @throws IllegalArgumentException unless the wait is positive
     */
    default WatermarkStrategy<T> withQuietAdvance(Duration wait) {
        ComposedStrategy.Parts<T> next = new ComposedStrategy.Parts<>(this);
        next.quietWait = Durations.positive(wait, "wait");
        return new ComposedStrategy<>(next);
    }

    /**
     * Keeps a timestamp from the future from making the other records late. A record that is more
     * than the tolerance ahead of the rest of its partition moves the watermark only if the next
     * three are that far ahead too. Otherwise it is counted in the metric {@code
     * numRecordsTooFarAhead} and reported. Either way it stays in the stream.
     *
     * <p>A partition's first record moves the watermark only when the second has come. With {@link
     * #withWatermarkPer}, one producer among several needs a hundred records in a row to move time
     * by itself. No clock is read, so a replay behaves like the live run.
     *
     * @param tolerance well above the usual step from one timestamp to the next
     * @throws IllegalArgumentException unless the tolerance is positive
     */
    default WatermarkStrategy<T> withMaxJump(Duration tolerance) {
        ComposedStrategy.Parts<T> next = new ComposedStrategy.Parts<>(this);
        next.maxJump = Durations.positive(tolerance, "tolerance");
        return new ComposedStrategy<>(next);
    }

    /**
     * Makes a watermark for each device, host or other producer within a partition, and takes the
     * least. Producers that are each in order then need no bound, however they are interleaved.
     *
     * <p>A producer counts from its first record. Time does not go back for one that is new or has
     * returned: it stands until that producer has caught up, whose records may meanwhile be late.
     *
     * @param forgetAfter a producer whose largest timestamp trails the partition's by more than
     *     this no longer holds time back, and takes no memory
     * @throws IllegalArgumentException unless {@code forgetAfter} is positive
     */
    default WatermarkStrategy<T> withWatermarkPer(
            ProducerSelector<T> producer, Duration forgetAfter) {
        ComposedStrategy.Parts<T> next = new ComposedStrategy.Parts<>(this);
        next.producer = Objects.requireNonNull(producer, "The producer selector is null.");
        next.forgetAfter = Durations.positive(forgetAfter, "forgetAfter");
        return new ComposedStrategy<>(next);
    }

    /**
     * As {@link #withWatermarkAlignment(String, Duration, Duration)}, with an interval of a second.
     */
    default WatermarkStrategy<T> withWatermarkAlignment(
            String watermarkGroup, Duration maxAllowedWatermarkDrift) {
        return withWatermarkAlignment(
                watermarkGroup, maxAllowedWatermarkDrift, Duration.ofSeconds(1));
    }

    /**
     * Pauses each partition while its watermark is more than the drift ahead of the least in the
     * group, over all sources of the job that name it. A backfill then keeps few windows open. Idle
     * and finished partitions hold nobody back. It acts only on a source made by {@code
     * fromSource}, whose generators are then asked for a watermark after every record.
     *
     * @param updateInterval an upper bound only: within one JVM the limit follows at once
     * @throws IllegalArgumentException if the drift is negative or the interval is not positive
     */
    default WatermarkStrategy<T> withWatermarkAlignment(
            String watermarkGroup, Duration maxAllowedWatermarkDrift, Duration updateInterval) {
        Duration drift =
                Durations.notNegative(maxAllowedWatermarkDrift, "maxAllowedWatermarkDrift");
        Duration interval = Durations.positive(updateInterval, "updateInterval");
        ComposedStrategy.Parts<T> next = new ComposedStrategy.Parts<>(this);
        next.alignment =
                new WatermarkAlignmentParams(
                        Durations.millis(drift), watermarkGroup, Durations.millis(interval));
        return new ComposedStrategy<>(next);
    }
}
