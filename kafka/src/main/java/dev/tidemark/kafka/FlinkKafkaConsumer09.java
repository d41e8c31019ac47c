package dev.tidemark.kafka;

import dev.tidemark.serialization.DeserializationSchema;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;

/**
 * {@link FlinkKafkaConsumer} under the name it had for Kafka 0.9. It uses today's client, which
 * needs brokers of version 2.1 or later.
 *
 * @param <T> the type of the records
 */
public class FlinkKafkaConsumer09<T> extends FlinkKafkaConsumer<T> {
    private static final long serialVersionUID = 1L;

    /** Reads the values of one topic. */
    public FlinkKafkaConsumer09(
            String topic, DeserializationSchema<T> deserializer, Properties props) {
        super(topic, deserializer, props);
    }

    /** Reads the whole records of one topic. */
    public FlinkKafkaConsumer09(
            String topic, KafkaDeserializationSchema<T> deserializer, Properties props) {
        super(topic, deserializer, props);
    }

    /** Reads the values of several topics. */
    public FlinkKafkaConsumer09(
            List<String> topics, DeserializationSchema<T> deserializer, Properties props) {
        super(topics, deserializer, props);
    }

    /** Reads the whole records of several topics. */
    public FlinkKafkaConsumer09(
            List<String> topics, KafkaDeserializationSchema<T> deserializer, Properties props) {
        super(topics, deserializer, props);
    }

    /** Reads the values of every topic whose whole name matches. */
    public FlinkKafkaConsumer09(
            Pattern subscriptionPattern, DeserializationSchema<T> deserializer, Properties props) {
        super(subscriptionPattern, deserializer, props);
    }

    /** Reads the whole records of every topic whose whole name matches. */
    public FlinkKafkaConsumer09(
            Pattern subscriptionPattern,
            KafkaDeserializationSchema<T> deserializer,
            Properties props) {
        super(subscriptionPattern, deserializer, props);
    }
}
