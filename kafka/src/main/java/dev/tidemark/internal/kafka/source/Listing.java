package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.kafka.OffsetsInitializer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.AdminClient;
import org.apache.kafka.common.TopicPartition;

/** Finds a source's partitions, and where each starts and stops. */
public final class Listing {
    private static final long LATEST = -1;
    private static final long EARLIEST = -2;
    private static final long COMMITTED = -3;

    private Listing() {}

    static List<KafkaPartition> atStart(SourceSettings settings) {
        List<KafkaPartition> partitions = list(settings, settings.start(), Set.of());
        if (partitions.isEmpty()) {
            Warnings.warn(
                    KafkaSource.class,
                    "Kafka at %s has no partition of %s. %s"
                            .formatted(
                                    settings.client().bootstrapServers(),
                                    settings.subscriber(),
                                    settings.discoveryMillis() > 0
                                            ? "The source waits for one."
                                            : "Discovery is off, so nothing will be read."));
        }
        return partitions;
    }

    /** The checkpoint has the positions of all but those that are new since. */
    static List<KafkaPartition> atRestore(SourceSettings settings) {
        return besides(Set.of(), settings);
    }

    /** The partitions that have appeared, which are read from their first record. */
    static List<KafkaPartition> besides(Set<TopicPartition> known, SourceSettings settings) {
        return list(settings, OffsetsInitializer.earliest(), known);
    }

    /** The subscribed partitions, for a runner that has a reader of its own. */
    public static Set<TopicPartition> partitions(SourceSettings settings) {
        try (Cluster cluster = new Cluster(settings.client())) {
            return subscribed(settings, cluster);
        }
    }

    /** Where a start or a stop lies in the partitions that it names, for such a runner. */
    public static Map<TopicPartition, Long> offsets(
            SourceSettings settings, OffsetsInitializer which, List<TopicPartition> ids) {
        try (Cluster cluster = new Cluster(settings.client())) {
            return resolve(which, ids, new ClusterOffsets(cluster, settings.group()));
        }
    }

    private static List<KafkaPartition> list(
            SourceSettings settings, OffsetsInitializer start, Set<TopicPartition> known) {
        try (Cluster cluster = new Cluster(settings.client())) {
            List<TopicPartition> ids = new ArrayList<>(subscribed(settings, cluster));
            ids.removeIf(known::contains);
            if (ids.isEmpty()) {
                return List.of();
            }
            ids.sort(
                    Comparator.comparing(TopicPartition::topic)
                            .thenComparingInt(TopicPartition::partition));

            ClusterOffsets offsets = new ClusterOffsets(cluster, settings.group());
            Map<TopicPartition, Long> starts = resolve(start, ids, offsets);
            starts.putAll(
                    offsets.beginningOffsets(
                            ids.stream().filter(id -> !starts.containsKey(id)).toList()));
            Map<TopicPartition, Long> stops =
                    settings.stop() == null ? Map.of() : resolve(settings.stop(), ids, offsets);

            List<KafkaPartition> partitions = new ArrayList<>();
            for (TopicPartition id : ids) {
                partitions.add(
                        new KafkaPartition(
                                id,
                                starts.getOrDefault(id, 0L),
                                stops.getOrDefault(id, KafkaPartition.NO_STOP)));
            }
            return partitions;
        }
    }

    private static Set<TopicPartition> subscribed(SourceSettings settings, Cluster cluster) {
        if (settings.subscriber() instanceof Subscription builtIn) {
            return builtIn.findIn(cluster);
        }
        // A user's subscriber would only time out if there is no broker.
        cluster.await("look up the cluster", cluster.admin().describeCluster().clusterId());
        return settings.subscriber().getSubscribedTopicPartitions((AdminClient) cluster.admin());
    }

    /** Asks for the offsets, and replaces the negative ones by what they stand for. */
    private static Map<TopicPartition, Long> resolve(
            OffsetsInitializer initializer, List<TopicPartition> ids, ClusterOffsets cluster) {
        Map<TopicPartition, Long> offsets =
                new HashMap<>(initializer.getPartitionOffsets(List.copyOf(ids), cluster));
        offsets.keySet().retainAll(Set.copyOf(ids));
        offsets.putAll(cluster.endOffsets(marked(LATEST, offsets)));
        offsets.putAll(cluster.beginningOffsets(marked(EARLIEST, offsets)));
        List<TopicPartition> committed = marked(COMMITTED, offsets);
        if (!committed.isEmpty()) {
            offsets.putAll(
                    OffsetsInitializer.committedOffsets(initializer.getAutoOffsetResetStrategy())
                            .getPartitionOffsets(committed, cluster));
        }
        offsets.forEach(
                (id, offset) -> {
                    if (offset < 0) {
                        throw new IllegalArgumentException(
                                "The offset %d was given for %s. Offsets start at 0."
                                        .formatted(offset, id));
                    }
                });
        return offsets;
    }

    private static List<TopicPartition> marked(long mark, Map<TopicPartition, Long> offsets) {
        return offsets.entrySet().stream()
                .filter(entry -> entry.getValue() == mark)
                .map(Map.Entry::getKey)
                .toList();
    }
}
