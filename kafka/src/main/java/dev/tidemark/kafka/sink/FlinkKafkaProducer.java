package dev.tidemark.kafka.sink;

import static java.util.Objects.requireNonNull;

import dev.tidemark.annotation.Internal;
import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.config.Configuration;
import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.sink.KafkaWriter;
import dev.tidemark.internal.kafka.sink.OlderSchemas;
import dev.tidemark.internal.kafka.sink.SinkSettings;
import dev.tidemark.serialization.SerializationSchema;
import dev.tidemark.sink.RichSinkFunction;
import dev.tidemark.time.Watermark;
import java.io.IOException;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The older form of {@link KafkaSink}, for {@code addSink}. It writes at least once unless it is
 * given another {@link Semantic}.
 *
 * <p>The constructors that take neither a partitioner nor a {@link KafkaSerializationSchema} use a
 * {@link FlinkFixedPartitioner}, which pays no heed to keys. Pass {@code Optional.empty()} to let
 * Kafka choose by key. The size of the producer pool is never needed: there is one producer.
 *
 * @param <IN> the type of the records
 */
public class FlinkKafkaProducer<IN> extends RichSinkFunction<IN>
        implements CheckpointedFunction, CheckpointListener {

    /** Something to pass as the size of the producer pool. */
    public static final int DEFAULT_KAFKA_PRODUCERS_POOL_SIZE = 5;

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

    private SinkSettings<IN> settings;
    private transient @Nullable KafkaWriter<IN> writer;

    /** Writes values to a topic at the given brokers. */
    public FlinkKafkaProducer(
            String brokerList, String topicId, SerializationSchema<IN> serializationSchema) {
        this(topicId, serializationSchema, brokers(brokerList));
    }

    /** Writes values to a topic, with settings for Kafka's producer. */
    public FlinkKafkaProducer(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig) {
        this(topicId, new KeyedSerializationSchemaWrapper<>(serializationSchema), producerConfig);
    }

    /** Writes values to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Optional<FlinkKafkaPartitioner<IN>> customPartitioner) {
        this(
                topicId,
                new KeyedSerializationSchemaWrapper<>(serializationSchema),
                producerConfig,
                customPartitioner);
    }

    /** Writes values with a guarantee, to the partitions that the partitioner or Kafka chooses. */
    public FlinkKafkaProducer(
            String topicId,
            SerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            @Nullable FlinkKafkaPartitioner<IN> customPartitioner,
            Semantic semantic,
            int kafkaProducersPoolSize) {
        this(
                topicId,
                new KeyedSerializationSchemaWrapper<>(serializationSchema),
                producerConfig,
                Optional.ofNullable(customPartitioner),
                semantic,
                kafkaProducersPoolSize);
    }

    /** Writes keys and values at the given brokers. */
    public FlinkKafkaProducer(
            String brokerList, String topicId, KeyedSerializationSchema<IN> serializationSchema) {
        this(topicId, serializationSchema, brokers(brokerList));
    }

    /** Writes keys and values, with settings for Kafka's producer. */
    public FlinkKafkaProducer(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig) {
        this(topicId, serializationSchema, producerConfig, Semantic.AT_LEAST_ONCE);
    }

    /** Writes keys and values with a guarantee. */
    public FlinkKafkaProducer(
            String topicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Semantic semantic) {
        this(
                topicId,
                serializationSchema,
                producerConfig,
                Optional.of(new FlinkFixedPartitioner<>()),
                semantic,
                DEFAULT_KAFKA_PRODUCERS_POOL_SIZE);
    }

    /** Writes keys and values to the partitions that the partitioner chooses, or else Kafka. */
    public FlinkKafkaProducer(
            String defaultTopicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Optional<FlinkKafkaPartitioner<IN>> customPartitioner) {
        this(
                defaultTopicId,
                serializationSchema,
                producerConfig,
                customPartitioner,
                Semantic.AT_LEAST_ONCE,
                DEFAULT_KAFKA_PRODUCERS_POOL_SIZE);
    }

    /** The same, with a guarantee. */
    public FlinkKafkaProducer(
            String defaultTopicId,
            KeyedSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Optional<FlinkKafkaPartitioner<IN>> customPartitioner,
            Semantic semantic,
            int kafkaProducersPoolSize) {
        this(
                new OlderSchemas.Keyed<>(
                        defaultTopicId, serializationSchema, customPartitioner.orElse(null), false),
                producerConfig,
                semantic);
    }

    /** Writes the records that the schema makes, each to the topic that it names. */
    public FlinkKafkaProducer(
            String defaultTopic,
            KafkaSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Semantic semantic) {
        this(new OlderSchemas.Whole<>(defaultTopic, serializationSchema), producerConfig, semantic);
    }

    /** The same. */
    public FlinkKafkaProducer(
            String defaultTopic,
            KafkaSerializationSchema<IN> serializationSchema,
            Properties producerConfig,
            Semantic semantic,
            int kafkaProducersPoolSize) {
        this(defaultTopic, serializationSchema, producerConfig, semantic);
    }

    private FlinkKafkaProducer(
            KafkaRecordSerializationSchema<IN> schema, Properties properties, Semantic semantic) {
        requireNonNull(properties, "The producer's properties are null.");
        requireNonNull(semantic, "The semantic is null.");
        DeliveryGuarantee guarantee = DeliveryGuarantee.valueOf(semantic.name());
        settings =
                new SinkSettings<>(ClientProperties.of(properties), schema, guarantee, null, false);
    }

    /**
     * Whether a record's timestamp becomes Kafka's. If not, which is the default, Kafka's is the
     * time of sending. A {@link KafkaSerializationSchema} decides this by itself.
     */
    public void setWriteTimestampToKafka(boolean writeTimestampToKafka) {
        if (settings.schema() instanceof OlderSchemas.Keyed<IN> keyed) {
            settings = settings.withSchema(keyed.withTimestamps(writeTimestampToKafka));
        }
    }

    /**
     * Whether a record that Kafka does not take is dropped with a warning instead of failing the
     * job. {@code EXACTLY_ONCE} never drops one.
     */
    public void setLogFailuresOnly(boolean logFailuresOnly) {
        settings = settings.withDroppedFailures(logFailuresOnly);
    }

    /** See {@link KafkaSinkBuilder#setTransactionalIdPrefix}. */
    public void setTransactionalIdPrefix(String transactionalIdPrefix) {
        settings =
                settings.withTransactionalId(
                        requireNonNull(transactionalIdPrefix, "The prefix is null."));
    }

    /** Has no effect: no transaction outlives a checkpoint, so a timeout loses nothing. */
    public FlinkKafkaProducer<IN> ignoreFailuresAfterTransactionTimeout() {
        return this;
    }

    /** What a runner needs to make its own sink of this one. */
    @Internal
    public SinkSettings<IN> settings() {
        return settings;
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        writer().initializeState(context);
    }

    @Override
    public void open(Configuration configuration) throws Exception {
        writer();
    }

    @Override
    public void invoke(IN value, Context context) throws Exception {
        writer().write(value, context.timestamp());
    }

    @Override
    public void writeWatermark(Watermark watermark) throws Exception {
        writer().writeWatermark(watermark);
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        writer().flush(false);
        writer().snapshotState(context);
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) throws Exception {
        writer().notifyCheckpointComplete(checkpointId);
    }

    @Override
    public void finish() throws Exception {
        writer().flush(true);
    }

    @Override
    public void close() {
        if (writer != null) {
            writer.close();
        }
    }

    private KafkaWriter<IN> writer() throws IOException {
        if (writer == null) {
            writer = KafkaWriter.open(settings, getRuntimeContext());
        }
        return writer;
    }

    private static Properties brokers(String brokerList) {
        Properties properties = new Properties();
        properties.setProperty(
                ClientProperties.BOOTSTRAP_SERVERS,
                requireNonNull(brokerList, "The list of brokers is null."));
        return properties;
    }
}
