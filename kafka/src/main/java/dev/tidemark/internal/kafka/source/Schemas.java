package dev.tidemark.internal.kafka.source;

import dev.tidemark.function.Collector;
import dev.tidemark.internal.type.TypeInference;
import dev.tidemark.kafka.KafkaDeserializationSchema;
import dev.tidemark.kafka.KafkaRecordDeserializationSchema;
import dev.tidemark.serialization.DeserializationSchema.InitializationContext;
import dev.tidemark.type.TypeInformation;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.Configurable;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/** Adapts the other kinds of deserializer to the one that the reader uses. */
public final class Schemas {

    private Schemas() {}

    /** A schema of the older consumer, which alone lets it end the stream. */
    public record Older<T>(KafkaDeserializationSchema<T> schema, boolean endsStream)
            implements KafkaRecordDeserializationSchema<T> {

        public Older {
            Objects.requireNonNull(schema, "The deserializer is null.");
        }

        @Override
        public void open(InitializationContext context) throws Exception {
            schema.open(context);
        }

        @Override
        public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<T> out)
                throws IOException {
            try {
                schema.deserialize(record, out);
            } catch (IOException | RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new IOException(e);
            }
        }

        @Override
        public TypeInformation<T> getProducedType() {
            return schema.getProducedType();
        }
    }

    /** One of Kafka's own deserializers, for the values. */
    public static final class Native<T> implements KafkaRecordDeserializationSchema<T> {
        private static final long serialVersionUID = 1L;

        private final Class<? extends Deserializer<T>> type;
        private final Map<String, String> settings;
        private transient @Nullable Deserializer<T> deserializer;

        public Native(Class<? extends Deserializer<T>> type, Map<String, String> settings) {
            this.type = Objects.requireNonNull(type, "The deserializer's class is null.");
            this.settings = new HashMap<>(settings);
        }

        @Override
        public void open(InitializationContext context) throws ReflectiveOperationException {
            Deserializer<T> made = constructor().newInstance();
            if (made instanceof Configurable configurable) {
                configurable.configure(settings);
            } else {
                made.configure(settings, false);
            }
            deserializer = made;
        }

        private Constructor<? extends Deserializer<T>> constructor() {
            try {
                Constructor<? extends Deserializer<T>> constructor = type.getDeclaredConstructor();
                constructor.trySetAccessible();
                return constructor;
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(
                        "The deserializer "
                                + type.getName()
                                + " needs a constructor without arguments. If it is a nested"
                                + " class, make it static.",
                        e);
            }
        }

        @Override
        public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<T> out) {
            T value =
                    Objects.requireNonNull(deserializer, "The schema has not been opened.")
                            .deserialize(record.topic(), record.headers(), record.value());
            if (value != null) {
                out.collect(value);
            }
        }

        @Override
        public TypeInformation<T> getProducedType() {
            return TypeInference.ofDeclaredArgument(type, Deserializer.class, 0);
        }

        void close() {
            if (deserializer != null) {
                deserializer.close();
            }
        }
    }
}
