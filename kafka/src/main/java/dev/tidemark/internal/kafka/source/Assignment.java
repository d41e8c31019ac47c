package dev.tidemark.internal.kafka.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Decides which partitions a consumer fetches, so that memory is bounded and none starves. It
 * belongs to the thread that has the consumer.
 *
 * <p>Each partition has a share of the budget that no other can take, because repeatable mode and
 * alignment wait for one partition while all the others are full. It is paused when its share is
 * full and resumed when half is left. Two things could still outgrow the budget:
 *
 * <ul>
 *   <li>One poll can return far more than a share, if records are large or compressed. While the
 *       budget is exceeded, the excess is dropped and fetched again later.
 *   <li>The consumer keeps what it has fetched of a paused partition, and with it the whole
 *       response. It lets go only of partitions that it is not assigned, so one that stays paused
 *       for long is taken out of the assignment.
 * </ul>
 */
final class Assignment {
    private static final long RESUMES_SOON_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private enum State {
        UNASSIGNED,
        FETCHING,
        PAUSED
    }

    private static final class Slot {
        final PartitionQueue queue;
        State state = State.UNASSIGNED;
        long trafficAtPause;

        Slot(PartitionQueue queue) {
            this.queue = queue;
        }
    }

    private final Consumer<byte[], byte[]> consumer;
    private final Budget budget;
    private final @Nullable Metric traffic;
    private final Map<TopicPartition, Slot> slots = new LinkedHashMap<>();
    private final List<PartitionQueue> queues = new ArrayList<>();
    private final List<PartitionQueue> fetching = new ArrayList<>();
    private volatile @Nullable PartitionQueue lastFed;
    private long share = 1;
    private long queuedBytes;
    private boolean anyFull;
    private long filledAtNanos;

    Assignment(Consumer<byte[], byte[]> consumer, Budget budget) {
        this.consumer = consumer;
        this.budget = budget;
        traffic =
                consumer.metrics().values().stream()
                        .filter(metric -> metric.metricName().group().equals("consumer-metrics"))
                        .filter(metric -> metric.metricName().name().equals("incoming-byte-total"))
                        .findFirst()
                        .orElse(null);
    }

    void add(PartitionQueue queue) {
        slots.put(queue.id(), new Slot(queue));
        queues.add(queue);
        share = budget.share(slots.size());
    }

    List<PartitionQueue> queues() {
        return queues;
    }

    PartitionQueue queueOf(TopicPartition id) {
        return Objects.requireNonNull(slots.get(id)).queue;
    }

    /** Pauses and resumes partitions by how full their queues are now. */
    void regulate() {
        long trafficNow = traffic == null ? 0 : ((Number) traffic.metricValue()).longValue();
        List<PartitionQueue> joining = new ArrayList<>();
        boolean anyReleased = false;
        fetching.clear();
        queuedBytes = 0;
        anyFull = false;
        for (Slot slot : slots.values()) {
            PartitionQueue queue = slot.queue;
            if (slot.state == State.FETCHING && (queue.bytes() >= share || !queue.needsMore())) {
                pause(slot, trafficNow);
            }
            if (slot.state != State.FETCHING && queue.needsMore() && queue.bytes() <= share / 2) {
                if (slot.state == State.PAUSED) {
                    consumer.resume(Set.of(queue.id()));
                } else {
                    joining.add(queue);
                }
                slot.state = State.FETCHING;
                queue.wakeAt(-1);
            } else if (slot.state == State.PAUSED
                    && trafficNow - slot.trafficAtPause > budget.trafficUntilRelease()) {
                slot.state = State.UNASSIGNED;
                anyReleased = true;
            }
            queuedBytes += queue.bytes();
            if (slot.state == State.FETCHING) {
                fetching.add(queue);
            } else {
                anyFull |= queue.needsMore();
            }
        }
        if (anyReleased || !joining.isEmpty()) {
            reassign();
            joining.forEach(queue -> consumer.seek(queue.id(), queue.fetched()));
        }
    }

    private void pause(Slot slot, long trafficNow) {
        consumer.pause(Set.of(slot.queue.id()));
        slot.state = State.PAUSED;
        slot.trafficAtPause = trafficNow;
        // Set before the queue is looked at again, or the wake-up could be missed.
        slot.queue.wakeAt(slot.queue.needsMore() ? share / 2 : -1);
        filledAtNanos = System.nanoTime();
    }

    private void reassign() {
        Set<TopicPartition> assigned = new HashSet<>();
        slots.forEach(
                (id, slot) -> {
                    if (slot.state != State.UNASSIGNED) {
                        assigned.add(id);
                    }
                });
        consumer.assign(assigned);
    }

    /** A consumer with no partition refuses to poll. */
    boolean canPoll() {
        return !fetching.isEmpty() || !consumer.assignment().isEmpty();
    }

    /**
     * Whether a poll had better wait. A broker holds a request for partitions that are read up, and
     * one that is resumed meanwhile could not be fetched until that request returns.
     */
    boolean wouldDelayABusyPartition() {
        return anyFull
                && System.nanoTime() - filledAtNanos < RESUMES_SOON_NANOS
                && fetching.stream()
                        .allMatch(queue -> consumer.currentLag(queue.id()).orElse(1) <= 0);
    }

    /** Puts what a poll returned into the queues. */
    void deliver(ConsumerRecords<byte[], byte[]> polled) {
        for (TopicPartition id : polled.partitions()) {
            List<ConsumerRecord<byte[], byte[]>> records = polled.records(id);
            if (records.isEmpty()) {
                continue;
            }
            PartitionQueue queue = queueOf(id);
            long room = Math.max(share - queue.bytes(), budget.bytes() - queuedBytes);
            queuedBytes += queue.add(records, room);
            lastFed = queue;
            if (queue.needsMore() && queue.fetched() <= records.get(records.size() - 1).offset()) {
                consumer.seek(id, queue.fetched());
            }
        }
    }

    /** Whether a queue was the last to get records. Any thread may ask. */
    boolean hasJustFed(PartitionQueue queue) {
        return queue.equals(lastFed);
    }

    /** Follows the consumer over markers and aborted records, and says whether it has moved. */
    boolean followPositions() {
        boolean moved = false;
        for (PartitionQueue queue : fetching) {
            long position = positionOf(queue);
            if (queue.needsMore() && position > queue.fetched()) {
                queue.moveTo(position);
                moved = true;
            }
        }
        return moved;
    }

    private long positionOf(PartitionQueue queue) {
        try {
            return consumer.position(queue.id(), Duration.ZERO);
        } catch (TimeoutException beingCheckedWithANewLeader) {
            return queue.fetched();
        }
    }
}
