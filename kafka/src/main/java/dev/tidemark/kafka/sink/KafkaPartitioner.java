package dev.tidemark.kafka.sink;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the partition of each record, in place of Kafka's own choice by key.
 *
 * @param <T> the type of the records
 */
public interface KafkaPartitioner<T> extends Serializable {

    /** Tells the partitioner which of the sink's subtasks it serves, before the first record. */
    default void open(int parallelInstanceId, int parallelInstances) {}

    /**
     * Returns one of the partitions.
     *
     * @param partitions the topic's partitions, ascending, as of the subtask's first use of it
     */
    int partition(
            T record,
            byte @Nullable [] key,
            byte @Nullable [] value,
            String targetTopic,
            int[] partitions);
}
