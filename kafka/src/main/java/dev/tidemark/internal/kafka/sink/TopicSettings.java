package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.internal.kafka.KafkaAccessException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.errors.UnsupportedVersionException;

/** Reads the settings of a topic. */
final class TopicSettings {
    private TopicSettings() {}

    /** Gives none if they cannot be seen: the right to write does not include that. */
    static Map<String, String> of(Cluster cluster, String topic) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        Map<String, String> settings = new HashMap<>();
        try {
            Map<ConfigResource, Config> answer =
                    cluster.await(
                            "read the settings of topic '" + topic + "'",
                            cluster.admin().describeConfigs(List.of(resource)).all());
            for (ConfigEntry entry : Objects.requireNonNull(answer.get(resource)).entries()) {
                if (entry.value() != null) {
                    settings.put(entry.name(), entry.value());
                }
            }
        } catch (KafkaAccessException e) {
            // A topic that was created a moment ago may be unknown to the broker that answers.
            if (!(e.getCause() instanceof AuthorizationException
                    || e.getCause() instanceof UnsupportedVersionException
                    || e.getCause() instanceof UnknownTopicOrPartitionException)) {
                throw e;
            }
        }
        return settings;
    }
}
