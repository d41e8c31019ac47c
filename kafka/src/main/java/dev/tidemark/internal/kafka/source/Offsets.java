package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.kafka.KafkaAccessException;
import dev.tidemark.kafka.OffsetsInitializer;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** The built-in starts and stops, as values. */
@SuppressWarnings("deprecation") // Flink's signatures name OffsetResetStrategy.
public final class Offsets {

    private static final String BY_DURATION = "by_duration:";

    private Offsets() {}

    /** The group's offsets, and without one what a consumer's {@code auto.offset.reset} says. */
    public static OffsetsInitializer ofAutoReset(@Nullable String setting) {
        String name = setting == null ? "latest" : setting.strip().toLowerCase(Locale.ROOT);
        try {
            return name.startsWith(BY_DURATION)
                    ? new CommittedOrRecent(Duration.parse(name.substring(BY_DURATION.length())))
                    : new Committed(OffsetResetStrategy.valueOf(name.toUpperCase(Locale.ROOT)));
        } catch (IllegalArgumentException | DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "auto.offset.reset must be earliest, latest, none or like by_duration:PT1H, not '"
                            + setting
                            + "'.",
                    e);
        }
    }

    /** The oldest records. */
    public record Earliest() implements OffsetsInitializer {
        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever cluster) {
            return cluster.beginningOffsets(partitions);
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return OffsetResetStrategy.EARLIEST;
        }
    }

    /** The ends of the partitions. */
    public record Latest() implements OffsetsInitializer {
        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever cluster) {
            return cluster.endOffsets(partitions);
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return OffsetResetStrategy.LATEST;
        }
    }

    /** The first records at or after a time. */
    public record Timestamp(long millis) implements OffsetsInitializer {
        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever cluster) {
            // The ends come first: a record that arrives between the questions must not be missed.
            Map<TopicPartition, Long> offsets = new HashMap<>(cluster.endOffsets(partitions));
            Map<TopicPartition, Long> times = new HashMap<>();
            partitions.forEach(partition -> times.put(partition, millis));
            cluster.offsetsForTimes(times).forEach((p, found) -> offsets.put(p, found.offset()));
            return offsets;
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return OffsetResetStrategy.LATEST;
        }
    }

    /** The group's offsets. */
    public record Committed(OffsetResetStrategy otherwise) implements OffsetsInitializer {

        public Committed {
            Objects.requireNonNull(otherwise, "The reset strategy is null.");
        }

        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever cluster) {
            Map<TopicPartition, Long> offsets = new HashMap<>(cluster.committedOffsets(partitions));
            List<TopicPartition> rest = without(partitions, offsets);
            if (!rest.isEmpty()) {
                offsets.putAll(
                        switch (otherwise) {
                            case EARLIEST -> cluster.beginningOffsets(rest);
                            case LATEST -> cluster.endOffsets(rest);
                            case NONE ->
                                    throw KafkaAccessException.incurable(
                                            "No offset is committed for "
                                                    + rest
                                                    + ". Say where to start without one, with"
                                                    + " committedOffsets(EARLIEST) or, for the"
                                                    + " older consumer, auto.offset.reset.",
                                            null);
                        });
            }
            return offsets;
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return otherwise;
        }
    }

    /** The group's offsets, and without one the records of the last so long. */
    public record CommittedOrRecent(Duration age) implements OffsetsInitializer {
        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever cluster) {
            Timestamp recent = new Timestamp(System.currentTimeMillis() - age.toMillis());
            return new Specific(cluster.committedOffsets(partitions), recent)
                    .getPartitionOffsets(partitions, cluster);
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return OffsetResetStrategy.EARLIEST;
        }
    }

    /** Given offsets, and a rule for the other partitions. */
    public record Specific(Map<TopicPartition, Long> offsets, OffsetsInitializer otherwise)
            implements OffsetsInitializer {

        public Specific {
            offsets = Map.copyOf(offsets);
        }

        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever cluster) {
            Map<TopicPartition, Long> all = new HashMap<>(offsets);
            all.putAll(otherwise.getPartitionOffsets(without(partitions, offsets), cluster));
            return all;
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return otherwise.getAutoOffsetResetStrategy();
        }
    }

    /** A start with another answer to an offset that is out of range. */
    public record WithReset(OffsetsInitializer start, OffsetResetStrategy reset)
            implements OffsetsInitializer {
        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever cluster) {
            return start.getPartitionOffsets(partitions, cluster);
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return reset;
        }
    }

    private static List<TopicPartition> without(
            Collection<TopicPartition> partitions, Map<TopicPartition, Long> known) {
        return partitions.stream().filter(partition -> !known.containsKey(partition)).toList();
    }
}
