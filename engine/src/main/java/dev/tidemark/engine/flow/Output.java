package dev.tidemark.engine.flow;

import dev.tidemark.function.Collector;
import dev.tidemark.internal.copy.RecordCopier;
import org.jspecify.annotations.Nullable;

/** Gathers what one step emits into batches for the next. */
public final class Output implements Collector<Object>, TimeOutput.Signals {

    /** Sees each batch leave. */
    public interface Observer {
        /**
         * Takes the number of records in some slots of a batch and the time emitted so far, and
         * returns what {@link #afterPush} is to be given.
         */
        boolean beforePush(
                Batch batch, int from, int to, int records, long watermark, boolean idle);

        void afterPush(boolean given);
    }

    /** Copying this many records costs more than a call of the next step. */
    private static final int WORTH_A_CALL = 128;

    private final Receiver next;

    private final Batch batch = new Batch(Batch.CAPACITY);
    private final RecordCopier copier = new RecordCopier();
    private byte collectedKind = Kind.UNTIMED_RECORD;
    private long collectedTime = Long.MIN_VALUE;

    private long watermark = Long.MIN_VALUE;
    private boolean idle;
    private int signals;

    public Output(Receiver next) {
        this(next, null);
    }

    public Output(Receiver next, @Nullable Observer observer) {
        this.next = observer == null ? next : new Observed(next, observer);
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
            makeRoomFor(kind);
        }
        batch.add(kind, value, time);
        if (!Kind.isRecord(kind)) {
            onSignal(kind, time);
        }
    }

    @Override
    public void signal(byte kind, long time) {
        emit(kind, null, time);
    }

    /** A record waits for the signals behind it, whose generator may still be reading it. */
    private void makeRoomFor(byte kind) {
        int record = batch.recordUpTo(0, batch.size() - 1);
        if (Kind.isRecord(kind) || record == 0) {
            push();
            return;
        }
        Batch waiting = new Batch(batch.size() - record);
        waiting.addAll(batch, record, waiting.room());
        int waitingSignals = waiting.size() - 1;
        signals -= waitingSignals;
        pushFirst(record);
        batch.addAll(waiting, 0, waiting.size());
        signals = waitingSignals;
    }

    private void onSignal(byte kind, long time) {
        signals++;
        if (kind == Kind.WATERMARK) {
            watermark = Math.max(watermark, time);
        } else if (kind == Kind.IDLE || kind == Kind.ACTIVE) {
            idle = kind == Kind.IDLE;
        }
    }

    /** The highest watermark emitted. */
    public long watermark() {
        return watermark;
    }

    /** Emits a run of records as they are. The caller has no further use for their slots. */
    public void emitAll(Batch source, int from, int to) {
        if (to - from >= WORTH_A_CALL) {
            push();
            OutOfLine.accept(next, source, from, to);
        } else {
            queueAll(source, from, to);
        }
    }

    /** Like {@link #emitAll}, but even a long run waits here for the next push. */
    public void queueAll(Batch source, int from, int to) {
        if (batch.room() < to - from) {
            push();
        }
        batch.addAll(source, from, to - from);
    }

    /** Hands what has been emitted to the next step. */
    public void push() {
        if (batch.size() > 0) {
            pushFirst(batch.size());
        }
    }

    private void pushFirst(int count) {
        try {
            OutOfLine.accept(next, batch, 0, count);
        } finally {
            batch.clear();
            signals = 0;
        }
    }

    @Override
    public void close() {
        // The stream ends with the job, not when a function says so.
    }

    /**
     * Lies beyond the call that is kept out of line, so that it adds nothing to any record's loop.
     */
    private final class Observed implements Receiver {
        private final Receiver target;
        private final Observer observer;

        Observed(Receiver target, Observer observer) {
            this.target = target;
            this.observer = observer;
        }

        @Override
        public void accept(Batch leaving, int from, int to) {
            boolean given =
                    observer.beforePush(leaving, from, to, to - from - signals, watermark, idle);
            OutOfLine.accept(target, leaving, from, to);
            observer.afterPush(given);
        }
    }
}
