package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.kafka.OffsetsInitializer.PartitionOffsetsRetriever;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Asks a cluster for offsets. Without a group, nothing is committed. */
record ClusterOffsets(Cluster cluster, @Nullable String group)
        implements PartitionOffsetsRetriever {

    @Override
    public Map<TopicPartition, Long> committedOffsets(Collection<TopicPartition> partitions) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        if (group == null || partitions.isEmpty()) {
            return offsets;
        }
        var question =
                Map.of(group, new ListConsumerGroupOffsetsSpec().topicPartitions(partitions));
        cluster.await(
                        "read the offsets of group '" + group + "'",
                        cluster.admin()
                                .listConsumerGroupOffsets(question)
                                .partitionsToOffsetAndMetadata(group))
                .forEach(
                        (partition, committed) -> {
                            if (committed != null) {
                                offsets.put(partition, committed.offset());
                            }
                        });
        return offsets;
    }

    @Override
    public Map<TopicPartition, Long> endOffsets(Collection<TopicPartition> partitions) {
        return offsets(partitions, OffsetSpec.latest());
    }

    @Override
    public Map<TopicPartition, Long> beginningOffsets(Collection<TopicPartition> partitions) {
        return offsets(partitions, OffsetSpec.earliest());
    }

    @Override
    public Map<TopicPartition, OffsetAndTimestamp> offsetsForTimes(
            Map<TopicPartition, Long> times) {
        Map<TopicPartition, OffsetSpec> question = new HashMap<>();
        // Kafka would take a negative time for one of its special questions.
        times.forEach((p, time) -> question.put(p, OffsetSpec.forTimestamp(Math.max(0, time))));
        Map<TopicPartition, OffsetAndTimestamp> offsets = new HashMap<>();
        ask(question)
                .forEach(
                        (partition, found) -> {
                            if (found.offset() >= 0) {
                                offsets.put(
                                        partition,
                                        new OffsetAndTimestamp(
                                                found.offset(),
                                                found.timestamp(),
                                                found.leaderEpoch()));
                            }
                        });
        return offsets;
    }

    private Map<TopicPartition, Long> offsets(
            Collection<TopicPartition> partitions, OffsetSpec which) {
        Map<TopicPartition, OffsetSpec> question = new HashMap<>();
        partitions.forEach(partition -> question.put(partition, which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        ask(question).forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    private Map<TopicPartition, ListOffsetsResultInfo> ask(
            Map<TopicPartition, OffsetSpec> question) {
        return question.isEmpty()
                ? Map.of()
                : cluster.await("look up offsets", cluster.admin().listOffsets(question).all());
    }
}
