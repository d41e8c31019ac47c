package dev.tidemark.kafka.sink;

import dev.tidemark.serialization.SerializationSchema;
import java.io.Serializable;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into Kafka's. Implement it, or put one together with {@link #builder}.
 *
 * @param <T> the type of the records
 */
@FunctionalInterface
public interface KafkaRecordSerializationSchema<T> extends Serializable {

    /** Called once in each subtask, before its first record. */
    default void open(
            SerializationSchema.InitializationContext context, KafkaSinkContext sinkContext)
            throws Exception {}

    /**
     * Makes Kafka's record, or returns null to write none.
     *
     * @param timestamp the record's timestamp, or null if it has none
     */
    @Nullable ProducerRecord<byte[], byte[]> serialize(
            T element, KafkaSinkContext context, @Nullable Long timestamp);

    /** Starts a schema that is made of a topic, a value and whatever else is set. */
    static <T> KafkaRecordSerializationSchemaBuilder<T> builder() {
        return new KafkaRecordSerializationSchemaBuilder<>();
    }

    /** What a schema needs to choose partitions. */
    interface KafkaSinkContext {

        /** The index of this subtask, from 0. */
        int getParallelInstanceId();

        /** The number of the sink's subtasks. */
        int getNumberOfParallelInstances();

        /** A topic's partitions, ascending, as of the subtask's first use of it. */
        int[] getPartitionsForTopic(String topic);
    }
}
