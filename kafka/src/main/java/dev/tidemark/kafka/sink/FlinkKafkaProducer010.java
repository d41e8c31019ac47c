package dev.tidemark.kafka.sink;

import dev.tidemark.serialization.SerializationSchema;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * {@link FlinkKafkaProducer} under the name that it had for Kafka 0.10. It needs a current broker.
 *
 * @param <IN> the type of the records
 */
public class FlinkKafkaProducer010<IN> extends FlinkKafkaProducer09<IN> {

    private static final long serialVersionUID = 1L;

    /** Writes values at the given brokers. */
    public FlinkKafkaProducer010(
            String brokerList, String topicId, SerializationSchema<IN> serializationSchema) {
        super(brokerList, topicId, serializationSchema);
    }

    /** Writes values, with settings for Kafka's producer. */
    public FlinkKafkaProducer010(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig) {
        super(topicId, serializationSchema, producerConfig);
    }

    /** Writes values to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer010(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            @Nullable FlinkKafkaPartitioner<IN> customPartitioner) {
        super(topicId, serializationSchema, producerConfig, customPartitioner);
    }

    /** Writes keys and values at the given brokers. */
    public FlinkKafkaProducer010(
            String brokerList, String topicId, KeyedSerializationSchema<IN> serializationSchema) {
        super(brokerList, topicId, serializationSchema);
    }

    /** Writes keys and values, with settings for Kafka's producer. */
    public FlinkKafkaProducer010(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig) {
        super(topicId, serializationSchema, producerConfig);
    }

    /** Writes keys and values to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer010(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            @Nullable FlinkKafkaPartitioner<IN> customPartitioner) {
        super(topicId, serializationSchema, producerConfig, customPartitioner);
    }
}
