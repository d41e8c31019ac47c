package dev.tidemark.internal.kafka.sink;

import static java.util.Objects.requireNonNull;

import dev.tidemark.serialization.SerializationSchema;
import dev.tidemark.serialization.SerializationSchema.InitializationContext;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.Configurable;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/** Makes the key or the value of Kafka's record. */
public interface FieldSchema<T> extends Serializable {

    void open(InitializationContext context) throws Exception;

    byte @Nullable [] serialize(String topic, T element);

    static <T> FieldSchema<T> of(SerializationSchema<? super T> schema) {
        return new Plain<>(requireNonNull(schema, "The serialization schema is null."));
    }

    static <T> FieldSchema<T> of(
            Class<? extends Serializer<? super T>> type,
            Map<String, String> settings,
            boolean isKey) {
        return new OfKafka<>(requireNonNull(type, "The serializer is null."), settings, isKey);
    }

    /** By a schema of ours. */
    record Plain<T>(SerializationSchema<? super T> schema) implements FieldSchema<T> {
        @Override
        public void open(InitializationContext context) throws Exception {
            schema.open(context);
        }

        @Override
        public byte @Nullable [] serialize(String topic, T element) {
            return schema.serialize(element);
        }
    }

    /** By a serializer of Kafka's, which cannot be copied and so is made in each subtask. */
    final class OfKafka<T> implements FieldSchema<T> {
        private static final long serialVersionUID = 1L;

        private final Class<? extends Serializer<? super T>> type;
        private final Map<String, String> settings;
        private final boolean isKey;
        private transient @Nullable Serializer<? super T> serializer;

        OfKafka(
                Class<? extends Serializer<? super T>> type,
                Map<String, String> settings,
                boolean isKey) {
            this.type = type;
            this.settings = new HashMap<>(settings);
            this.isKey = isKey;
        }

        @Override
        public void open(InitializationContext context) {
            Serializer<? super T> made;
            try {
                Constructor<? extends Serializer<? super T>> plain = type.getDeclaredConstructor();
                plain.trySetAccessible();
                made = plain.newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(
                        "Cannot create the serializer "
                                + type.getName()
                                + ". It needs a constructor without arguments.",
                        e);
            }
            if (made instanceof Configurable configurable) {
                configurable.configure(settings);
            } else {
                made.configure(settings, isKey);
            }
            serializer = made;
        }

        @Override
        public byte @Nullable [] serialize(String topic, T element) {
            return requireNonNull(serializer, "The schema is not open.").serialize(topic, element);
        }
    }
}
