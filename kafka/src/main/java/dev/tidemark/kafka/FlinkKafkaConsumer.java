package dev.tidemark.kafka;

import dev.tidemark.serialization.DeserializationSchema;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;

/**
 * The older way to read Kafka, for {@code addSource}. It starts at the group's committed offsets,
 * and obeys the time characteristic. Give it the watermarks, not the stream after it: only here are
 * they made for each partition.
 *
 * <pre>{@code
 * var consumer = new FlinkKafkaConsumer<>("rides", new RideSchema(), properties);
 * consumer.assignTimestampsAndWatermarks(WatermarkStrategy.forMonotonousTimestamps());
 * DataStream<Ride> rides = env.addSource(consumer);
 * }</pre>
 *
 * @param <T> the type of the records
 */
public class FlinkKafkaConsumer<T> extends FlinkKafkaConsumerBase<T> {
    /** Has no effect: a poll ends as soon as there is something to do. */
    public static final String KEY_POLL_TIMEOUT = "flink.poll-timeout";

    /** What Flink takes for {@link #KEY_POLL_TIMEOUT} by default. */
    public static final long DEFAULT_POLL_TIMEOUT = 100L;

    private static final long serialVersionUID = 1L;

    /** Reads the values of one topic. */
    public FlinkKafkaConsumer(
            String topic, DeserializationSchema<T> deserializer, Properties props) {
        this(topic, new KafkaDeserializationSchemaWrapper<>(deserializer), props);
    }

    /** Reads the whole records of one topic. */
    public FlinkKafkaConsumer(
            String topic, KafkaDeserializationSchema<T> deserializer, Properties props) {
        this(List.of(topic), deserializer, props);
    }

    /** Reads the values of several topics. */
    public FlinkKafkaConsumer(
            List<String> topics, DeserializationSchema<T> deserializer, Properties props) {
        this(topics, new KafkaDeserializationSchemaWrapper<>(deserializer), props);
    }

    /** Reads the whole records of several topics. */
    public FlinkKafkaConsumer(
            List<String> topics, KafkaDeserializationSchema<T> deserializer, Properties props) {
        super(KafkaSubscriber.getTopicListSubscriber(topics), deserializer, props);
    }

    /** Reads the values of every topic whose whole name matches. */
    public FlinkKafkaConsumer(
            Pattern subscriptionPattern, DeserializationSchema<T> deserializer, Properties props) {
        this(subscriptionPattern, new KafkaDeserializationSchemaWrapper<>(deserializer), props);
    }

    /** Reads the whole records of every topic whose whole name matches. */
    public FlinkKafkaConsumer(
            Pattern subscriptionPattern,
            KafkaDeserializationSchema<T> deserializer,
            Properties props) {
        super(KafkaSubscriber.getTopicPatternSubscriber(subscriptionPattern), deserializer, props);
    }
}
