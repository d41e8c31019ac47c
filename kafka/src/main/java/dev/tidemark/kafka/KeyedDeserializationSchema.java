package dev.tidemark.kafka;

import java.io.IOException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * The oldest form of {@link KafkaDeserializationSchema}, which is given a record's parts.
 *
 * @param <T> the type of the records
 */
public interface KeyedDeserializationSchema<T> extends KafkaDeserializationSchema<T> {

    /** Makes a record, or returns null to skip it. A tombstone's message is null. */
    @Nullable T deserialize(
            byte @Nullable [] messageKey,
            byte @Nullable [] message,
            String topic,
            int partition,
            long offset)
            throws IOException;

    @Override
    default @Nullable T deserialize(ConsumerRecord<byte[], byte[]> record) throws IOException {
        return deserialize(
                record.key(), record.value(), record.topic(), record.partition(), record.offset());
    }
}
