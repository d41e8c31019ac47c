package dev.tidemark.time;

import dev.tidemark.internal.metrics.InMemoryMetricGroup;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.time.merge.Alignment;
import dev.tidemark.time.merge.AlignmentGroup;
import dev.tidemark.time.merge.JumpListener;
import dev.tidemark.time.merge.PartitionWatermarks;
import dev.tidemark.time.merge.QuietAdvance;
import dev.tidemark.time.merge.QuietInput;
import dev.tidemark.time.merge.Silence;
import dev.tidemark.time.merge.TimeListener;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Event time for a loop of your own, such as one round a {@code KafkaConsumer}. It runs a {@link
 * WatermarkStrategy} on each partition, with all its controls, and merges the watermarks.
 *
 * <pre>{@code
 * for (var record : consumer.poll(timeout)) {
 *     var partition = new TopicPartition(record.topic(), record.partition());
 *     long timestamp = time.onRecord(partition, record.value(), record.timestamp());
 *     if (!time.isLate(timestamp)) {
 *         addToWindow(record, timestamp);
 *     }
 * }
 * closeWindowsUpTo(time.tick());
 * }</pre>
 *
 * <p>The watermark and the pauses change only in {@link #tick}. Idleness, quiet advance and
 * alignment need {@link #onBacklog} as well. A tracker knows only its own partitions, whatever the
 * name of its alignment group. It starts no thread, and is for one thread at a time.
 *
 * @param <P> what names a partition, such as Kafka's {@code TopicPartition}
 * @param <T> the type of the records
 */
public final class EventTimeTracker<P, T> {
    private final WatermarkStrategy<T> strategy;
    private final RelativeClock clock;
    private final MetricGroup metrics = new InMemoryMetricGroup();
    private final TimestampAssigner<T> assigner;
    private final PartitionWatermarks merge = new PartitionWatermarks(TimeListener.NONE);
    private final Map<P, Tracked> partitions = new LinkedHashMap<>();
    private final @Nullable Alignment<P> alignment;
    private final Set<P> paused = new LinkedHashSet<>();
    private final QuietInput quietInput;
    private final @Nullable QuietAdvance quietAdvance;

    private long watermark = Long.MIN_VALUE;
    private long recordsTooFarAhead;
    private boolean recordsSinceTick;

    /** Creates a tracker with no partition, which measures silence on the system's clock. */
    public EventTimeTracker(WatermarkStrategy<T> strategy) {
        this(strategy, SystemClock.getInstance());
    }

    /** Creates a tracker with no partition, which measures silence on the given clock. */
    public EventTimeTracker(WatermarkStrategy<T> strategy, RelativeClock clock) {
        this.strategy = Objects.requireNonNull(strategy, "The strategy is null.");
        this.clock = Objects.requireNonNull(clock, "The clock is null.");
        assigner = strategy.createTimestampAssigner(() -> metrics);
        Optional<Duration> wait = strategy.getQuietAdvance();
        long waitNanos = wait.map(Durations::nanos).orElse(Long.MAX_VALUE);
        quietInput = new QuietInput(clock.relativeTimeNanos());
        quietAdvance = wait.isPresent() ? new QuietAdvance(waitNanos, List.of(quietInput)) : null;
        WatermarkAlignmentParams aligned = strategy.getAlignmentParameters();
        alignment =
                aligned.isEnabled()
                        ? new Alignment<>(
                                new AlignmentGroup().join(aligned.getWatermarkGroup()),
                                aligned.getMaxAllowedWatermarkDrift(),
                                waitNanos)
                        : null;
    }

    /**
     * Adds the partitions that are not assigned yet. Each holds time still from now until it has
     * caught up or is idle. Time does not go back for it, so its first records may be late.
     */
    public void assign(Collection<? extends P> added) {
        for (P partition : added) {
            partitions.computeIfAbsent(partition, Tracked::new);
        }
    }

    /** Forgets those of the partitions that are assigned. With none left, time stands still. */
    public void revoke(Collection<? extends P> removed) {
        // Taken one by one, the furthest ahead could be left alone for a moment and set the time.
        merge.deferring(() -> List.copyOf(removed).forEach(this::forget));
    }

    private void forget(P partition) {
        Tracked tracked = partitions.remove(partition);
        if (tracked != null) {
            tracked.time.finish();
            paused.remove(partition);
            if (tracked.aligned != null) {
                tracked.aligned.finish();
            }
        }
    }

    /**
     * Takes note of a record, and returns the timestamp that the strategy gives it.
     *
     * @param sourceTimestamp the one it came with, or {@link TimestampAssigner#NO_TIMESTAMP}
     * @throws IllegalArgumentException if the partition is not assigned
     */
    public long onRecord(P partition, T record, long sourceTimestamp) {
        Tracked tracked = tracked(partition);
        long timestamp = assigner.extractTimestamp(record, sourceTimestamp);
        recordsSinceTick = true;
        tracked.silence.onRecord();
        tracked.generator.onEvent(record, timestamp, tracked.time);
        return timestamp;
    }

    /**
     * Takes note of what is left to read in a partition, beyond the records given to {@link
     * #onRecord}. Silence is counted only between reports that nothing is, so report again and
     * again. An empty poll proves nothing: compare a fresh end offset with the position.
     *
     * @throws IllegalArgumentException if the partition is not assigned
     */
    public void onBacklog(P partition, Backlog backlog) {
        Tracked tracked = tracked(partition);
        if (!paused.contains(partition)) {
            tracked.silence.onNothingRead(backlog, clock.relativeTimeNanos(), 0);
        }
    }

    /**
     * Brings the watermark and the pauses up to date, and returns the watermark. Call it after each
     * poll, even an empty one. It looks at every partition.
     */
    public long tick() {
        merge.deferring(() -> partitions.values().forEach(Tracked::tick));
        watermark = Math.max(watermark, merge.merged());
        if (alignment != null) {
            align(alignment);
        }
        if (quietAdvance != null && !partitions.isEmpty()) {
            advanceQuietly(quietAdvance);
        }
        return watermark;
    }

    private void align(Alignment<P> group) {
        group.refresh();
        for (Tracked tracked : partitions.values()) {
            Objects.requireNonNull(tracked.aligned).update();
        }
        for (P resumed = group.pollResumed(); resumed != null; resumed = group.pollResumed()) {
            paused.remove(resumed);
        }
        for (Tracked tracked : partitions.values()) {
            if (Objects.requireNonNull(tracked.aligned).pauseIfAhead()) {
                paused.add(tracked.partition);
            }
        }
    }

    private void advanceQuietly(QuietAdvance advance) {
        long now = clock.relativeTimeNanos();
        if (recordsSinceTick) {
            recordsSinceTick = false;
            quietInput.onRecords(now);
        }
        QuietInput.Survey survey = quietInput.survey(now);
        for (Tracked tracked : partitions.values()) {
            survey.add(tracked.time, tracked.silence);
        }
        survey.report(merge.merged(), Long.MIN_VALUE);
        watermark = Math.max(watermark, advance.watermark());
    }

    /** The watermark as of the last tick, or {@code Long.MIN_VALUE}. It never goes back. */
    public long watermark() {
        return watermark;
    }

    /**
     * Whether the watermark has reached the time. For a window, ask about its last millisecond: a
     * record that is behind the watermark can still be in time for its window.
     */
    public boolean isLate(long timestamp) {
        return timestamp <= watermark;
    }

    /** A copy of the partitions that alignment wants paused. All others should be read. */
    public Set<P> paused() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(paused));
    }

    /**
     * Whether time goes on without the partition.
     *
     * @throws IllegalArgumentException if the partition is not assigned
     */
    public boolean isIdle(P partition) {
        return tracked(partition).time.isIdle();
    }

    /** How many records {@link WatermarkStrategy#withMaxJump} has found to be too far ahead. */
    public long recordsTooFarAhead() {
        return recordsTooFarAhead;
    }

    private Tracked tracked(P partition) {
        Tracked tracked = partitions.get(partition);
        if (tracked == null) {
            throw new IllegalArgumentException(
                    "The partition "
                            + partition
                            + " is not assigned. Call assign(...) as soon as"
                            + " the consumer gets it, so that time waits for its first record.");
        }
        return tracked;
    }

    /** One assigned partition, which is also all that its generator sees of its surroundings. */
    private final class Tracked
            implements WatermarkGeneratorSupplier.Context, JumpListener.Supplier, JumpListener {
        final P partition;
        final PartitionWatermarks.Partition time = merge.add();
        final Silence silence = new Silence(time);
        final Alignment<P>.@Nullable Entry aligned;
        final WatermarkGenerator<T> generator;

        Tracked(P partition) {
            this.partition = partition;
            this.aligned = alignment == null ? null : alignment.add(partition, time, silence);
            this.generator = strategy.createWatermarkGenerator(this);
        }

        void tick() {
            generator.onPeriodicEmit(time);
        }

        @Override
        public MetricGroup getMetricGroup() {
            return metrics;
        }

        @Override
        public RelativeClock getInputActivityClock() {
            return silence;
        }

        @Override
        public JumpListener jumpListener() {
            return this;
        }

        @Override
        public void onTooFarAhead(long timestamp, long restOfPartition) {
            recordsTooFarAhead++;
        }

        @Override
        public void onUndecided(int change) {
            // A loop has no end of input at which these would have to be counted.
        }
    }
}
