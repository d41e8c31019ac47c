package dev.tidemark.kafka.sink;

import static java.util.Objects.requireNonNull;

import dev.tidemark.internal.kafka.sink.ComposedSchema;
import dev.tidemark.internal.kafka.sink.ComposedSchema.FixedTopic;
import dev.tidemark.internal.kafka.sink.FieldSchema;
import dev.tidemark.serialization.SerializationSchema;
import java.util.Map;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link KafkaRecordSerializationSchema} together. It needs a topic and a value. Topic, key
 * and value can each be set once. A record's timestamp becomes Kafka's, unless it is negative.
 *
 * @param <IN> the type of the records
 */
public class KafkaRecordSerializationSchemaBuilder<IN> {
    private @Nullable TopicSelector<? super IN> topic;
    private @Nullable FieldSchema<? super IN> key;
    private @Nullable FieldSchema<? super IN> value;
    private @Nullable KafkaPartitioner<? super IN> partitioner;
    private @Nullable HeaderProvider<? super IN> headers;

    /** Starts with nothing set. */
    public KafkaRecordSerializationSchemaBuilder() {}

    /** Sends all records to one topic. */
    public KafkaRecordSerializationSchemaBuilder<IN> setTopic(String topic) {
        return setTopicSelector(new FixedTopic<IN>(requireNonNull(topic, "The topic is null.")));
    }

    /** Lets each record choose its topic. */
    public <T extends IN> KafkaRecordSerializationSchemaBuilder<T> setTopicSelector(
            TopicSelector<? super T> topicSelector) {
        requireUnset(topic, "topic");
        KafkaRecordSerializationSchemaBuilder<T> self = narrowed();
        self.topic = requireNonNull(topicSelector, "The topic selector is null.");
        return self;
    }

    /** Sets what makes the key. Without one, records have no key. */
    public <T extends IN> KafkaRecordSerializationSchemaBuilder<T> setKeySerializationSchema(
            SerializationSchema<? super T> keySerializationSchema) {
        return withKey(FieldSchema.<T>of(keySerializationSchema));
    }

    /** Has one of Kafka's serializers make the key. */
    public <T extends IN> KafkaRecordSerializationSchemaBuilder<T> setKafkaKeySerializer(
            Class<? extends Serializer<? super T>> keySerializer) {
        return withKey(FieldSchema.<T>of(keySerializer, Map.of(), true));
    }

    /** Has one of Kafka's serializers make the key, after it is given the configuration. */
    public <T extends IN, S extends Serializer<? super T>>
            KafkaRecordSerializationSchemaBuilder<T> setKafkaKeySerializer(
                    Class<S> keySerializer, Map<String, String> configuration) {
        return withKey(FieldSchema.<T>of(keySerializer, configuration, true));
    }

    /** Sets what makes the value. A null value is a tombstone. */
    public <T extends IN> KafkaRecordSerializationSchemaBuilder<T> setValueSerializationSchema(
            SerializationSchema<T> valueSerializationSchema) {
        return withValue(FieldSchema.<T>of(valueSerializationSchema));
    }

    /** Has one of Kafka's serializers make the value. */
    public <T extends IN> KafkaRecordSerializationSchemaBuilder<T> setKafkaValueSerializer(
            Class<? extends Serializer<? super T>> valueSerializer) {
        return withValue(FieldSchema.<T>of(valueSerializer, Map.of(), false));
    }

    /** Has one of Kafka's serializers make the value, after it is given the configuration. */
    public <T extends IN, S extends Serializer<? super T>>
            KafkaRecordSerializationSchemaBuilder<T> setKafkaValueSerializer(
                    Class<S> valueSerializer, Map<String, String> configuration) {
        return withValue(FieldSchema.<T>of(valueSerializer, configuration, false));
    }

    /** Sets what chooses the partition. Without one, Kafka chooses by the key. */
    public <T extends IN> KafkaRecordSerializationSchemaBuilder<T> setPartitioner(
            KafkaPartitioner<? super T> partitioner) {
        KafkaRecordSerializationSchemaBuilder<T> self = narrowed();
        self.partitioner = requireNonNull(partitioner, "The partitioner is null.");
        return self;
    }

    /** The same, for a partitioner of the older type. */
    public <T extends IN> KafkaRecordSerializationSchemaBuilder<T> setPartitioner(
            FlinkKafkaPartitioner<? super T> partitioner) {
        KafkaPartitioner<? super T> current = partitioner;
        return this.<T>setPartitioner(current);
    }

    /** Sets what makes the headers. */
    public <T extends IN> KafkaRecordSerializationSchemaBuilder<T> setHeaderProvider(
            HeaderProvider<? super T> headerProvider) {
        KafkaRecordSerializationSchemaBuilder<T> self = narrowed();
        self.headers = requireNonNull(headerProvider, "The header provider is null.");
        return self;
    }

    /** Creates the schema. */
    public KafkaRecordSerializationSchema<IN> build() {
        if (topic == null) {
            throw new IllegalStateException(
                    "The Kafka records have no topic. Call setTopic or setTopicSelector.");
        }
        if (value == null) {
            throw new IllegalStateException(
                    "The Kafka records have no value. Call setValueSerializationSchema or"
                            + " setKafkaValueSerializer.");
        }
        return new ComposedSchema<>(topic, key, value, partitioner, headers);
    }

    private <T extends IN> KafkaRecordSerializationSchemaBuilder<T> withKey(FieldSchema<T> schema) {
        requireUnset(key, "key");
        KafkaRecordSerializationSchemaBuilder<T> self = narrowed();
        self.key = schema;
        return self;
    }

    private <T extends IN> KafkaRecordSerializationSchemaBuilder<T> withValue(
            FieldSchema<T> schema) {
        requireUnset(value, "value");
        KafkaRecordSerializationSchemaBuilder<T> self = narrowed();
        self.value = schema;
        return self;
    }

    @SuppressWarnings("unchecked") // Whatever is set takes any IN, and so any T.
    private <T extends IN> KafkaRecordSerializationSchemaBuilder<T> narrowed() {
        return (KafkaRecordSerializationSchemaBuilder<T>) this;
    }

    private static void requireUnset(@Nullable Object present, String what) {
        if (present != null) {
            throw new IllegalStateException(
                    "The " + what + " of the Kafka records is set twice. Remove one of the calls.");
        }
    }
}
