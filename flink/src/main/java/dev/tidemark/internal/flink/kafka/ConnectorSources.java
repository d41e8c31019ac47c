package dev.tidemark.internal.flink.kafka;

import dev.tidemark.function.SerializableSupplier;
import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.source.Listing;
import dev.tidemark.internal.kafka.source.SourceSettings;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.flink.api.common.typeinfo.TypeHint;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceBuilder;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.enumerator.subscriber.KafkaSubscriber;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.admin.AdminClient;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.common.TopicPartition;

/**
 * Sets Flink's Kafka source up as ours is. It gives the records undecoded, and takes partitions and
 * offsets from the embedded source's own code, so that the two cannot disagree.
 */
@SuppressWarnings("deprecation") // The connector's signatures name OffsetResetStrategy.
final class ConnectorSources {
    private static final String DISCOVERY = "partition.discovery.interval.ms";

    private ConnectorSources() {}

    static KafkaSource<ConsumerRecord<byte[], byte[]>> of(
            SourceSettings settings, boolean checkpointing) {
        KafkaSourceBuilder<ConsumerRecord<byte[], byte[]>> builder =
                KafkaSource.<ConsumerRecord<byte[], byte[]>>builder()
                        .setProperties(properties(settings, checkpointing))
                        .setKafkaSubscriber(new Subscriber(settings))
                        .setStartingOffsets(new Offsets(settings, settings.start()))
                        .setDeserializer(new Undecoded());
        if (settings.stop() != null) {
            Offsets stop = new Offsets(settings, settings.stop());
            // Ours ends when no partition can follow. Flink's does so only if it is bounded.
            builder =
                    settings.discoveryMillis() > 0
                            ? builder.setUnbounded(stop)
                            : builder.setBounded(stop);
        }
        SerializableSupplier<String> rack = settings.rack();
        return (rack == null ? builder : builder.setRackIdSupplier(rack::get)).build();
    }

    private static Properties properties(SourceSettings settings, boolean checkpointing) {
        boolean hasGroup = settings.group() != null;
        ClientProperties client =
                settings.client()
                        .with(
                                "commit.offsets.on.checkpoint",
                                Boolean.toString(
                                        hasGroup
                                                && checkpointing
                                                && settings.commits().onCheckpoint()))
                        .with(
                                "enable.auto.commit",
                                Boolean.toString(
                                        hasGroup && settings.commits().isPeriodic(checkpointing)))
                        .with(
                                DISCOVERY,
                                Long.toString(
                                        settings.discoveryMillis() > 0
                                                ? settings.discoveryMillis()
                                                : -1))
                        .withDefault("allow.auto.create.topics", "false")
                        .without("key.deserializer", "value.deserializer", "auto.offset.reset");
        if (settings.stop() != null && settings.discoveryMillis() <= 0) {
            client = client.without(DISCOVERY); // A bounded connector warns of any value.
        }
        String name = client.get("client.id");
        if (name != null) {
            client = client.withDefault(SourceSettings.CLIENT_ID_PREFIX, name);
        }
        Properties properties = new Properties();
        properties.putAll((hasGroup ? client : client.without("group.id")).reveal());
        return properties;
    }

    private static final class Subscriber implements KafkaSubscriber {
        private static final long serialVersionUID = 1L;

        private final SourceSettings settings;
        private boolean hasAnswered;

        Subscriber(SourceSettings settings) {
            this.settings = settings;
        }

        @Override
        public Set<TopicPartition> getSubscribedTopicPartitions(AdminClient patient) {
            // A wrong address must show within seconds, but discovery must outlast a broker's
            // restart.
            Set<TopicPartition> partitions =
                    hasAnswered
                            ? settings.subscriber().getSubscribedTopicPartitions(patient)
                            : Listing.partitions(settings);
            hasAnswered = true;
            return new HashSet<>(partitions); // The connector changes it.
        }
    }

    private record Offsets(SourceSettings settings, dev.tidemark.kafka.OffsetsInitializer ours)
            implements OffsetsInitializer {
        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever unused) {
            return partitions.isEmpty()
                    ? Map.of()
                    : Listing.offsets(settings, ours, List.copyOf(partitions));
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return ours.getAutoOffsetResetStrategy();
        }
    }

    private static final class Undecoded
            implements KafkaRecordDeserializationSchema<ConsumerRecord<byte[], byte[]>> {
        private static final long serialVersionUID = 1L;

        @Override
        public void deserialize(
                ConsumerRecord<byte[], byte[]> record,
                Collector<ConsumerRecord<byte[], byte[]>> out) {
            out.collect(record);
        }

        @Override
        public TypeInformation<ConsumerRecord<byte[], byte[]>> getProducedType() {
            return TypeInformation.of(new TypeHint<>() {});
        }
    }
}
