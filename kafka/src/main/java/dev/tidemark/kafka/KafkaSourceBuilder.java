package dev.tidemark.kafka;

import static java.util.Objects.requireNonNull;

import dev.tidemark.function.OutputTag;
import dev.tidemark.function.SerializableSupplier;
import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.source.BadRecordPolicy;
import dev.tidemark.internal.kafka.source.CommitPolicy;
import dev.tidemark.internal.kafka.source.KafkaInput;
import dev.tidemark.internal.kafka.source.Offsets;
import dev.tidemark.internal.kafka.source.SourceSettings;
import dev.tidemark.serialization.DeserializationSchema;
import dev.tidemark.source.Boundedness;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Describes a {@link KafkaSource}. Properties go to Kafka's consumer as they are, apart from these,
 * which the source reads itself:
 *
 * <ul>
 *   <li>{@code partition.discovery.interval.ms}: how often an endless source looks for new
 *       partitions. It is 5 minutes by default, and 0 or less turns it off.
 *   <li>{@code commit.offsets.on.checkpoint}: true by default, given a {@code group.id}.
 *   <li>{@code enable.auto.commit}: false by default. Only what was emitted is committed.
 *   <li>{@code tidemark.fetch.buffer.bytes}: about how much is fetched ahead, over all subtasks. It
 *       is 64 MiB by default.
 * </ul>
 *
 * @param <OUT> the type of the records
 */
public class KafkaSourceBuilder<OUT> {
    private static final String DISCOVERY_INTERVAL = "partition.discovery.interval.ms";
    private static final String COMMIT_ON_CHECKPOINT = "commit.offsets.on.checkpoint";
    private static final String AUTO_COMMIT = "enable.auto.commit";
    private static final String GROUP_ID = "group.id";
    private static final long DEFAULT_DISCOVERY_MILLIS = 300_000;

    /** The properties set so far. */
    protected Properties props = new Properties();

    private @Nullable KafkaSubscriber subscriber;
    private @Nullable KafkaRecordDeserializationSchema<OUT> deserializer;
    private OffsetsInitializer start = OffsetsInitializer.earliest();
    private @Nullable OffsetsInitializer stop;
    private Boundedness boundedness = Boundedness.CONTINUOUS_UNBOUNDED;
    private BadRecordPolicy badRecords = BadRecordPolicy.STOP;
    private @Nullable SerializableSupplier<String> rack;

    KafkaSourceBuilder() {}

    /** Some brokers of the cluster, as {@code host:port} with commas between. */
    public KafkaSourceBuilder<OUT> setBootstrapServers(String bootstrapServers) {
        return setProperty(ClientProperties.BOOTSTRAP_SERVERS, bootstrapServers);
    }

    /** The group under which offsets are committed. Partitions are not shared with its members. */
    public KafkaSourceBuilder<OUT> setGroupId(String groupId) {
        return setProperty(GROUP_ID, groupId);
    }

    /** Reads these topics, which must exist. */
    public KafkaSourceBuilder<OUT> setTopics(List<String> topics) {
        return setKafkaSubscriber(KafkaSubscriber.getTopicListSubscriber(topics));
    }

    /** Reads these topics, which must exist. */
    public KafkaSourceBuilder<OUT> setTopics(String... topics) {
        return setTopics(List.of(topics));
    }

    /** Reads every topic whose whole name matches. There may be none yet. */
    public KafkaSourceBuilder<OUT> setTopicPattern(Pattern topicPattern) {
        return setKafkaSubscriber(KafkaSubscriber.getTopicPatternSubscriber(topicPattern));
    }

    /** Reads just these partitions. */
    public KafkaSourceBuilder<OUT> setPartitions(Set<TopicPartition> partitions) {
        return setKafkaSubscriber(KafkaSubscriber.getPartitionSetSubscriber(partitions));
    }

    /** Reads the partitions that a subscriber names. */
    public KafkaSourceBuilder<OUT> setKafkaSubscriber(KafkaSubscriber kafkaSubscriber) {
        if (subscriber != null) {
            throw new IllegalStateException(
                    "The source already reads %s, so it cannot read %s too. Name all in one call."
                            .formatted(subscriber, kafkaSubscriber));
        }
        subscriber = requireNonNull(kafkaSubscriber, "The subscriber is null.");
        return this;
    }

    /**
     * Where to start, which is the earliest offset by default. A checkpoint overrides it, and
     * partitions that appear later are read from their earliest offset.
     */
    public KafkaSourceBuilder<OUT> setStartingOffsets(
            OffsetsInitializer startingOffsetsInitializer) {
        start = requireNonNull(startingOffsetsInitializer, "The starting offsets are null.");
        return this;
    }

    /**
     * Stops before these offsets, which are fixed at the start, but counts as an endless source.
     */
    public KafkaSourceBuilder<OUT> setUnbounded(OffsetsInitializer stoppingOffsetsInitializer) {
        return stopAt(stoppingOffsetsInitializer, Boundedness.CONTINUOUS_UNBOUNDED);
    }

