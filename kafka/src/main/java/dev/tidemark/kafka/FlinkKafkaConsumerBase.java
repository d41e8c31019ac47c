package dev.tidemark.kafka;

import static java.util.Objects.requireNonNull;

import dev.tidemark.annotation.Internal;
import dev.tidemark.function.OutputTag;
import dev.tidemark.internal.LegacyStrategies;
import dev.tidemark.internal.PartitionedFunction;
import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.source.BadRecordPolicy;
import dev.tidemark.internal.kafka.source.CommitPolicy;
import dev.tidemark.internal.kafka.source.KafkaInput;
import dev.tidemark.internal.kafka.source.Offsets;
import dev.tidemark.internal.kafka.source.Schemas;
import dev.tidemark.internal.kafka.source.SourceSettings;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.RichParallelSourceFunction;
import dev.tidemark.source.Source;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.legacy.AssignerWithPeriodicWatermarks;
import dev.tidemark.time.legacy.AssignerWithPunctuatedWatermarks;
import dev.tidemark.type.ResultTypeQueryable;
import dev.tidemark.type.TypeInformation;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link FlinkKafkaConsumer}. It is a source function by type only: {@code
 * addSource} gives its settings to the reader that {@link KafkaSource} has too, so a subclass that
 * overrides {@code open} or {@code close} is refused.
 *
 * @param <T> the type of the records
 */
