package dev.tidemark.internal.kafka.source;

import static java.util.Objects.requireNonNull;

import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.kafka.KafkaAccessException;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.kafka.OffsetsInitializer;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.MetricGroup;
import java.time.Duration;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.common.TopicPartition;

/** Deals with an offset that the broker does not have, as the user chose and never in silence. */
@SuppressWarnings("deprecation") // Flink's signatures name OffsetResetStrategy.
final class OutOfRange {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final OffsetResetStrategy reset;
    private final Counter offsetsSkipped;

    OutOfRange(OffsetsInitializer start, MetricGroup metrics) {
        reset = start.getAutoOffsetResetStrategy();
        offsetsSkipped = metrics.counter("numOffsetsSkipped");
    }

    /** If this is cut short, the next poll meets the same offsets again. */
    void recover(
            OffsetOutOfRangeException problem, Consumer<?, ?> consumer, Assignment assignment) {
        for (TopicPartition id : problem.partitions()) {
            PartitionQueue queue = assignment.queueOf(id);
            long wanted = queue.fetched();
            long first = requireNonNull(consumer.beginningOffsets(Set.of(id), TIMEOUT).get(id));
            long end = requireNonNull(consumer.endOffsets(Set.of(id), TIMEOUT).get(id));
            String finding =
                    ("Offset %d of topic '%s', partition %d, is out of range: the partition now"
                                    + " starts at %d and ends at %d. %s")
                            .formatted(
                                    wanted,
                                    id.topic(),
                                    id.partition(),
                                    first,
                                    end,
                                    wanted < first
                                            ? "Records were deleted before they were read."
                                            : "The offset is wrong, or the topic was truncated"
                                                    + " or created anew.");
            if (reset == OffsetResetStrategy.NONE) {
                throw KafkaAccessException.incurable(
                        finding
                                + " To go on regardless, choose a start that resets to the earliest"
                                + " or the latest offset.",
                        problem);
            }
            long next = reset == OffsetResetStrategy.EARLIEST ? first : end;
            long skipped = Math.max(0, Math.min(next, queue.partition().stop()) - wanted);
            offsetsSkipped.inc(skipped);
            Warnings.warn(
                    KafkaSource.class,
                    "%s Reading goes on at the %s offset, %d, which skips %d offsets."
                            .formatted(finding, reset, next, skipped));
            consumer.seek(id, next);
            queue.moveTo(next);
        }
    }
}
