package dev.tidemark.kafka.sink;

import dev.tidemark.serialization.SerializationSchema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A schema for values alone, where one with keys is asked for.
 *
 * @param <T> the type of the records
 */
public class KeyedSerializationSchemaWrapper<T> implements KeyedSerializationSchema<T> {

    private static final long serialVersionUID = 1L;

    private final SerializationSchema<T> values;

    /** Takes the schema of the values. */
    public KeyedSerializationSchemaWrapper(SerializationSchema<T> serializationSchema) {
        values = Objects.requireNonNull(serializationSchema, "The serialization schema is null.");
    }

    /** The schema of the values. */
    public SerializationSchema<T> getSerializationSchema() {
        return values;
    }

    @Override
    public byte @Nullable [] serializeKey(T element) {
        return null;
    }

    @Override
    public byte[] serializeValue(T element) {
        return values.serialize(element);
    }

    @Override
    public @Nullable String getTargetTopic(T element) {
        return null;
    }
}
