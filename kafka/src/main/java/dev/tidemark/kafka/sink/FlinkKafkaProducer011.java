package dev.tidemark.kafka.sink;

import dev.tidemark.serialization.SerializationSchema;
import java.util.Optional;
import java.util.Properties;

/**
 * {@link FlinkKafkaProducer} under the name that it had for Kafka 0.11. It needs a current broker.
 *
 * @param <IN> the type of the records
 */
public class FlinkKafkaProducer011<IN> extends FlinkKafkaProducer<IN> {

    private static final long serialVersionUID = 1L;

    /** The older names of the {@link DeliveryGuarantee}s. */
    public enum Semantic {
        /** See {@link DeliveryGuarantee#EXACTLY_ONCE}. */
        EXACTLY_ONCE,
        /** See {@link DeliveryGuarantee#AT_LEAST_ONCE}. */
        AT_LEAST_ONCE,
        /** See {@link DeliveryGuarantee#NONE}. */
        NONE
    }

    /** Writes values at the given brokers. */
    public FlinkKafkaProducer011(
            String brokerList, String topicId, SerializationSchema<IN> serializationSchema) {
        super(brokerList, topicId, serializationSchema);
    }

    /** Writes values, with settings for Kafka's producer. */
    public FlinkKafkaProducer011(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig) {
        super(topicId, serializationSchema, producerConfig);
    }

    /** Writes values to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer011(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Optional<FlinkKafkaPartitioner<IN>> customPartitioner) {
        super(topicId, serializationSchema, producerConfig, customPartitioner);
    }

    /** Writes keys and values at the given brokers. */
    public FlinkKafkaProducer011(
            String brokerList, String topicId, KeyedSerializationSchema<IN> serializationSchema) {
        super(brokerList, topicId, serializationSchema);
    }

    /** Writes keys and values, with settings for Kafka's producer. */
    public FlinkKafkaProducer011(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig) {
        super(topicId, serializationSchema, producerConfig);
    }

    /** Writes keys and values to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer011(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Optional<FlinkKafkaPartitioner<IN>> customPartitioner) {
        super(topicId, serializationSchema, producerConfig, customPartitioner);
    }

    /** Writes keys and values with a guarantee. */
    public FlinkKafkaProducer011(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Semantic semantic) {
        super(
                topicId,
                serializationSchema,
                producerConfig,
                FlinkKafkaProducer.Semantic.valueOf(semantic.name()));
    }

    /** The same, to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer011(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Optional<FlinkKafkaPartitioner<IN>> customPartitioner,
            Semantic semantic,
            int kafkaProducersPoolSize) {
        super(
                topicId,
                serializationSchema,
                producerConfig,
                customPartitioner,
                FlinkKafkaProducer.Semantic.valueOf(semantic.name()),
                kafkaProducersPoolSize);
    }
}
