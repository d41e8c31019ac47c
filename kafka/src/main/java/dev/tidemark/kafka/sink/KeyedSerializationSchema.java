package dev.tidemark.kafka.sink;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Makes the key, the value and the topic of each record, for a {@link FlinkKafkaProducer}.
 *
 * @param <T> the type of the records
 */
public interface KeyedSerializationSchema<T> extends Serializable {

    /** The key, or null for none. */
    byte @Nullable [] serializeKey(T element);

    /** The value, or null for a tombstone. */
    byte @Nullable [] serializeValue(T element);

    /** The topic, or null for the producer's default topic. */
    @Nullable String getTargetTopic(T element);
}
