package dev.tidemark.internal.kafka.sink;

import dev.tidemark.kafka.sink.HeaderProvider;
import dev.tidemark.kafka.sink.KafkaPartitioner;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.kafka.sink.TopicSelector;
import dev.tidemark.serialization.SerializationSchema.InitializationContext;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** The schema that the builder makes: one function for each field of Kafka's record. */
public record ComposedSchema<IN>(
        TopicSelector<? super IN> topic,
        @Nullable FieldSchema<? super IN> key,
        FieldSchema<? super IN> value,
        @Nullable KafkaPartitioner<? super IN> partitioner,
        @Nullable HeaderProvider<? super IN> headers)
        implements KafkaRecordSerializationSchema<IN> {

    /** One topic for all records, which can therefore be looked up when the job starts. */
    public record FixedTopic<IN>(String name) implements TopicSelector<IN> {
        @Override
        public String apply(IN element) {
            return name;
        }
    }

    @Override
    public void open(InitializationContext context, KafkaSinkContext sink) throws Exception {
        if (key != null) {
            key.open(context);
        }
        value.open(context);
        if (partitioner != null) {
            partitioner.open(sink.getParallelInstanceId(), sink.getNumberOfParallelInstances());
        }
    }

    @Override
    public ProducerRecord<byte[], byte[]> serialize(
            IN element, KafkaSinkContext sink, @Nullable Long timestamp) {
        String target = topic.apply(element);
        if (target == null) {
            throw new IllegalArgumentException(
                    "The topic selector gave null. Have it name a topic for every record.");
        }
        byte[] valueBytes = value.serialize(target, element);
        byte[] keyBytes = key == null ? null : key.serialize(target, element);
        Integer partition = null;
        if (partitioner != null) {
            int[] partitions = sink.getPartitionsForTopic(target);
            partition = partitioner.partition(element, keyBytes, valueBytes, target, partitions);
        }
        return new ProducerRecord<>(
                target,
                partition,
                forKafka(timestamp),
                keyBytes,
                valueBytes,
                headers == null ? null : headers.getHeaders(element));
    }

    /** Kafka has no times before 1970. Given none, it takes the time of sending. */
    static @Nullable Long forKafka(@Nullable Long timestamp) {
        return timestamp == null || timestamp < 0 ? null : timestamp;
    }
}
