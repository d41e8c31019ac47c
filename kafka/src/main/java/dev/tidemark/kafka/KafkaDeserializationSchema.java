package dev.tidemark.kafka;

import dev.tidemark.function.Collector;
import dev.tidemark.serialization.DeserializationSchema;
import dev.tidemark.type.ResultTypeQueryable;
import java.io.Serializable;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * The older consumer's form of {@link KafkaRecordDeserializationSchema}, with the same treatment of
 * tombstones.
 *
 * @param <T> the type of the records
 */
public interface KafkaDeserializationSchema<T> extends Serializable, ResultTypeQueryable<T> {

    /** Called once in each subtask, before its first record. */
    default void open(DeserializationSchema.InitializationContext context) throws Exception {}

    /** Whether this record is withheld, and ends all partitions of the subtask that read it. */
    boolean isEndOfStream(T nextElement);

    /** Makes a record of a Kafka record, or returns null to skip it. */
    @Nullable T deserialize(ConsumerRecord<byte[], byte[]> record) throws Exception;

    /** Makes any number of records of a Kafka record. By default it is the other form's, if any. */
    default void deserialize(ConsumerRecord<byte[], byte[]> message, Collector<T> out)
            throws Exception {
        T record = deserialize(message);
        if (record != null) {
            out.collect(record);
        }
    }
}
