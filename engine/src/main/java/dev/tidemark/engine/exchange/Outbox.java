package dev.tidemark.engine.exchange;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.OutOfLine;
import org.jspecify.annotations.Nullable;

/** The batch that is being filled for one channel. */
final class Outbox {
    private final Channel channel;
    private final int capacity;
    private final Runnable send = this::send;
    private Batch batch;

    Outbox(Channel channel, int capacity) {
        this.channel = channel;
        this.capacity = capacity;
        this.batch = new Batch(capacity);
    }

    void add(byte kind, @Nullable Object value, long time) {
        batch.add(kind, value, time);
        sendIfFull();
    }

    /** Adds the records in the first {@code count} of these slots. */
    void addAll(Batch source, int[] slots, int count) {
        int from = 0;
        while (from < count) {
            int to = Math.min(count, from + batch.room());
            batch.gather(source, slots, from, to);
            sendIfFull();
            from = to;
        }
    }

    private void sendIfFull() {
        if (batch.room() == 0) {
            OutOfLine.run(send);
        }
    }

    private void send() {
        Batch full = batch;
        Batch spare = channel.takeSpare();
        // One that was flushed before it was full is trimmed, and so too small.
        if (spare != null && spare.size() == capacity) {
            spare.clear();
            batch = spare;
        } else {
            batch = new Batch(capacity);
        }
        channel.send(full);
    }

    void flush() {
        if (batch.size() > 0) {
            Batch trimmed = new Batch(batch.size());
            trimmed.addAll(batch, 0, batch.size());
            batch.clear();
            channel.send(trimmed);
        }
        channel.wakeReader();
    }
}
