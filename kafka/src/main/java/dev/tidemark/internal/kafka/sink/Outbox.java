package dev.tidemark.internal.kafka.sink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Exactly once: holds a subtask's records until a complete checkpoint has them, and publishes them
 * then. Kafka's API cannot resume a transaction, so none is ever open across a checkpoint.
 */
final class Outbox implements Delivery {
    // Below half a region of the G1 collector, which gives larger arrays whole regions.
    private static final int PART_BYTES = 256 << 10;
    private static final long MOST_BYTES = 32 << 20;

    private final SinkSettings<?> settings;
    private final Subtask subtask;
    private final Topics topics;
    private final Publisher publisher;
    private final MarkerTopic markers;
    private final String writer = UUID.randomUUID().toString();
    private final long bytesPerCheckpoint;
    private final Map<String, TopicLimits> limits = new HashMap<>();
    private final Part.Builder filling = new Part.Builder();
    private final List<Part> held = new ArrayList<>();
    private final NavigableMap<Long, Long> lastPartOfCheckpoint = new TreeMap<>();
    private long lastPart;
    private long unsavedBytes;

    private boolean closed;

    Outbox(SinkSettings<?> settings, Subtask subtask, Topics topics) {
        this.settings = settings;
        this.subtask = subtask;
        this.topics = topics;
        long share =
                Runtime.getRuntime().maxMemory() / subtask.task().getNumberOfParallelSubtasks();
        bytesPerCheckpoint = Math.min(MOST_BYTES, share / 16);
        publisher = Publisher.acquire(subtask, settings.client(), settings.transactionalId());
        try {
            markers = publisher.markerTopic(settings.markerTopic());
        } catch (RuntimeException e) {
            publisher.release();
            throw e;
        }
    }

    @Override
    public void send(ProducerRecord<byte[], byte[]> record) {
        // A record that Kafka refuses must fail the job now. Once in a checkpoint, it would fail
        // every later start as well, however the job was corrected.
        topics.requirePlaceFor(record);
        if (!limitsOf(record.topic()).surelyAllow(record)) {
            publisher.rehearse(record);
        }
        filling.add(record);
        if (filling.size() >= PART_BYTES) {
            seal();
            if (unsavedBytes >= bytesPerCheckpoint) {
                subtask.checkpoints().requestCheckpoint();
            }
        }
    }

    SavedOutbox save(long checkpoint) {
        if (filling.size() > 0) {
            seal();
        }
        unsavedBytes = 0;

        lastPartOfCheckpoint.put(checkpoint, lastPart);
        return new SavedOutbox(publisher.id(), markers, writer, lastPart, List.copyOf(held));
    }

    void publishUpTo(long checkpoint) {
        Map.Entry<Long, Long> covered = lastPartOfCheckpoint.floorEntry(checkpoint);
        if (covered == null) {
            return;
        }
        List<Part> due = held.subList(0, held.size() - (int) (lastPart - covered.getValue()));
        publisher.publish(markers, writer, checkpoint, due);
        due.clear();
        lastPartOfCheckpoint.headMap(checkpoint, true).clear();
    }

    /** Its parts stay, and belong to the next checkpoint. */
    void forget(long checkpoint) {
        lastPartOfCheckpoint.remove(checkpoint);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            publisher.release();
        }
    }

    private void seal() {
        unsavedBytes += filling.size();
        held.add(filling.take(++lastPart));
    }

    private TopicLimits limitsOf(String topic) {
        TopicLimits known = limits.get(topic);
        if (known == null) {
            known = TopicLimits.lookUp(topics, settings.client(), topic);
            limits.put(topic, known);
        }
        return known;
    }
}
