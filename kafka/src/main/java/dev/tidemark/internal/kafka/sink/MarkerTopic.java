package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.internal.kafka.KafkaAccessException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/**
 * The compacted topic where each transaction notes what it holds.
 *
 * @param id Kafka's id of the topic, which tells it from a later one of the same name
 */
record MarkerTopic(String name, String id) {
    // The open segment is never compacted, and a restore reads it all. Hosted clusters allow no
    // less.
    private static final String SEGMENT_BYTES = Integer.toString(50 << 20);
    private static final int ATTEMPTS = 100;

    TopicPartition partition() {
        return new TopicPartition(name, 0);
    }

    static MarkerTopic findOrCreate(Cluster cluster, String name) {
        for (int attempt = 1; ; attempt++) {
            try {
                String id = find(cluster, name);
                return new MarkerTopic(name, id != null ? id : create(cluster, name));
            } catch (KafkaAccessException e) {
                // Another sink has just created it, and not every broker knows yet.
                if (!(e.getCause() instanceof TopicExistsException) || attempt == ATTEMPTS) {
                    throw withRemedy(name, e);
                }
                pause();
            }
        }
    }

    private static @Nullable String find(Cluster cluster, String name) {
        String id;
        try {
            var answer = cluster.admin().describeTopics(List.of(name)).topicNameValues().get(name);
            id =
                    cluster.await("look up topic '" + name + "'", Objects.requireNonNull(answer))
                            .topicId()
                            .toString();
        } catch (KafkaAccessException e) {
            if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                return null;
            }
            throw e;
        }
        String policy = TopicSettings.of(cluster, name).getOrDefault("cleanup.policy", "");
        if (policy.contains("delete")) {
            throw new KafkaAccessException(
                    "Topic '%s' has cleanup.policy=%s, and so forgets old records."
                            .formatted(name, policy),
                    null);
        }
        return id;
    }

    private static String create(Cluster cluster, String name) {
        String action = "create topic '" + name + "'";
        int brokers = cluster.await(action, cluster.admin().describeCluster().nodes()).size();
        NewTopic topic =
                new NewTopic(name, 1, (short) Math.min(3, brokers))
                        .configs(
                                Map.of(
                                        "cleanup.policy",
                                        "compact",
                                        "segment.bytes",
                                        SEGMENT_BYTES));
        CreateTopicsResult created = cluster.admin().createTopics(List.of(topic));
        cluster.await(action, created.all());
        return cluster.await(action, created.topicId(name)).toString();
    }

    private static KafkaAccessException withRemedy(String name, KafkaAccessException failure) {
        return new KafkaAccessException(
                ("%s EXACTLY_ONCE notes what it has sent in '%s'. That must be a topic with one"
                                + " partition and cleanup.policy=compact, which this client may"
                                + " read and write. Have it created, or name another in the"
                                + " property %s.")
                        .formatted(failure.getMessage(), name, SinkSettings.MARKER_TOPIC),
                failure.getCause());
    }

    private static void pause() {
        try {
            Thread.sleep(100);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
