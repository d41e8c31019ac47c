package dev.tidemark.kafka.sink;

import org.jspecify.annotations.Nullable;

/**
 * A {@link KafkaSerializationSchema} that is told what it needs to choose partitions.
 *
 * @param <T> the type of the records
 */
public interface KafkaContextAware<T> {

    /** Takes the index of this subtask, before the first record. */
    default void setParallelInstanceId(int parallelInstanceId) {}

    /** Takes the number of the sink's subtasks, before the first record. */
    default void setNumParallelInstances(int numParallelInstances) {}

    /** Takes the partitions of the {@linkplain #getTargetTopic topic}, before each record. */
    default void setPartitions(int[] partitions) {}

    /** The topic whose partitions are wanted for this record, or null for the default topic. */
    @Nullable String getTargetTopic(T element);
}
