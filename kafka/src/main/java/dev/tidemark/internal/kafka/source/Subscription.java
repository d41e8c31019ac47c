package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.internal.kafka.KafkaAccessException;
import dev.tidemark.kafka.KafkaSubscriber;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.AdminClient;
import org.apache.kafka.common.TopicPartition;

/** The built-in subscribers, as values. */
public sealed interface Subscription extends KafkaSubscriber {

    Set<TopicPartition> findIn(Cluster cluster);

    @Override
    default Set<TopicPartition> getSubscribedTopicPartitions(AdminClient adminClient) {
        return findIn(Cluster.through(adminClient));
    }

    /** Topics by name. */
    record Topics(List<String> names) implements Subscription {

        public Topics {
            names = List.copyOf(names);
            if (names.isEmpty()) {
                throw new IllegalArgumentException(
                        "The list of topics is empty. Name at least one.");
            }
        }

        @Override
        public Set<TopicPartition> findIn(Cluster cluster) {
            return new HashSet<>(cluster.partitionsOf(names));
        }

        @Override
        public String toString() {
            return "the topics " + names;
        }
    }

    /** Topics by pattern. */
    record Matching(Pattern pattern) implements Subscription {

        public Matching {
            Objects.requireNonNull(pattern, "The topic pattern is null.");
        }

        @Override
        public Set<TopicPartition> findIn(Cluster cluster) {
            List<String> names =
                    cluster.topics().stream().filter(pattern.asMatchPredicate()).toList();
            return new HashSet<>(cluster.partitionsOf(names));
        }

        @Override
        public String toString() {
            return "the topics that match " + pattern;
        }
    }

    /** Single partitions. */
    record Partitions(Set<TopicPartition> partitions) implements Subscription {

        public Partitions {
            partitions = Set.copyOf(partitions);
        }

        @Override
        public Set<TopicPartition> findIn(Cluster cluster) {
            List<String> topics =
                    partitions.stream().map(TopicPartition::topic).distinct().toList();
            Set<TopicPartition> missing = new HashSet<>(partitions);
            cluster.partitionsOf(topics).forEach(missing::remove);
            if (!missing.isEmpty()) {
                throw KafkaAccessException.incurable(
                        "The partitions "
                                + missing
                                + " do not exist. Their topics have fewer, numbered from 0.",
                        null);
            }
            return partitions;
        }

        @Override
        public String toString() {
            return "the partitions " + partitions;
        }
    }
}
