package dev.tidemark.internal.kafka.source;

import static java.util.Objects.requireNonNull;

import dev.tidemark.internal.Warnings;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.metrics.Counter;
import dev.tidemark.source.SourceReaderContext;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;

/**
 * Shows a reader's progress to its consumer group. Recovery does not depend on it, so a commit that
 * fails is counted and made up for by the next. All but {@link #offer} runs on the fetcher's
 * thread.
 */
final class Commits {
    private static final Duration LAST_COMMIT_TIMEOUT = Duration.ofSeconds(5);
    private static final long DEFAULT_INTERVAL_MILLIS = 5_000;
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int TRIES_PER_FAILURE = 10;

    private final SourceSettings settings;
    private final boolean onCheckpoint;
    private final boolean periodic;
    private final long intervalNanos;
    private final Counter succeeded;
    private final Counter failed;
    private final AtomicReference<Map<TopicPartition, OffsetAndMetadata>> wanted =
            new AtomicReference<>(Map.of());

    private Map<TopicPartition, OffsetAndMetadata> sent = Map.of();
    private Map<TopicPartition, OffsetAndMetadata> confirmed = Map.of();
    private long lookedAtNanos = System.nanoTime();
    private boolean inFlight;
    private int triesInVain;
    private long triedAtNanos;
    private boolean failing;

    Commits(SourceSettings settings, SourceReaderContext context) {
        this.settings = settings;
        boolean hasGroup = settings.group() != null;
        onCheckpoint = hasGroup && context.isCheckpointing() && settings.commits().onCheckpoint();
        periodic = hasGroup && settings.commits().isPeriodic(context.isCheckpointing());
        intervalNanos =
                TimeUnit.MILLISECONDS.toNanos(
                        settings.client()
                                .getLong("auto.commit.interval.ms", DEFAULT_INTERVAL_MILLIS));
        succeeded = context.metricGroup().counter("commitsSucceeded");
        failed = context.metricGroup().counter("commitsFailed");
    }

    boolean areMade() {
        return onCheckpoint || periodic;
    }

    /** Takes the positions of a complete checkpoint, and says whether they will be committed. */
    boolean offer(Map<String, String> positions) {
        if (onCheckpoint) {
            Map<TopicPartition, OffsetAndMetadata> offsets =
                    new HashMap<>(requireNonNull(wanted.get()));
            positions.forEach(
                    (name, position) ->
                            offsets.put(
                                    KafkaPartition.idOf(name),
                                    new OffsetAndMetadata(KafkaPartition.offsetOf(position))));
            wanted.set(offsets);
        }
        return onCheckpoint;
    }

    /** Unchanged offsets are sent too, since a broker forgets those that are not renewed. */
    @SuppressWarnings("ReferenceEquality") // Each request to commit is a map of its own.
    void sendDue(Consumer<?, ?> consumer, List<PartitionQueue> queues) {
        if (periodic && System.nanoTime() - lookedAtNanos >= intervalNanos) {
            lookedAtNanos = System.nanoTime();
            wanted.set(emitted(queues));
        }
        Map<TopicPartition, OffsetAndMetadata> offsets = requireNonNull(wanted.get());
        boolean retries = triesInVain > 0 && System.nanoTime() - triedAtNanos >= RETRY_NANOS;
        if (!inFlight && (offsets != sent || retries) && !offsets.isEmpty()) {
            sent = offsets;
            inFlight = true;
            try {
                consumer.commitAsync(offsets, (ignored, failure) -> onTry(offsets, failure));
            } catch (KafkaException e) {
                onAnswer(offsets, e);
            }
        }
    }

    /** A cluster refuses its very first commits, while it creates the topic that holds them. */
    private void onTry(
            Map<TopicPartition, OffsetAndMetadata> offsets, @Nullable Exception failure) {
        if (failure instanceof RetriableException && ++triesInVain < TRIES_PER_FAILURE) {
            inFlight = false;
            triedAtNanos = System.nanoTime();
        } else {
            onAnswer(offsets, failure);
        }
    }

    /** Commits what is still owed when the reader closes. */
    void finish(Consumer<?, ?> consumer, List<PartitionQueue> queues) {
        Map<TopicPartition, OffsetAndMetadata> offsets =
                periodic ? emitted(queues) : requireNonNull(wanted.get());
        while (!offsets.isEmpty() && !offsets.equals(confirmed)) {
            try {
                consumer.commitSync(offsets, LAST_COMMIT_TIMEOUT);
                onAnswer(offsets, null);
            } catch (WakeupException meantForAPoll) {
                // Try again.
            } catch (KafkaException e) {
                onAnswer(offsets, e);
                return;
            }
        }
    }

    private void onAnswer(
            Map<TopicPartition, OffsetAndMetadata> offsets, @Nullable Exception failure) {
        inFlight = false;
        triesInVain = 0;
        if (failure == null) {
            confirmed = offsets;
            succeeded.inc();
        } else {
            failed.inc();
            if (!failing) {
                String action = "commit offsets for group '" + settings.group() + "'";
                Warnings.warn(
                        KafkaSource.class,
                        settings.client().explain(action, failure).getMessage()
                                + " No record is lost by that.");
            }
        }
        failing = failure != null;
    }

    private static Map<TopicPartition, OffsetAndMetadata> emitted(List<PartitionQueue> queues) {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        queues.forEach(queue -> offsets.put(queue.id(), new OffsetAndMetadata(queue.emitted())));
        return offsets;
    }
}
