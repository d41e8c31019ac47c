package dev.tidemark.kafka.sink;

import dev.tidemark.serialization.SerializationSchema;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * {@link FlinkKafkaProducer} under the name that it had for Kafka 0.9. It needs a current broker.
 *
 * @param <IN> the type of the records
 */
public class FlinkKafkaProducer09<IN> extends FlinkKafkaProducer<IN> {

    private static final long serialVersionUID = 1L;

    /** Writes values at the given brokers. */
    public FlinkKafkaProducer09(
            String brokerList, String topicId, SerializationSchema<IN> serializationSchema) {
        super(brokerList, topicId, serializationSchema);
    }

    /** Writes values, with settings for Kafka's producer. */
    public FlinkKafkaProducer09(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig) {
        super(topicId, serializationSchema, producerConfig);
    }

    /** Writes values to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer09(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            @Nullable FlinkKafkaPartitioner<IN> customPartitioner) {
        super(topicId, serializationSchema, producerConfig, Optional.ofNullable(customPartitioner));
    }

    /** Writes keys and values at the given brokers. */
    public FlinkKafkaProducer09(
            String brokerList, String topicId, KeyedSerializationSchema<IN> serializationSchema) {
        super(brokerList, topicId, serializationSchema);
    }

    /** Writes keys and values, with settings for Kafka's producer. */
    public FlinkKafkaProducer09(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig) {
        super(topicId, serializationSchema, producerConfig);
    }

    /** Writes keys and values to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer09(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            @Nullable FlinkKafkaPartitioner<IN> customPartitioner) {
        super(topicId, serializationSchema, producerConfig, Optional.ofNullable(customPartitioner));
    }

    /** Has no effect: a checkpoint always waits until Kafka has the records before it. */
    public void setFlushOnCheckpoint(boolean flush) {}
}
