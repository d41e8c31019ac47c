package dev.tidemark.kafka;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names a partition to {@link FlinkKafkaConsumerBase#setStartFromSpecificOffsets}. */
public final class KafkaTopicPartition implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String topic;
    private final int partition;

    /** Names a topic's partition by its number, from 0. */
    public KafkaTopicPartition(String topic, int partition) {
        this.topic = Objects.requireNonNull(topic, "The topic is null.");
        this.partition = partition;
    }

    /** The name of the topic. */
    public String getTopic() {
        return topic;
    }

    /** The number of the partition. */
    public int getPartition() {
        return partition;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KafkaTopicPartition that
                && topic.equals(that.topic)
                && partition == that.partition;
    }

    @Override
    public int hashCode() {
        return 31 * topic.hashCode() + partition;
    }

    @Override
    public String toString() {
        return "KafkaTopicPartition{topic='" + topic + "', partition=" + partition + "}";
    }
}
