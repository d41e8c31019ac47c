package dev.tidemark.engine.flow;

import dev.tidemark.function.Collector;
import dev.tidemark.internal.copy.RecordCopier;
import org.jspecify.annotations.Nullable;

/** Gathers what one step emits into batches for the next. */
public final class Output implements Collector<Object> {
    private final Receiver next;
    private final Batch batch = new Batch(Batch.CAPACITY);
    private final RecordCopier copier = new RecordCopier();
    private byte collectedKind = Kind.UNTIMED_RECORD;
    private long collectedTime = Long.MIN_VALUE;

    private long watermark = Long.MIN_VALUE;

    public Output(Receiver next) {
        this.next = next;
    }

    /** Sets the timestamp of what is {@linkplain #collect collected} from now on. */
    public void stamp(byte kind, long time) {
        collectedKind = kind;
        collectedTime = time;
    }

    /** Emits a copy, since the user's function that calls this may still hold the record. */
    @Override
    public void collect(Object record) {
        emit(collectedKind, copier.copy(record), collectedTime);
    }

    /** Emits a signal, or a record that nobody else holds. */
    public void emit(byte kind, @Nullable Object value, long time) {
        if (batch.room() == 0) {
            push();
        }
        batch.add(kind, value, time);
        if (kind == Kind.WATERMARK) {
            watermark = Math.max(watermark, time);
        }
    }

    /** The highest watermark emitted. */
    public long watermark() {
        return watermark;
    }

    /** Emits slots as they are. */
    public void emitAll(Batch source, int from, int to) {
        if (batch.room() < to - from) {
            push();
        }
        batch.addAll(source, from, to - from);
    }

    /** Hands what has been emitted to the next step. */
    public void push() {
        if (batch.size() > 0) {
            try {
                OutOfLine.accept(next, batch, 0, batch.size());
            } finally {
                batch.clear();
            }
        }
    }

    @Override
    public void close() {
        // The stream ends with the job, not when a function says so.
    }
}
