package dev.tidemark.cli.profile.measure;

import dev.tidemark.format.Origin;
import dev.tidemark.format.Row;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is measured of the rows of one run.
 *
 * <p>{@code window} always reads next from the partition with the lowest watermark, so a record
 * meets the watermark of its own partition. That is the partition's <em>front</em>, less the bound,
 * less 1 ms. The front does not depend on the bound, which is why one pass can count for all
 * bounds.
 */
public final class Profile {
    public static final int MAX_PRODUCERS = 100_000;

    private static final int STRAGGLERS = 5;
    private static final long[] NO_MARKS = {};

    /**
     * A watermark per producer.
     *
     * @param text the place of the producer's column among a row's texts
     */
    public record PerProducer(int text, long forgetAfterMillis) {}

    /**
     * A file or Kafka partition, or one producer within it.
     *
     * @param producer null without a watermark per producer
     */
    public record Part(String source, @Nullable String producer, Histogram lags) {}

    /** A record, and how far it lags. */
    public record Straggler(Row row, long lagMillis) {}

    /** How far each record is behind the newest before it in its partition, or of its producer. */
    public final Histogram lags;

    /** How far each is behind the front. Only a watermark per producer makes that differ. */
    public final Histogram behind;

    /** For each, the least bound under which a window takes it. Empty without a rule. */
    public final Histogram boundsToKeep;

    public final @Nullable DropRule dropRule;
    public final @Nullable Sample sample;
    public final Leaps leaps = new Leaps();
    public final Units units = new Units();

    private final @Nullable PerProducer perProducer;
    private final Allowance producerEntries = new Allowance(MAX_PRODUCERS);
    private final Allowance histogramBytes = new Allowance(8 << 20);
    private final Map<String, Partition> byName = new LinkedHashMap<>();
    private final IdentityHashMap<Origin, Partition> byOrigin = new IdentityHashMap<>();
    private final Largest<Straggler> stragglers = new Largest<>(STRAGGLERS);
    private long oldest = Long.MAX_VALUE;
    private long newest = Long.MIN_VALUE;
    private double heldBack;

    private @Nullable Origin lastOrigin;
    private @Nullable Partition lastPartition;

    /** Counts are exact at the {@link BoundGrid}'s bounds, and at these further ones. */
    public Profile(
            @Nullable PerProducer perProducer,
            @Nullable DropRule dropRule,
            long[] bounds,
            boolean keepsSample) {
        this.perProducer = perProducer;
        this.dropRule = dropRule;
        lags = new Histogram(bounds);
        behind = perProducer == null ? lags : new Histogram(bounds);
        boundsToKeep = new Histogram(bounds);
        sample = keepsSample ? new Sample() : null;
    }

    public void add(Row row) {
        Partition partition = partitionOf(row.origin());
        Producers producers = partition.producers;
        long time = row.timestamp();
        boolean first = partition.previous == null;
        long front = first ? time : producers != null ? producers.front() : partition.newest;
        leaps.add(row, partition);
        units.add(row);
        partition.previous = row;
        partition.newest = Math.max(partition.newest, time);
        oldest = Math.min(oldest, time);
        newest = Math.max(newest, time);

        long lag = partition.newest - time;
        partition.lags.add(lag);
        if (producers != null && perProducer != null) {
            lag = producers.add(row.text(perProducer.text), time);
            behind.add(front - time);
            heldBack += (double) producers.heldBack();
        }
        if (lag > stragglers.threshold()) {
            stragglers.add(lag, new Straggler(row, lag));
        }
        long boundToKeep = 0;
        if (dropRule != null) {
            boundToKeep = Math.max(0, dropRule.boundToKeep(row, partition.number, front));
            boundsToKeep.add(boundToKeep);
        }
        if (sample != null) {
            sample.add(new Sample.Point(records(), row, front, first, boundToKeep));
        }
        lags.add(lag);
    }

    @SuppressWarnings("ReferenceEquality") // Rows of one partition share their origin.
    private Partition partitionOf(Origin origin) {
        if (origin != lastOrigin || lastPartition == null) {
            lastOrigin = origin;
            lastPartition = byOrigin.get(origin);
            if (lastPartition == null) {
                lastPartition = named(origin.name());
                byOrigin.put(origin, lastPartition);
            }
        }
        return lastPartition;
    }

    private Partition named(String name) {
        Partition partition = byName.get(name);
        if (partition == null) {
            Producers producers =
                    perProducer == null
                            ? null
                            : new Producers(
                                    perProducer.forgetAfterMillis, producerEntries, histogramBytes);
            partition =
                    new Partition(
                            byName.size(), new Histogram(histogramBytes, NO_MARKS), producers);
            byName.put(name, partition);
        }
        return partition;
    }

    public long records() {
        return lags.count();
    }

    public long oldest() {
        return oldest;
    }

    public long newest() {
        return newest;
    }

    /** How many files and Kafka partitions had records. */
    public int sources() {
        return byName.size();
    }

    /** How many producers are followed. */
    public long producers() {
        long count = 0;
        for (Partition partition : byName.values()) {
            count += partition.producers == null ? 0 : partition.producers.all().size();
        }
        return count;
    }

    /** How far the slowest producer holds time behind the newest record, on average. */
    public long meanHeldBackMillis() {
        return Math.round(heldBack / (double) Math.max(1, records()));
    }

    /** Whether some producers were not followed, which makes all counts upper bounds. */
    public boolean hasTooManyProducers() {
        return producerEntries.wasExceeded();
    }

    /** A lag far beyond the usual lags and steps, which a few outliers cannot have moved. */
    public long outlyingLag() {
        return Math.max(10 * leaps.unusualStep(), 100 * lags.quantile(0.75));
    }

    /** The records that lag most, the worst first. */
    public List<Straggler> stragglers() {
        return stragglers.items();
    }

    /** Whatever has a watermark of its own, in order of first appearance. */
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, Partition> entry : byName.entrySet()) {
            Producers producers = entry.getValue().producers;
            if (producers == null) {
                parts.add(new Part(entry.getKey(), null, entry.getValue().lags));
            } else {
                for (Producers.Producer producer : producers.all()) {
                    parts.add(new Part(entry.getKey(), producer.name, producer.lags));
                }
            }
        }
        return parts;
    }
}
