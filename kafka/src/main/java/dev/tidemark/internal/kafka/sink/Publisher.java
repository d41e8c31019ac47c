package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.job.JobID;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/**
 * Publishes parts in bounded transactions, each with the markers that say which parts it holds.
 *
 * <p>All subtasks of a sink share one, and so one transactional id: a single fence then shuts out
 * an earlier run of any parallelism. Whichever subtask gets its turn also sends what the others
 * have queued, so a checkpoint costs few transactions however many subtasks there are.
 */
final class Publisher {
    private static final int TRANSACTION_BYTES = 4 << 20;
    private static final Map<Key, Publisher> IN_USE = new HashMap<>();

    /** An attempt never shares with an earlier one, whose threads may still be stuck somewhere. */
    private record Key(JobID job, int attempt, Object cluster, @Nullable String id) {}

    private record Shipment(Markers markers, String writer, long checkpoint, Queue<Part> unsent) {}

    private final Key key;
    private final ClientProperties properties;
    private final String id;
    private final Transactions transactions;
    private final Lock turn = new ReentrantLock();
    private final Queue<Shipment> queued = new ConcurrentLinkedQueue<>();
    private final Map<String, MarkerTopic> markerTopics = new HashMap<>();
    private final Map<MarkerTopic, Map<String, Long>> markersAtStart = new HashMap<>();
    private int users;

    private Publisher(Key key, ClientProperties properties) {
        this.key = key;
        this.properties = properties;
        this.id = key.id() != null ? key.id() : "tidemark-" + UUID.randomUUID();
        this.transactions = new Transactions(properties, id);
    }

    /**
     * Returns a publisher that has fenced its id. {@link #release} it after use.
     *
     * @param id the transactional id, or null to make one up
     */
    static Publisher acquire(Subtask subtask, ClientProperties properties, @Nullable String id) {
        Object cluster = id == null ? properties : properties.bootstrapServers();
        Key key = new Key(subtask.job(), subtask.task().getAttemptNumber(), cluster, id);
        Publisher publisher;
        synchronized (IN_USE) {
            publisher = IN_USE.computeIfAbsent(key, absent -> new Publisher(key, properties));
            if (!publisher.properties.equals(properties)) {
                throw new CannotWriteException(
                        ("Two Kafka sinks of this job have the transactional id prefix '%s' but"
                                        + " different properties. Give each its own prefix.")
                                .formatted(id),
                        null);
            }
            publisher.users++;
        }
        try {
            publisher.inTurn(publisher.transactions::fence);
            return publisher;
        } catch (RuntimeException e) {
            publisher.release();
            throw e;
        }
    }

    void release() {
        synchronized (IN_USE) {
            if (--users > 0) {
                return;
            }
            IN_USE.remove(key);
        }
        transactions.close();
    }

    String id() {
        return id;
    }

    MarkerTopic markerTopic(String name) {
        takeTurn();
        try {
            return markerTopics.computeIfAbsent(
                    name,
                    absent -> {
                        try (Cluster cluster = new Cluster(properties)) {
                            return MarkerTopic.findOrCreate(cluster, name);
                        }
                    });
        } finally {
            turn.unlock();
        }
    }

    /** The last part that a writer of an earlier run has published, or 0. */
    long lastPublished(MarkerTopic topic, String writer) {
        Markers markers = new Markers(properties, topic, id);
        takeTurn();
        try {
            return markersAtStart
                    .computeIfAbsent(topic, absent -> markers.read())
                    .getOrDefault(writer, 0L);
        } catch (InterruptException | CannotWriteException e) {
            throw e;
        } catch (KafkaException e) {
            throw properties.explain(markers.action(), e);
        } finally {
            turn.unlock();
        }
    }

    /** Returns when all of the parts are committed, in their order. */
    void publish(MarkerTopic topic, String writer, long checkpoint, List<Part> parts) {
        if (parts.isEmpty()) {
            return;
        }
        Markers markers = new Markers(properties, topic, id);
        Shipment shipment = new Shipment(markers, writer, checkpoint, new ArrayDeque<>(parts));
        queued.add(shipment);
        inTurn(
                () -> {
                    // Throws if the transaction in which another subtask sent them has failed.
                    transactions.fence();
                    while (!shipment.unsent().isEmpty()) {
                        transactions.commit(this::sendQueued);
                    }
                });
    }

    /** Throws unless Kafka would take the record. No committed read ever sees it. */
    void rehearse(ProducerRecord<byte[], byte[]> record) {
        inTurn(() -> transactions.rehearse(record));
    }

    private void sendQueued() {
        List<ProducerRecord<byte[], byte[]>> markers = new ArrayList<>();
        long bytes = 0;
        while (bytes < TRANSACTION_BYTES && !queued.isEmpty()) {
            Shipment next = queued.element();
            Part part;
            do {
                part = next.unsent().remove();
                part.forEach(transactions::send);
                bytes += part.bytes().length;
            } while (bytes < TRANSACTION_BYTES && !next.unsent().isEmpty());
            markers.add(next.markers().marker(next.writer(), next.checkpoint(), part.number()));
            if (next.unsent().isEmpty()) {
                queued.remove();
            }
        }
        // Markers go last, so that a kill seldom leaves their topic blocked for other sinks.
        transactions.flush();
        markers.forEach(transactions::send);
    }

    private void inTurn(Runnable work) {
        takeTurn();
        try {
            work.run();
        } finally {
            turn.unlock();
        }
    }

    private void takeTurn() {
        try {
            turn.lockInterruptibly();
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
