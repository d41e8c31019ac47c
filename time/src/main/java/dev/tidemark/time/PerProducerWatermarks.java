package dev.tidemark.time;

import dev.tidemark.time.merge.GeneratorTraits;
import dev.tidemark.time.merge.PartitionWatermarks;
import dev.tidemark.time.merge.TimeListener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs a generator for each producer within one partition, and merges them as if each were a
 * partition. Nothing but a checkpoint looks at all producers.
 */
final class PerProducerWatermarks<T> implements WatermarkGenerator<T>, OwnGenerator {
    private static final String PART = "producers";

    private final WatermarkGeneratorSupplier<T> supplier;
    private final WatermarkGeneratorSupplier.Context context;
    private final ProducerSelector<T> selector;
    private final long forgetAfterMillis;

    private final Forwarder forwarder = new Forwarder();
    private final PartitionWatermarks merge = new PartitionWatermarks(forwarder);
    private final Map<Object, Producer> byName = new LinkedHashMap<>();
    private final Map<PartitionWatermarks.Partition, Producer> byOutput = new LinkedHashMap<>();

    /** A producer is moved in this queue only when it reaches the head, not with each record. */
    private final PriorityQueue<Producer> oldestFirst = new PriorityQueue<>();

    /** A producer with no timestamp from this time on is forgotten. */
    private long horizon = Long.MIN_VALUE;

    private long newest = Long.MIN_VALUE;
    private long round;

    /** Read by other threads without a lock, so a report may be a round behind. */
    private @Nullable Producer slowest;

    PerProducerWatermarks(
            WatermarkGeneratorSupplier<T> supplier,
            WatermarkGeneratorSupplier.Context context,
            ProducerSelector<T> selector,
            Duration forgetAfter) {
        this.supplier = supplier;
        this.context = context;
        this.selector = selector;
        this.forgetAfterMillis = Durations.millis(forgetAfter);
    }

    /** The record's producer, as a value that cannot change and that a checkpoint can hold. */
    Object nameOf(T event) {
        Object producer = selector.producerOf(event);
        if (producer instanceof String || producer instanceof Long || producer instanceof Integer) {
            return producer;
        }
        return Arrays.deepToString(new @Nullable Object[] {producer});
    }

    WatermarkGeneratorSupplier<T> supplier() {
        return supplier;
    }

    /** How many producers are remembered. */
    int count() {
        return byName.size();
    }

    /** The producer that holds the watermark, if there is one. May be called from any thread. */
    GeneratorTraits.@Nullable Producer slowest() {
        Producer producer = slowest;
        if (producer == null) {
            return null;
        }
        long largest = producer.largest;
        long front = Math.max(newest, largest);
        long trail = front - largest < 0 ? Long.MAX_VALUE : front - largest;
        return new GeneratorTraits.Producer(producer.name.toString(), trail, forgetAfterMillis);
    }

    @Override
    public void onEvent(T event, long timestamp, WatermarkOutput output) {
        onEventOf(nameOf(event), event, timestamp, output);
    }

    void onEventOf(Object name, @Nullable T event, long timestamp, WatermarkOutput output) {
        Producer producer = byName.get(name);
        if (producer == null) {
            if (timestamp < horizon) {
                return;
            }
            producer = remember(name, timestamp);
        }
        forwarder.sendTo(output);
        producer.largest = Math.max(producer.largest, timestamp);
        OwnGenerators.deliver(producer.generator, event, timestamp, producer.output);
        advanceTo(timestamp);
    }

    /** Watermarks only rise, so it is enough to ask the lowest producer until it stays lowest. */
    @Override
    public void onPeriodicEmit(WatermarkOutput output) {
        forwarder.sendTo(output);
        round++;
        Producer lowest = byOutput.get(merge.lowest());
        while (lowest != null && lowest.askedInRound != round) {
            lowest.askedInRound = round;
            lowest.generator.onPeriodicEmit(lowest.output);
            lowest = byOutput.get(merge.lowest());
        }
        slowest = lowest;
        // Even one that does not rise, since that is what ends a partition's idleness.
        if (lowest != null || byName.isEmpty()) {
            output.emitWatermark(new Watermark(merge.merged()));
        }
    }

    private Producer remember(Object name, long largest) {
        Producer producer = new Producer(name, largest);
        byName.put(name, producer);
        byOutput.put(producer.output, producer);
        oldestFirst.add(producer);
        return producer;
    }

    private void advanceTo(long timestamp) {
        if (timestamp <= newest) {
            return;
        }
        newest = timestamp;
        horizon = Durations.before(newest, forgetAfterMillis);
        // The producer of the newest timestamp stays, so the queue is never empty.
        while (oldestFirst.element().queuedAt < horizon) {
            Producer oldest = oldestFirst.remove();
            if (oldest.largest < horizon) {
                byName.remove(oldest.name);
                byOutput.remove(oldest.output);
                oldest.output.finish();
            } else {
                oldest.queuedAt = oldest.largest;
                oldestFirst.add(oldest);
            }
        }
    }

    @Override
    public void save(SavedParts parts) {
        List<Object> all = new ArrayList<>(byName.size());
        for (Producer producer : byName.values()) {
            all.add(
                    new ArrayList<>(
                            List.of(
                                    producer.name,
                                    producer.largest,
                                    producer.output.watermark(),
                                    OwnGenerators.INSTANCE.save(producer.generator))));
        }
        parts.put(PART, all);
    }

    @Override
    public void restore(SavedParts parts) {
        List<?> saved = parts.get(PART, List.class);
        if (saved == null) {
            return;
        }
        // Holds the merge back, or it would follow the first producer before the others are there.
        PartitionWatermarks.Partition rest = merge.add();
        long largest = Long.MIN_VALUE;
        for (Object entry : (List<?>) saved.get(0)) {
            List<?> values =
                    OwnGenerator.shaped(entry, Object.class, Long.class, Long.class, List.class);
            if (values != null) {
                Producer producer = remember(values.get(0), (Long) values.get(1));
                producer.output.emitWatermark(new Watermark((Long) values.get(2)));
                OwnGenerators.INSTANCE.restore(producer.generator, (List<?>) values.get(3));
                largest = Math.max(largest, producer.largest);
            }
        }
        advanceTo(largest);
        rest.finish();
    }

    private final class Producer implements Comparable<Producer> {
        final Object name;
        final WatermarkGenerator<T> generator = supplier.createWatermarkGenerator(context);
        final PartitionWatermarks.Partition output = merge.add();
        long largest;
        long queuedAt;
        long askedInRound;

        Producer(Object name, long largest) {
            this.name = name;
            this.largest = largest;
            this.queuedAt = largest;
        }

        @Override
        public int compareTo(Producer other) {
            return Long.compare(queuedAt, other.queuedAt);
        }
    }

    /** Passes on what generators emit by themselves. During a restore there is no output yet. */
    private static final class Forwarder implements TimeListener {
        private @Nullable WatermarkOutput output;

        void sendTo(WatermarkOutput current) {
            if (output != current) {
                output = current;
            }
        }

        @Override
        public void onWatermark(long watermark) {
            if (output != null) {
                output.emitWatermark(new Watermark(watermark));
            }
        }

        @Override
        public void onIdle() {
            if (output != null) {
                output.markIdle();
            }
        }

        @Override
        public void onActive() {
            if (output != null) {
                output.markActive();
            }
        }
    }
}