    /** Ends before these offsets, which are fixed at the start. */
    public KafkaSourceBuilder<OUT> setBounded(OffsetsInitializer stoppingOffsetsInitializer) {
        return stopAt(stoppingOffsetsInitializer, Boundedness.BOUNDED);
    }

    /** Makes records of whole Kafka records, with their keys, headers and offsets. */
    public KafkaSourceBuilder<OUT> setDeserializer(
            KafkaRecordDeserializationSchema<OUT> recordDeserializer) {
        deserializer = requireNonNull(recordDeserializer, "The deserializer is null.");
        return this;
    }

    /** Makes records of the values alone. */
    public KafkaSourceBuilder<OUT> setValueOnlyDeserializer(
            DeserializationSchema<OUT> deserializationSchema) {
        return setDeserializer(KafkaRecordDeserializationSchema.valueOnly(deserializationSchema));
    }

    /** Names each subtask's client by this prefix, a dash and the subtask's index. */
    public KafkaSourceBuilder<OUT> setClientIdPrefix(String prefix) {
        return setProperty(SourceSettings.CLIENT_ID_PREFIX, prefix);
    }

    /** Gives each subtask its {@code client.rack}, so that it can read from a replica nearby. */
    public KafkaSourceBuilder<OUT> setRackIdSupplier(SerializableSupplier<String> rackIdCallback) {
        rack = rackIdCallback;
        return this;
    }

    /** Sets a property of the consumer or the source. */
    public KafkaSourceBuilder<OUT> setProperty(String key, String value) {
        props.setProperty(key, requireNonNull(value, "The Kafka property " + key + " is null."));
        return this;
    }

    /** Sets several properties, and keeps the others. */
    public KafkaSourceBuilder<OUT> setProperties(Properties props) {
        this.props.putAll(ClientProperties.of(props).reveal());
        return this;
    }

    /**
     * Goes on after a record that the deserializer or the timestamp assigner throws on, instead of
     * failing the job. Such records are counted in {@code numBadRecords}, and warned about. Flink
     * has no such method.
     */
    public KafkaSourceBuilder<OUT> skipBadRecords() {
        badRecords = BadRecordPolicy.SKIP;
        return this;
    }

    /**
     * Like {@link #skipBadRecords}, and sends their bytes to a side output of the source's stream.
     */
    public KafkaSourceBuilder<OUT> sideOutputBadRecords(OutputTag<BadKafkaRecord> tag) {
        badRecords = BadRecordPolicy.aside(tag);
        return this;
    }

    /** Checks the settings and makes the source. No broker is asked until the job starts. */
    public KafkaSource<OUT> build() {
        KafkaSubscriber topics =
                requireNonNull(
                        subscriber,
                        "The Kafka source has nothing to read. Call setTopics, setTopicPattern or"
                                + " setPartitions.");
        KafkaRecordDeserializationSchema<OUT> schema =
                requireNonNull(
                        deserializer,
                        "The Kafka source has no deserializer. Call setValueOnlyDeserializer or"
                                + " setDeserializer.");
        requireNonNull(
                props.get(ClientProperties.BOOTSTRAP_SERVERS),
                "The Kafka source has no bootstrap.servers. Call setBootstrapServers.");
        ClientProperties client = ClientProperties.of(props);
        requireGroupWhereNeeded(client);

        long discoveryMillis =
                client.getLong(DISCOVERY_INTERVAL, stop == null ? DEFAULT_DISCOVERY_MILLIS : 0);
        CommitPolicy commits =
                new CommitPolicy(
                        client.getBoolean(COMMIT_ON_CHECKPOINT, true),
                        client.getBoolean(AUTO_COMMIT, false),
                        client.getBoolean(AUTO_COMMIT, false));
        return new KafkaSource<>(
                new KafkaInput<>(
                        new SourceSettings(
                                client,
                                topics,
                                start,
                                stop,
                                boundedness,
                                boundedness == Boundedness.BOUNDED ? 0 : discoveryMillis,
                                commits,
                                badRecords,
                                rack),
                        schema));
    }

    private KafkaSourceBuilder<OUT> stopAt(OffsetsInitializer offsets, Boundedness kind) {
        requireNonNull(offsets, "The stopping offsets are null.");
        stop = offsets instanceof NoStoppingOffsetsInitializer ? null : offsets;
        boundedness = kind;
        return this;
    }

    private void requireGroupWhereNeeded(ClientProperties client) {
        if (client.get(GROUP_ID) != null) {
            return;
        }
        if (start instanceof Offsets.Committed || stop instanceof Offsets.Committed) {
            throw new IllegalStateException(
                    "Committed offsets belong to a group, and there is no group.id. Call"
                            + " setGroupId.");
        }
        for (String commit : List.of(COMMIT_ON_CHECKPOINT, AUTO_COMMIT)) {
            if (client.getBoolean(commit, false)) {
                throw new IllegalStateException(
                        commit + " is true, but there is no group.id. Call setGroupId.");
            }
        }
    }
}
