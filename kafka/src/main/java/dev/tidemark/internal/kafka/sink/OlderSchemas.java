package dev.tidemark.internal.kafka.sink;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.tidemark.kafka.sink.KafkaContextAware;
import dev.tidemark.kafka.sink.KafkaPartitioner;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.kafka.sink.KafkaSerializationSchema;
import dev.tidemark.kafka.sink.KeyedSerializationSchema;
import dev.tidemark.kafka.sink.KeyedSerializationSchemaWrapper;
import dev.tidemark.serialization.SerializationSchema.InitializationContext;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** The schemas of the older sink, as schemas of the current one. */
public final class OlderSchemas {
    private OlderSchemas() {}

    /** For a {@link KeyedSerializationSchema}. */
    public record Keyed<IN>(
            String defaultTopic,
            KeyedSerializationSchema<IN> schema,
            @Nullable KafkaPartitioner<IN> partitioner,
            boolean writesTimestamps)
            implements KafkaRecordSerializationSchema<IN> {

        public Keyed {
            requireNonNull(defaultTopic, "The topic is null.");
            requireNonNull(schema, "The serialization schema is null.");
        }

        public Keyed<IN> withTimestamps(boolean writes) {
            return new Keyed<>(defaultTopic, schema, partitioner, writes);
        }

        @Nullable String fixedTopic() {
            return schema.getClass() == KeyedSerializationSchemaWrapper.class ? defaultTopic : null;
        }

        @Override
        public void open(InitializationContext context, KafkaSinkContext sink) throws Exception {
            if (schema instanceof KeyedSerializationSchemaWrapper<IN> wrapper) {
                wrapper.getSerializationSchema().open(context);
            }
            if (partitioner != null) {
                partitioner.open(sink.getParallelInstanceId(), sink.getNumberOfParallelInstances());
            }
        }

        @Override
        public ProducerRecord<byte[], byte[]> serialize(
                IN element, KafkaSinkContext sink, @Nullable Long timestamp) {
            byte[] key = schema.serializeKey(element);
            byte[] value = schema.serializeValue(element);
            String topic = requireNonNullElse(schema.getTargetTopic(element), defaultTopic);
            Integer partition = null;
            if (partitioner != null) {
                int[] partitions = sink.getPartitionsForTopic(topic);
                partition = partitioner.partition(element, key, value, topic, partitions);
            }
            Long time = writesTimestamps ? ComposedSchema.forKafka(timestamp) : null;
            return new ProducerRecord<>(topic, partition, time, key, value);
        }
    }

    /** For a {@link KafkaSerializationSchema}. */
    public record Whole<IN>(String defaultTopic, KafkaSerializationSchema<IN> schema)
            implements KafkaRecordSerializationSchema<IN> {

        public Whole {
            requireNonNull(defaultTopic, "The topic is null.");
            requireNonNull(schema, "The serialization schema is null.");
        }

        @Override
        public void open(InitializationContext context, KafkaSinkContext sink) throws Exception {
            if (schema instanceof KafkaContextAware<?> aware) {
                aware.setParallelInstanceId(sink.getParallelInstanceId());
                aware.setNumParallelInstances(sink.getNumberOfParallelInstances());
            }
            schema.open(context);
        }

        @Override
        public ProducerRecord<byte[], byte[]> serialize(
                IN element, KafkaSinkContext sink, @Nullable Long timestamp) {
            if (schema instanceof KafkaContextAware) {
                @SuppressWarnings("unchecked")
                KafkaContextAware<IN> aware = (KafkaContextAware<IN>) schema;
                String topic = requireNonNullElse(aware.getTargetTopic(element), defaultTopic);
                aware.setPartitions(sink.getPartitionsForTopic(topic));
            }
            return schema.serialize(element, timestamp);
        }
    }
}
