package dev.tidemark.kafka;

import dev.tidemark.internal.kafka.source.Subscription;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.AdminClient;
import org.apache.kafka.common.TopicPartition;

/** Says which partitions a {@link KafkaSource} reads. */
public interface KafkaSubscriber extends Serializable {

    /** The partitions to read. It is asked when the job starts, and at each discovery. */
    Set<TopicPartition> getSubscribedTopicPartitions(AdminClient adminClient);

    /** All partitions of these topics, which must exist. */
    static KafkaSubscriber getTopicListSubscriber(List<String> topics) {
        return new Subscription.Topics(topics);
    }

    /** All partitions of the topics whose whole name matches. */
    static KafkaSubscriber getTopicPatternSubscriber(Pattern topicPattern) {
        return new Subscription.Matching(topicPattern);
    }

    /** These partitions, which must exist. */
    static KafkaSubscriber getPartitionSetSubscriber(Set<TopicPartition> partitions) {
        return new Subscription.Partitions(partitions);
    }
}