public abstract class FlinkKafkaConsumerBase<T> extends RichParallelSourceFunction<T>
        implements ResultTypeQueryable<T>, PartitionedFunction<T> {

    /** The property that says how often to look for new partitions. By default that is never. */
    public static final String KEY_PARTITION_DISCOVERY_INTERVAL_MILLIS =
            "flink.partition-discovery.interval-millis";

    /** The discovery interval that means never. */
    public static final long PARTITION_DISCOVERY_DISABLED = Long.MIN_VALUE;

    /** Has no effect: the client's own metrics stay in JMX. */
    public static final String KEY_DISABLE_METRICS = "flink.disable-metrics";

    private static final long serialVersionUID = 1L;

    /** What turns Kafka's records into the stream's. */
    protected final KafkaDeserializationSchema<T> deserializer;

    private final KafkaSubscriber subscriber;
    private final Properties clientProperties;
    private @Nullable WatermarkStrategy<T> strategy;
    private @Nullable OffsetsInitializer start;
    private Map<TopicPartition, Long> specificOffsets = Map.of();
    private boolean commitsOnCheckpoints = true;
    private BadRecordPolicy badRecords = BadRecordPolicy.STOP;

    FlinkKafkaConsumerBase(
            KafkaSubscriber subscriber,
            KafkaDeserializationSchema<T> deserializer,
            Properties clientProperties) {
        this.subscriber = subscriber;
        this.deserializer = requireNonNull(deserializer, "The deserializer is null.");
        this.clientProperties = requireNonNull(clientProperties, "The properties are null.");
    }

    /** Makes timestamps and watermarks for each partition. A strategy's alignment is ignored. */
    public FlinkKafkaConsumerBase<T> assignTimestampsAndWatermarks(
            WatermarkStrategy<T> watermarkStrategy) {
        strategy = requireNonNull(watermarkStrategy, "The watermark strategy is null.");
        return this;
    }

    /** Gives each partition its own copy of an assigner that is asked after every record. */
    public FlinkKafkaConsumerBase<T> assignTimestampsAndWatermarks(
            AssignerWithPunctuatedWatermarks<T> assigner) {
        return assignOnce(LegacyStrategies.of(assigner));
    }

    /** Gives each partition its own copy of an assigner that is asked on every tick. */
    public FlinkKafkaConsumerBase<T> assignTimestampsAndWatermarks(
            AssignerWithPeriodicWatermarks<T> assigner) {
        return assignOnce(LegacyStrategies.of(assigner));
    }

    /**
     * Sets whether offsets are committed when a checkpoint is complete, as they are by default. In
     * a job without checkpoints, {@code enable.auto.commit} decides instead.
     */
    public FlinkKafkaConsumerBase<T> setCommitOffsetsOnCheckpoints(boolean commitOnCheckpoints) {
        commitsOnCheckpoints = commitOnCheckpoints;
        return this;
    }

    /** Whether offsets are committed when a checkpoint is complete. */
    public boolean getEnableCommitOnCheckpoints() {
        return commitsOnCheckpoints;
    }

    /** Starts at the oldest records that the brokers still have. */
    public FlinkKafkaConsumerBase<T> setStartFromEarliest() {
        return startFrom(OffsetsInitializer.earliest(), Map.of());
    }

    /** Starts at the ends that the partitions have when the job starts. */
    public FlinkKafkaConsumerBase<T> setStartFromLatest() {
        return startFrom(OffsetsInitializer.latest(), Map.of());
    }

    /**
     * Starts each partition at its first record whose Kafka timestamp is at least this, or else at
     * its end.
     *
     * @throws IllegalArgumentException if the time is negative or in the future
     */
    public FlinkKafkaConsumerBase<T> setStartFromTimestamp(long startupOffsetsTimestamp) {
        long now = System.currentTimeMillis();
        if (startupOffsetsTimestamp < 0 || startupOffsetsTimestamp > now) {
            throw new IllegalArgumentException(
                    "Cannot start from %d. Give milliseconds since 1970, from 0 to now, %d."
                            .formatted(startupOffsetsTimestamp, now));
        }
        return startFrom(OffsetsInitializer.timestamp(startupOffsetsTimestamp), Map.of());
    }

    /**
     * Starts at the group's committed offsets, which is the default. Without one, {@code
     * auto.offset.reset} decides, and its default is the latest offset.
     */
    public FlinkKafkaConsumerBase<T> setStartFromGroupOffsets() {
        return startFrom(null, Map.of());
    }

    /** Reads these offsets next. Other partitions start at the group's offsets. */
    public FlinkKafkaConsumerBase<T> setStartFromSpecificOffsets(
            Map<KafkaTopicPartition, Long> specificStartupOffsets) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        specificStartupOffsets.forEach(
                (p, offset) ->
                        offsets.put(new TopicPartition(p.getTopic(), p.getPartition()), offset));
        return startFrom(null, offsets);
    }

    /** As {@link KafkaSourceBuilder#skipBadRecords}. Flink has no such method. */
    public FlinkKafkaConsumerBase<T> skipBadRecords() {
        badRecords = BadRecordPolicy.SKIP;
        return this;
    }

    /** As {@link KafkaSourceBuilder#sideOutputBadRecords}. Flink has no such method. */
    public FlinkKafkaConsumerBase<T> sideOutputBadRecords(OutputTag<BadKafkaRecord> tag) {
        badRecords = BadRecordPolicy.aside(tag);
        return this;
    }

    @Override
    public TypeInformation<T> getProducedType() {
        return deserializer.getProducedType();
    }

    /** Always fails: the consumer cannot be run from within another source function. */
    @Override
    public final void run(SourceContext<T> sourceContext) throws Exception {
        throw new UnsupportedOperationException(
                getClass().getName()
                        + " cannot be run by hand. Pass it to addSource, which reads its partitions.");
    }

    /** Has no effect: the job closes the consumer's reader. */
    @Override
    public void cancel() {}

    /** For {@code addSource}, not for jobs. */
    @Override
    @Internal
    public final Source<T, ?, ?> asSource() {
        refuseLifeCycleMethods();
        ClientProperties client = ClientProperties.of(clientProperties);
        if (client.bootstrapServers().isEmpty()) {
            throw new IllegalArgumentException(
                    "The Kafka consumer of "
                            + subscriber
                            + " needs the property bootstrap.servers.");
        }
        OffsetsInitializer reset = Offsets.ofAutoReset(client.get("auto.offset.reset"));
        OffsetsInitializer offsets =
                start == null
                        ? new Offsets.Specific(specificOffsets, reset)
                        : new Offsets.WithReset(start, reset.getAutoOffsetResetStrategy());
        return new KafkaInput<>(
                new SourceSettings(
                        client,
                        subscriber,
                        offsets,
                        null,
                        Boundedness.CONTINUOUS_UNBOUNDED,
                        client.getLong(KEY_PARTITION_DISCOVERY_INTERVAL_MILLIS, 0),
                        new CommitPolicy(
                                commitsOnCheckpoints,
                                client.getBoolean("enable.auto.commit", true),
                                false),
                        badRecords,
                        null),
                new Schemas.Older<>(deserializer, true));
    }

    /** For {@code addSource}, not for jobs. */
    @Override
    @Internal
    public final WatermarkStrategy<T> watermarkStrategy() {
        return strategy == null ? WatermarkStrategy.noWatermarks() : strategy;
    }

    /** They would never be called, and the subclass may depend on them. */
    private void refuseLifeCycleMethods() {
        for (Method method : getClass().getMethods()) {
            if ((method.getName().equals("open") || method.getName().equals("close"))
                    && FlinkKafkaConsumerBase.class.isAssignableFrom(method.getDeclaringClass())) {
                throw new UnsupportedOperationException(
                        "%s overrides %s, which a Kafka consumer is never asked to do. Prepare each subtask in the deserialization schema's open instead."
                                .formatted(getClass().getName(), method.getName()));
            }
        }
    }

    private FlinkKafkaConsumerBase<T> assignOnce(WatermarkStrategy<T> legacy) {
        if (strategy != null) {
            throw new IllegalStateException(
                    "The consumer has an assigner already. Call assignTimestampsAndWatermarks once.");
        }
        return assignTimestampsAndWatermarks(legacy);
    }

    private FlinkKafkaConsumerBase<T> startFrom(
            @Nullable OffsetsInitializer offsets, Map<TopicPartition, Long> specific) {
        start = offsets;
        specificOffsets = specific;
        return this;
    }
}
