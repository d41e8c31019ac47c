package dev.tidemark.kafka;

import dev.tidemark.annotation.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka record that could not be deserialized or given a timestamp. It has no event time.
 *
 * <p>It may gain components, so read it through its accessors, and not with a record pattern.
 *
 * @param timestamp Kafka's own timestamp, or -1 if there is none
 * @param key the bytes of the key, or null
 * @param value the bytes of the value
 * @param reason what was thrown
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by content below.
public record BadKafkaRecord(
        String topic,
        int partition,
        long offset,
        long timestamp,
        byte @Nullable [] key,
        byte[] value,
        String reason)
        implements Serializable {

    /** Only the source makes these. */
    @Internal
    public BadKafkaRecord {}

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BadKafkaRecord that
                && topic.equals(that.topic)
                && partition == that.partition
                && offset == that.offset
                && timestamp == that.timestamp
                && Arrays.equals(key, that.key)
                && Arrays.equals(value, that.value)
                && reason.equals(that.reason);
    }

    @Override
    public int hashCode() {
        return Objects.hash(topic, partition, offset);
    }

    @Override
    public String toString() {
        return topic + "-" + partition + " at offset " + offset + ": " + reason;
    }
}
