package dev.tidemark.kafka;

import dev.tidemark.function.Collector;
import dev.tidemark.serialization.DeserializationSchema;
import dev.tidemark.type.TypeInformation;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of Kafka records with a schema that knows nothing of Kafka.
 *
 * @param <T> the type of the records
 */
public class KafkaDeserializationSchemaWrapper<T> implements KafkaDeserializationSchema<T> {
    private static final long serialVersionUID = 1L;

    private final DeserializationSchema<T> values;

    /** Wraps the schema of the values. */
    public KafkaDeserializationSchemaWrapper(DeserializationSchema<T> deserializationSchema) {
        values = Objects.requireNonNull(deserializationSchema, "The deserializer is null.");
    }

    @Override
    public void open(DeserializationSchema.InitializationContext context) throws Exception {
        values.open(context);
    }

    @Override
    public @Nullable T deserialize(ConsumerRecord<byte[], byte[]> record) throws Exception {
        return values.deserialize(record.value());
    }

    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> message, Collector<T> out)
            throws Exception {
        values.deserialize(message.value(), out);
    }

    @Override
    public boolean isEndOfStream(T nextElement) {
        return values.isEndOfStream(nextElement);
    }

    @Override
    public TypeInformation<T> getProducedType() {
        return values.getProducedType();
    }
}
