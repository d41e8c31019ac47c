package dev.tidemark.kafka.sink;

import org.jspecify.annotations.Nullable;

/**
 * Sends all records of a subtask to one partition, whatever their keys: subtask {@code i} writes
 * partition {@code i} modulo their number. With fewer subtasks than partitions, some stay empty.
 *
 * @param <T> the type of the records
 */
public class FlinkFixedPartitioner<T> extends FlinkKafkaPartitioner<T> {

    private static final long serialVersionUID = 1L;

    private int subtask;

    @Override
    public void open(int parallelInstanceId, int parallelInstances) {
        subtask = parallelInstanceId;
    }

    @Override
    public int partition(
            T record,
            byte @Nullable [] key,
            byte @Nullable [] value,
            String targetTopic,
            int[] partitions) {
        if (partitions.length == 0) {
            throw new IllegalArgumentException("Topic '" + targetTopic + "' has no partitions.");
        }
        return partitions[subtask % partitions.length];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlinkFixedPartitioner;
    }

    @Override
    public int hashCode() {
        return FlinkFixedPartitioner.class.getName().hashCode();
    }
}
