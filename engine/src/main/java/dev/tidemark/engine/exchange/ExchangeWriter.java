package dev.tidemark.engine.exchange;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Rank;
import dev.tidemark.engine.flow.Receiver;
import dev.tidemark.engine.flow.Slots;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.state.Prefetcher;
import dev.tidemark.internal.copy.RecordCopier;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Deals one subtask's records out to the subtasks of the next operator. Signals go to all. */
public final class ExchangeWriter implements Receiver {
    private static final int SMALLEST_BATCH = 64;
    private static final int FEW_CHANNELS = 4;

    private final Place consumer;
    private final Router router;
    private final int[] chosen = new int[Prefetcher.SPAN];
    private final int[] selected = new int[Prefetcher.SPAN];
    private final List<Channel> channels;
    private final Outbox[] outboxes;
    private final @Nullable Ranker ranker;
    private final RecordCopier copier = new RecordCopier();
    private long watermark = Long.MIN_VALUE;

    /**
     * Creates a writer.
     *
     * @param consumer blamed when the router's key selector or partitioner fails
     * @param ranker null unless the job is repeatable
     */
    public ExchangeWriter(
            Place consumer, Router router, List<Channel> channels, @Nullable Ranker ranker) {
        this.consumer = consumer;
        this.router = router;
        this.channels = List.copyOf(channels);
        this.ranker = ranker;
        int capacity = Math.max(SMALLEST_BATCH, Batch.CAPACITY / Math.max(1, channels.size() / 2));
        outboxes = new Outbox[channels.size()];
        for (int channel = 0; channel < outboxes.length; channel++) {
            outboxes[channel] = new Outbox(channels.get(channel), capacity);
        }
    }

    @Override
    public void accept(Batch batch, int from, int to) {
        consumer.fate().throwIfStopping();
        try {
            int slot = from;
            while (slot < to) {
                int end = batch.endOfRecords(slot, Math.min(to, slot + chosen.length));
                if (end > slot) {
                    end = router.route(batch, slot, end, chosen);
                    deal(batch, slot, end);
                    slot = end;
                } else {
                    signal(batch.kind(slot), batch.value(slot), batch.time(slot));
                    slot++;
                }
            }
        } catch (Throwable cause) {
            throw consumer.fail(cause);
        }
    }

    private void deal(Batch batch, int from, int to) {
        if (ranker == null && outboxes.length <= FEW_CHANNELS && chosen[0] != Router.ALL) {
            for (int channel = 0; channel < outboxes.length; channel++) {
                int count = Slots.select(chosen, channel, from, to, selected);
                outboxes[channel].addAll(batch, selected, count);
            }
            return;
        }
        for (int slot = from; slot < to; slot++) {
            deal(chosen[slot - from], batch.kind(slot), batch.value(slot), batch.time(slot));
        }
    }

    private void deal(int channel, byte kind, Object record, long time) {
        Rank rank = ranker == null ? null : ranker.next();
        if (channel == Router.ALL) {
            for (int other = 1; other < outboxes.length; other++) {
                send(outboxes[other], rank, kind, copier.copy(record), time);
            }
        }
        send(outboxes[Math.max(0, channel)], rank, kind, record, time);
    }

    private static void send(
            Outbox outbox, @Nullable Rank rank, byte kind, @Nullable Object record, long time) {
        if (rank != null) {
            outbox.add(Kind.RANK, rank, 0);
        }
        outbox.add(kind, record, time);
    }

    private void signal(byte kind, Object value, long time) {
        if (ranker != null && kind == Kind.RANK) {
            ranker.onRank((Rank) value);
            return;
        }
        if (kind == Kind.WATERMARK) {
            // After a restore, a generator may start below the watermark that was restored.
            if (time <= watermark) {
                return;
            }
            watermark = time;
            if (ranker != null) {
                ranker.onWatermark();
            }
        }
        sendToAll(kind, null, time);
    }

    private void sendToAll(byte kind, @Nullable Object value, long time) {
        for (Outbox outbox : outboxes) {
            outbox.add(kind, value, time);
        }
    }

    /** Sends what waits in batches that are not full. */
    public void flush() {
        Rank reached = ranker == null ? null : ranker.takeProgress();
        if (reached != null) {
            sendToAll(Kind.RANK, reached, 0);
        }
        for (Outbox outbox : outboxes) {
            outbox.flush();
        }
    }

    /** Tells every reader that nothing more will come. */
    public void finish() {
        flush();
        sendToAll(Kind.END, null, 0);
        flush();
        channels.forEach(Channel::onEndSent);
    }

    /** Tells every reader that all before a cut has been sent. */
    public void sendBarrier(long cutId) {
        flush();
        for (Channel channel : channels) {
            channel.sendBarrier(cutId);
        }
    }

    public void nudge() {
        channels.forEach(Channel::nudge);
    }

    /** Whether every reader has seen this many idle spells, and waits for this sender again. */
    public boolean isCountedAgain(long timesIdle) {
        for (Channel channel : channels) {
            if (!channel.isCountedAgain(timesIdle)) {
                return false;
            }
        }
        return true;
    }

    public boolean hasRoom() {
        for (Channel channel : channels) {
            if (!channel.hasRoom()) {
                return false;
            }
        }
        return true;
    }

    /** Blocks until every channel has had room, the caller is excused, or the job stops. */
    public void awaitRoom(BooleanSupplier excused) {
        for (Channel channel : channels) {
            channel.awaitRoom(excused);
        }
    }
}
