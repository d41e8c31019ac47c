package dev.tidemark.kafka.sink;

import dev.tidemark.serialization.SerializationSchema;
import java.io.Serializable;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into Kafka's, for a {@link FlinkKafkaProducer}. To learn of subtasks and
 * partitions, implement {@link KafkaContextAware} as well.
 *
 * @param <T> the type of the records
 */
@FunctionalInterface
public interface KafkaSerializationSchema<T> extends Serializable {

    /** Called once in each subtask, before its first record. */
    default void open(SerializationSchema.InitializationContext context) throws Exception {}

    /**
     * Makes Kafka's record.
     *
     * @param timestamp the record's timestamp, or null if it has none
     */
    ProducerRecord<byte[], byte[]> serialize(T element, @Nullable Long timestamp);
}
