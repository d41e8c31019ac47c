package dev.tidemark.engine.exchange;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.schedule.Alarm;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The queue from one subtask to another. A sender starts no new step while it is full, but may
 * finish the step that it is in, so senders rarely have to block.
 */
public final class Channel {

    /** What keeps a channel from growing. */
    public enum Limit {
        /** Its sender pauses between steps, and blocks in a step that emits a great deal. */
        STRICT,
        /** Its sender pauses between steps only: a block could hold back what the reader needs. */
        BETWEEN_STEPS,
        /** Nothing: its reader may wait for the sender's other streams, or for its thread. */
        NONE
    }

    private static final int MOST_SLOTS = 16 * Batch.CAPACITY;
    private static final int FEWEST_SLOTS = Batch.CAPACITY / 4;
    private static final int SLOTS_PER_SENDER = 2 * MOST_SLOTS;
    private static final int OVERFLOWING_SLOTS = 2 * MOST_SLOTS;
    private static final int SLOTS_PER_BATCH_OVERHEAD = 16;

    private final Limit limit;
    private final int fullSlots;
    private final Alarm sender;
    private final Alarm reader;
    private final ArrayDeque<Batch> batches = new ArrayDeque<>();
    private final AtomicReference<@Nullable Batch> spare = new AtomicReference<>();
    private volatile long load;

    /** Set when the channel fills, and cleared, with a wake-up, when half has been read. */
    private boolean senderWaits;

    private boolean abandoned;

    /** How often the channel had gone idle when its reader last began to wait for it again. */
    private volatile long returns;

    /** The id of the last cut that the sender has crossed, or the largest once it has ended. */
    private volatile long crossedId;

    /**
     * A barrier is kept as the number of waiting batches that come before it. It takes no room in
     * the queue, where a channel that waits for its turn would collect one from every cut.
     */
    private boolean hasBarrier;

    private int beforeBarrier;

    /** Set while the reader has taken more than it has room for. */
    private volatile boolean held;

    /**
     * Creates a channel.
     *
     * @param ways how many channels its sender has on this edge. They share an allowance, or memory
     *     would grow with the square of the parallelism.
     */
    public Channel(Limit limit, int ways, Alarm sender, Alarm reader) {
        this(
                Math.max(FEWEST_SLOTS, Math.min(MOST_SLOTS, SLOTS_PER_SENDER / ways)),
                limit,
                sender,
                reader);
    }

    /** A channel whose sender shares its only thread with the reader, and so must never block. */
    public static Channel onOneThread(Limit limit, int slots, Alarm sender, Alarm reader) {
        return new Channel(
                slots, limit == Limit.STRICT ? Limit.BETWEEN_STEPS : limit, sender, reader);
    }

    private Channel(int fullSlots, Limit limit, Alarm sender, Alarm reader) {
        this.fullSlots = fullSlots;
        this.limit = limit;
        this.sender = sender;
        this.reader = reader;
    }

    /** A channel with no sender, which holds all that it will ever deliver. */
    static Channel holding(List<Batch> contents) {
        Channel channel = new Channel(Limit.NONE, 1, Alarm.NONE, Alarm.NONE);
        contents.forEach(channel::send);
        channel.onEndSent();
        return channel;
    }

    void onCountedAgain(long timesIdle) {
        returns = timesIdle;
    }

    boolean isCountedAgain(long timesIdle) {
        return returns == timesIdle;
    }

    /** Whether the sender is waiting for the reader to make room. Any thread may ask. */
    public synchronized boolean holdsSenderUp() {
        return limit != Limit.NONE && (senderWaits || held);
    }

    boolean hasRoom() {
        return (load < fullSlots && !held) || limit == Limit.NONE;
    }

    /** Keeps the reader from what is sent from now on, until it has passed the cut. */
    void sendBarrier(long cutId) {
        synchronized (this) {
            hasBarrier = true;
            beforeBarrier = batches.size();
            crossedId = cutId;
        }
        reader.wake();
    }

    void onEndSent() {
        synchronized (this) {
            crossedId = Long.MAX_VALUE;
        }
        reader.wake();
    }

    synchronized boolean isAtBarrier() {
        return hasBarrier && beforeBarrier == 0;
    }

    synchronized void passBarrier() {
        hasBarrier = false;
    }

    /** Whether all that comes before a cut has been sent. */
    boolean hasAllBefore(long cutId) {
        return crossedId >= cutId;
    }

    /** What has been sent before the barrier or the end, and not yet taken. */
    synchronized List<Batch> peekUpToBarrier() {
        return batches.stream().limit(hasBarrier ? beforeBarrier : batches.size()).toList();
    }

    /** Makes the channel count as full, whatever it holds, or ends that. */
    void setHeld(boolean hold) {
        held = hold;
        if (!hold) {
            nudge();
            sender.wake();
        }
    }

    /** Has a blocked sender look again at why it waits. */
    public synchronized void nudge() {
        notifyAll();
    }

    /** Adds a batch. Waking a thread costs as much as a batch of work, so it waits for several. */
    void send(Batch batch) {
        synchronized (this) {
            if (limit == Limit.STRICT && load >= OVERFLOWING_SLOTS) {
                awaitUntil(() -> load < OVERFLOWING_SLOTS);
            }
            if (abandoned) {
                return;
            }
            batches.add(batch);
            load += weight(batch);
            senderWaits |= load >= fullSlots;
        }
        if (load >= fullSlots / 2) {
            wakeReader();
        }
    }

    /** Keeps a batch that has been read, whose arrays are still in the cache, for the sender. */
    void giveBack(Batch read) {
        spare.lazySet(read);
    }

    @Nullable Batch takeSpare() {
        return spare.getAndSet(null);
    }

    /** Makes sure that the reader takes what has been sent, at once if the sender must wait. */
    void wakeReader() {
        if (load >= fullSlots) {
            reader.wake();
        } else if (load > 0) {
            reader.wakeSoon();
        }
    }

    @Nullable Batch poll() {
        if (load == 0) {
            return null;
        }
        Batch batch;
        synchronized (this) {
            if (abandoned || isAtBarrier()) {
                return null;
            }
            beforeBarrier--;
            batch = batches.remove();
            load -= weight(batch);
            if (!senderWaits || load >= fullSlots / 2) {
                return batch;
            }
            senderWaits = false;
            notifyAll();
        }
        sender.wake();
        return batch;
    }

    /** Blocks a sender that has a thread of its own, until there is room or it is excused. */
    synchronized void awaitRoom(BooleanSupplier excused) {
        awaitUntil(() -> hasRoom() || excused.getAsBoolean());
    }

    /** Drops what waits and releases a blocked sender, because the job is being stopped. */
    public synchronized void abandon() {
        abandoned = true;
        batches.clear();
        notifyAll();
    }

    private synchronized void awaitUntil(BooleanSupplier condition) {
        boolean interrupted = false;
        while (!abandoned && !condition.getAsBoolean()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static int weight(Batch batch) {
        return batch.size() + SLOTS_PER_BATCH_OVERHEAD;
    }
}
