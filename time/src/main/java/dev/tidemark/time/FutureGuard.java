package dev.tidemark.time;

import dev.tidemark.internal.metrics.InMemoryMetricGroup;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.time.merge.JumpListener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hides from a generator the records that are too far ahead of the rest of their partition.
 *
 * <p>Such a record is held until there is a verdict. One more record near the old time shows that
 * time has not jumped, and the held ones are reported. A run of them shows that it has, at least to
 * the lowest of the run, so wrong timestamps within a real jump are still caught. Records from long
 * before the old time say nothing either way: a producer with a stopped clock cannot hold time.
 */
final class FutureGuard<T> implements WatermarkGenerator<T>, OwnGenerator {
    private static final String METRIC = "numRecordsTooFarAhead";

    /** The first record has nothing to be compared with, and so waits for the second. */
    private static final int RUN_AT_START = 2;

    private static final int RUN = 4;

    /** A burst from one producer among several more likely means that its clock is wrong. */
    private static final int RUN_OF_ONE_PRODUCER = 100;

    private static final long NONE = Long.MIN_VALUE;
    private static final String PART = "guard";

    private record Held<T>(@Nullable T event, long timestamp, Object producer) {}

    private final WatermarkGenerator<T> generator;
    private final @Nullable PerProducerWatermarks<T> producers;
    private final long toleranceMillis;
    private final Counter tooFarAhead;
    private final @Nullable JumpListener listener;
    private final List<Held<T>> held = new ArrayList<>();

    /** The largest timestamp that is believed. */
    private long trusted = NONE;

    private int announcedUndecided;

    FutureGuard(
            WatermarkGenerator<T> generator,
            Duration tolerance,
            WatermarkGeneratorSupplier.Context context) {
        this.generator = generator;
        this.producers = generator instanceof PerProducerWatermarks<T> each ? each : null;
        this.toleranceMillis = Durations.millis(tolerance);
        MetricGroup metrics = context.getMetricGroup();
        // The partitions of one reader have one group, which keeps only the first metric of a name.
        this.tooFarAhead =
                metrics instanceof InMemoryMetricGroup own
                        ? own.sharedCounter(METRIC)
                        : metrics.counter(METRIC);
        this.listener =
                context instanceof JumpListener.Supplier runner ? runner.jumpListener() : null;
    }

    @Override
    public void onEvent(T event, long timestamp, WatermarkOutput output) {
        if (isPlausible(timestamp)) {
            boolean timeGoesOn = !held.isEmpty() && isRecent(timestamp);
            trusted = Math.max(trusted, timestamp);
            generator.onEvent(event, timestamp, output);
            if (timeGoesOn) {
                releasePlausible(output);
                reportHeld();
                announceUndecided();
            }
            return;
        }
        held.add(new Held<>(event, timestamp, producers == null ? "" : producers.nameOf(event)));
        if (held.size() >= runThatConfirms()) {
            trusted = lowestHeld();
            releasePlausible(output);
        }
        announceUndecided();
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput output) {
        generator.onPeriodicEmit(output);
    }

    private boolean isPlausible(long timestamp) {
        return timestamp <= trusted
                || (trusted != NONE && Durations.before(timestamp, toleranceMillis) <= trusted);
    }

    private boolean isRecent(long timestamp) {
        return trusted != NONE && timestamp >= Durations.before(trusted, toleranceMillis);
    }

    private int runThatConfirms() {
        if (trusted == NONE) {
            return RUN_AT_START;
        }
        if (producers == null) {
            return RUN;
        }
        Object first = held.get(0).producer();
        for (Held<T> record : held) {
            if (!record.producer().equals(first)) {
                return RUN;
            }
        }
        return producers.count() > 1 ? RUN_OF_ONE_PRODUCER : RUN;
    }

    private long lowestHeld() {
        long lowest = Long.MAX_VALUE;
        for (Held<T> record : held) {
            lowest = Math.min(lowest, record.timestamp());
        }
        return lowest;
    }

    /** Starts again after each release, which may have brought an earlier record within reach. */
    private void releasePlausible(WatermarkOutput output) {
        int next = 0;
        while (next < held.size()) {
            if (isPlausible(held.get(next).timestamp())) {
                release(held.remove(next), output);
                next = 0;
            } else {
                next++;
            }
        }
    }

    private void release(Held<T> record, WatermarkOutput output) {
        trusted = Math.max(trusted, record.timestamp());
        if (producers == null) {
            OwnGenerators.deliver(generator, record.event(), record.timestamp(), output);
        } else {
            producers.onEventOf(record.producer(), record.event(), record.timestamp(), output);
        }
    }

    private void reportHeld() {
        for (Held<T> record : held) {
            tooFarAhead.inc();
            if (listener != null) {
                listener.onTooFarAhead(record.timestamp(), trusted);
            }
        }
        held.clear();
    }

    private void announceUndecided() {
        int undecided = trusted == NONE ? 0 : held.size();
        if (listener != null && undecided != announcedUndecided) {
            listener.onUndecided(undecided - announcedUndecided);
            announcedUndecided = undecided;
        }
    }

    @Override
    public WatermarkGenerator<?> wrapped() {
        return generator;
    }

    @Override
    public void save(SavedParts parts) {
        List<Object> waiting = new ArrayList<>();
        for (Held<T> record : held) {
            waiting.add(new ArrayList<>(List.of(record.timestamp(), record.producer())));
        }
        parts.put(PART, trusted, waiting);
    }

    @Override
    public void restore(SavedParts parts) {
        List<?> saved = parts.get(PART, Long.class, List.class);
        if (saved == null) {
            return;
        }
        trusted = (Long) saved.get(0);
        for (Object entry : (List<?>) saved.get(1)) {
            List<?> record = OwnGenerator.shaped(entry, Long.class, Object.class);
            if (record != null) {
                long timestamp = (Long) record.get(0);
                // With a wider tolerance than before, it is not ahead and need not be waited on.
                if (!isPlausible(timestamp)) {
                    held.add(new Held<>(null, timestamp, record.get(1)));
                }
            }
        }
        announceUndecided();
    }
}
