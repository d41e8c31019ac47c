package dev.tidemark.kafka;

import dev.tidemark.function.Collector;
import dev.tidemark.internal.kafka.source.Schemas;
import dev.tidemark.serialization.DeserializationSchema;
import dev.tidemark.type.ResultTypeQueryable;
import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.serialization.Deserializer;

/**
 * Turns each Kafka record into any number of records.
 *
 * <p>A tombstone comes with a null value. To see tombstones, emit something for them. One that
 * yields nothing or causes an exception is skipped, and counted in {@code numTombstonesSkipped}.
 *
 * @param <T> the type of the records
 */
public interface KafkaRecordDeserializationSchema<T> extends Serializable, ResultTypeQueryable<T> {

    /** Called once in each subtask, before its first record. */
    default void open(DeserializationSchema.InitializationContext context) throws Exception {}

    /** Emits what a Kafka record yields. Nulls are left out. */
    void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<T> out) throws IOException;

    /** Uses a schema of the older consumer, whose {@code isEndOfStream} is then not asked. */
    static <V> KafkaRecordDeserializationSchema<V> of(
            KafkaDeserializationSchema<V> kafkaDeserializationSchema) {
        return new Schemas.Older<>(kafkaDeserializationSchema, false);
    }

    /** Reads the values with a schema, whose {@code isEndOfStream} is not asked. */
    static <V> KafkaRecordDeserializationSchema<V> valueOnly(
            DeserializationSchema<V> valueDeserializationSchema) {
        return of(new KafkaDeserializationSchemaWrapper<>(valueDeserializationSchema));
    }

    /** Reads the values with one of Kafka's deserializers, of which each subtask makes its own. */
    static <V> KafkaRecordDeserializationSchema<V> valueOnly(
            Class<? extends Deserializer<V>> valueDeserializerClass) {
        return new Schemas.Native<>(valueDeserializerClass, Map.of());
    }

    /** Reads the values with one of Kafka's deserializers, which is given these settings. */
    static <V, D extends Deserializer<V>> KafkaRecordDeserializationSchema<V> valueOnly(
            Class<D> valueDeserializerClass, Map<String, String> config) {
        return new Schemas.Native<>(valueDeserializerClass, config);
    }
}
