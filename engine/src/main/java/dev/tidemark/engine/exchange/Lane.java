package dev.tidemark.engine.exchange;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.Rank;
import dev.tidemark.time.merge.ChannelWatermarks;
import java.util.ArrayList;
import java.util.List;

/** The reading end of one channel: where it stands, and what it has said about time. */
final class Lane {
    private final Channel channel;
    private final ChannelWatermarks watermarks;
    private final int input;
    private final int port;
    private final int index;
    private Batch batch = new Batch(0);
    private int position;
    private long watermark = Long.MIN_VALUE;
    private Rank rank = Rank.FIRST;
    private boolean idle;
    private long timesIdle;
    private boolean away;
    private boolean ended;

    Lane(Inlet inlet, ChannelWatermarks watermarks, int index) {
        this.input = inlet.input();
        this.port = inlet.port();
        this.channel = inlet.channel();
        this.watermarks = watermarks;
        this.index = index;
    }

    boolean isAtBarrier() {
        return position == batch.size() && channel.isAtBarrier();
    }

    /** Saves what lies between here and the barrier, which must have been sent. It stays unread. */
    void saveUpToBarrier(Snapshot snapshot) {
        WaitingRecords waiting = new WaitingRecords(snapshot, input);
        long before = watermark;
        Rank current = rank;
        List<Batch> unread = new ArrayList<>(List.of(batch));
        unread.addAll(channel.peekUpToBarrier());
        for (Batch slots : unread) {
            for (int slot = slots == batch ? position : 0; slot < slots.size(); slot++) {
                byte kind = slots.kind(slot);
                if (Kind.isRecord(kind)) {
                    waiting.addRecord(before, current, kind, slots.time(slot), slots.value(slot));
                } else if (kind == Kind.RANK) {
                    current = (Rank) slots.value(slot);
                } else if (kind == Kind.WATERMARK) {
                    waiting.addWatermark(before);
                    before = slots.time(slot);
                }
            }
        }
    }

    Channel channel() {
        return channel;
    }

    /** Whether there is something to read, short of a barrier. */
    boolean hasNext() {
        if (position < batch.size()) {
            return true;
        }
        Batch next = channel.poll();
        if (next == null) {
            return false;
        }
        channel.giveBack(batch);
        batch = next;
        position = 0;
        return true;
    }

    /** Passes on the next run of records or takes in the next signal; returns the slots read. */
    int readInto(Output output) {
        int from = position;
        position = batch.endOfRecords(from, batch.size());
        if (position > from) {
            output.emitAll(batch, from, position);
        } else {
            takeSignal(position++);
        }
        return position - from;
    }

    private void takeSignal(int slot) {
        switch (batch.kind(slot)) {
            case Kind.WATERMARK -> {
                watermark = batch.time(slot);
                rank = Rank.FIRST;
                watermarks.watermark(index, watermark);
            }
            case Kind.IDLE -> {
                idle = true;
                away = true;
                timesIdle++;
                watermarks.idle(index);
            }
            case Kind.ACTIVE -> {
                idle = false;
                watermarks.active(index);
            }
            case Kind.RANK -> rank = (Rank) batch.value(slot);
            case Kind.END -> ended = true;
            default -> throw new AssertionError("Signal " + batch.kind(slot));
        }
        if (away && watermarks.isCounted(index)) {
            away = false;
            channel.onCountedAgain(timesIdle);
        }
    }

    int compareProgress(Lane other) {
        return watermark != other.watermark
                ? Long.compare(watermark, other.watermark)
                : rank.compareTo(other.rank);
    }

    int port() {
        return port;
    }

    Rank rank() {
        return rank;
    }

    boolean isIdle() {
        return idle;
    }

    boolean hasEnded() {
        return ended;
    }
}
