package dev.tidemark.internal.kafka.source;

import dev.tidemark.internal.Warnings;
import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.time.RelativeClock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Keeps asking where a reader's partitions end, which is the only evidence that one is read up.
 *
 * <p>It uses an admin client, whose questions wait neither behind a fetch nor for each other. Its
 * ends also count the records of open transactions, which a {@code read_committed} consumer's do
 * not: a partition whose records wait for a commit is not silent.
 */
final class EndOffsets {
    private static final long FRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /** When nobody wants to know, the question only serves to notice an outage. */
    private static final long RELAXED_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final ClientProperties properties;
    private final RelativeClock jobClock;
    private final Set<TopicPartition> unanswered = ConcurrentHashMap.newKeySet();
    private final Set<TopicPartition> failing = ConcurrentHashMap.newKeySet();
    private @Nullable Cluster cluster;
    private long askedAtNanos = System.nanoTime();
    private volatile boolean wanted;
    private volatile boolean closed;

    EndOffsets(ClientProperties properties, RelativeClock jobClock) {
        this.properties = properties;
        this.jobClock = jobClock;
    }

    /** Says that the answer is in use. Any thread may call this. */
    void keepFresh() {
        if (!wanted) {
            wanted = true;
        }
    }

    /** Sends the question if it is time, and does not wait for the answer. */
    void refreshIfDue(List<PartitionQueue> queues) {
        long now = System.nanoTime();
        if (now - askedAtNanos < (wanted ? FRESH_NANOS : RELAXED_NANOS)) {
            return;
        }
        askedAtNanos = now;
        wanted = false;
        List<PartitionQueue> asked =
                queues.stream()
                        .filter(queue -> queue.needsMore() && unanswered.add(queue.id()))
                        .toList();
        if (!asked.isEmpty()) {
            ask(asked);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void ask(List<PartitionQueue> queues) {
        if (cluster == null) {
            cluster = new Cluster(properties.withDefault("retry.backoff.ms", "100"));
        }
        Map<TopicPartition, OffsetSpec> question = new HashMap<>();
        queues.forEach(queue -> question.put(queue.id(), OffsetSpec.latest()));
        long asOfNanos = jobClock.relativeTimeNanos();
        ListOffsetsResult answers = cluster.admin().listOffsets(question);
        for (PartitionQueue queue : queues) {
            answers.partitionResult(queue.id())
                    .whenComplete(
                            (end, failure) -> {
                                if (failure == null) {
                                    queue.setEnd(end.offset(), asOfNanos);
                                    failing.remove(queue.id());
                                } else {
                                    onFailure(queue, failure);
                                }
                                unanswered.remove(queue.id());
                            });
        }
    }

    private void onFailure(PartitionQueue queue, Throwable failure) {
        queue.forgetEnd();
        boolean first = failing.isEmpty();
        failing.add(queue.id());
        if (first && !closed) {
            Warnings.warn(
                    KafkaSource.class,
                    properties.explain("reach partition " + queue.id(), failure).getMessage()
                            + " The job waits for it, and so does event time.");
        }
    }

    void close() {
        closed = true;
        if (cluster != null) {
            cluster.close();
        }
    }
}
