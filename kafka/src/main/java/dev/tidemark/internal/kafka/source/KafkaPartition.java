package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.Incurable;
import dev.tidemark.source.SourcePartition;
import java.util.OptionalInt;
import org.apache.kafka.common.TopicPartition;

/**
 * A partition with the offsets that are to be read of it.
 *
 * <p>Checkpoints hold its name, {@code TOPIC-NUMBER}, and its position: {@code NEXT}, or {@code
 * NEXT/STOP} if it has a stop.
 */
record KafkaPartition(TopicPartition id, long start, long stop) implements SourcePartition {
    static final long NO_STOP = Long.MAX_VALUE;

    static TopicPartition idOf(String name) {
        int dash = name.lastIndexOf('-');
        return new TopicPartition(
                name.substring(0, dash), Integer.parseInt(name.substring(dash + 1)));
    }

    static long offsetOf(String position) {
        int slash = position.indexOf('/');
        return Long.parseLong(slash < 0 ? position : position.substring(0, slash));
    }

    @Override
    public String name() {
        return id.topic() + "-" + id.partition();
    }

    /** Flink's rule, which deals a topic's partitions out in turn from a reader of its own. */
    @Override
    public OptionalInt preferredReader(int readers) {
        int first = ((id.topic().hashCode() * 31) & Integer.MAX_VALUE) % readers;
        return OptionalInt.of((first + id.partition()) % readers);
    }

    String positionAt(long next) {
        return stop == NO_STOP ? Long.toString(next) : next + "/" + stop;
    }

    /** The saved stop holds, unless the job has since become endless. */
    KafkaPartition resumedAt(String position) {
        try {
            int slash = position.indexOf('/');
            boolean keepsStop = slash >= 0 && stop != NO_STOP;
            return new KafkaPartition(
                    id,
                    offsetOf(position),
                    keepsStop ? Long.parseLong(position.substring(slash + 1)) : stop);
        } catch (NumberFormatException e) {
            throw Incurable.mark(
                    new IllegalArgumentException(
                            ("Cannot resume %s: the saved position '%s' is not a Kafka offset. If another"
                                            + " kind of source saved it, give this one a new uid.")
                                    .formatted(name(), position),
                            e));
        }
    }
}
