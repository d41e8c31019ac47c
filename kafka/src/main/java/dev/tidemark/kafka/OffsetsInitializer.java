package dev.tidemark.kafka;

import dev.tidemark.internal.kafka.source.Offsets;
import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.common.TopicPartition;

/**
 * Says where a {@link KafkaSource} starts or stops. It is asked once, when the job starts. An
 * offset names the next record to read, so a stop is exclusive.
 */
@SuppressWarnings("deprecation") // Flink's signatures name OffsetResetStrategy.
public interface OffsetsInitializer extends Serializable {

    /**
     * The offsets of the partitions. As in Flink, -1 stands for the latest, -2 for the earliest and
     * -3 for the committed offset. A partition that is left out starts at its earliest offset, or
     * never stops.
     */
    Map<TopicPartition, Long> getPartitionOffsets(
            Collection<TopicPartition> partitions,
            PartitionOffsetsRetriever partitionOffsetsRetriever);

    /**
     * Where to go on when the broker does not have the next offset, for instance because it has
     * deleted old records. That is always warned about, and with {@code NONE} it fails the job.
     */
    OffsetResetStrategy getAutoOffsetResetStrategy();

    /** The group's committed offsets. A partition that has none fails the job. */
    static OffsetsInitializer committedOffsets() {
        return committedOffsets(OffsetResetStrategy.NONE);
    }

    /** The group's committed offsets, and for a partition that has none, what the strategy says. */
    static OffsetsInitializer committedOffsets(OffsetResetStrategy offsetResetStrategy) {
        return new Offsets.Committed(offsetResetStrategy);
    }

    /** The first record whose Kafka timestamp is at least this, or else the partition's end. */
    static OffsetsInitializer timestamp(long timestamp) {
        return new Offsets.Timestamp(timestamp);
    }

    /** The oldest record that the broker still has. */
    static OffsetsInitializer earliest() {
        return new Offsets.Earliest();
    }

    /** The end of each partition when the job starts. */
    static OffsetsInitializer latest() {
        return new Offsets.Latest();
    }

    /** These offsets. Other partitions use their committed offset, or else their earliest. */
    static OffsetsInitializer offsets(Map<TopicPartition, Long> offsets) {
        return offsets(offsets, OffsetResetStrategy.EARLIEST);
    }

    /** These offsets. Other partitions use their committed offset, or else the strategy. */
    static OffsetsInitializer offsets(
            Map<TopicPartition, Long> offsets, OffsetResetStrategy offsetResetStrategy) {
        return new Offsets.Specific(offsets, new Offsets.Committed(offsetResetStrategy));
    }

    /** Asks the cluster for offsets. */
    interface PartitionOffsetsRetriever {

        /** What the source's group has committed. Partitions with no commit are left out. */
        Map<TopicPartition, Long> committedOffsets(Collection<TopicPartition> partitions);

        /** The offsets that the next records will get, whether or not a transaction is open. */
        Map<TopicPartition, Long> endOffsets(Collection<TopicPartition> partitions);

        /** The oldest offsets that the brokers still have. */
        Map<TopicPartition, Long> beginningOffsets(Collection<TopicPartition> partitions);

        /** The first record at or after each time. Partitions with no such record are left out. */
        Map<TopicPartition, OffsetAndTimestamp> offsetsForTimes(
                Map<TopicPartition, Long> timestampsToSearch);
    }
}
