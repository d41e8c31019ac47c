package dev.tidemark.engine.task;

import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.ReuseGuard;
import dev.tidemark.engine.job.Place;
import dev.tidemark.internal.copy.RecordCopier;
import dev.tidemark.source.SourceFunction;
import dev.tidemark.time.legacy.Watermark;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The context that a source function emits through. It is made on the source's own thread. */
final class SourceEmitter implements SourceFunction.SourceContext<Object> {
    private static final long GIVE_WAY_NANOS = 100_000;

    private final Thread sourceThread = Thread.currentThread();
    private final Object checkpointLock;
    private final SourceBuffer buffer;
    private final Place place;
    private final ReuseGuard guard;
    private final RecordCopier otherThreadsCopier = new RecordCopier();
    private boolean ended;

    SourceEmitter(SourceBuffer buffer, Place place, Object checkpointLock, boolean objectReuse) {
        this.checkpointLock = checkpointLock;
        this.buffer = buffer;
        this.place = place;
        this.guard = new ReuseGuard(objectReuse);
    }

    @Override
    public void collect(Object record) {
        emit(Kind.UNTIMED_RECORD, record, Long.MIN_VALUE);
    }

    @Override
    public void collectWithTimestamp(Object record, long timestamp) {
        emit(Kind.RECORD, record, timestamp);
    }

    @Override
    public void emitWatermark(Watermark mark) {
        emit(Kind.WATERMARK, null, mark.getTimestamp());
    }

    @Override
    public void markAsTemporarilyIdle() {
        emit(Kind.IDLE, null, 0);
    }

    private void emit(byte kind, @Nullable Object record, long time) {
        try {
            if (Thread.currentThread() == sourceThread) {
                buffer.append(kind, guard.own(record), time);
            } else {
                emitFromElsewhere(kind, record, time);
            }
        } catch (SourceBuffer.Sealed stopped) {
            throw stopped;
        } catch (RuntimeException cause) {
            throw place.fail(cause);
        }
    }

    private synchronized void emitFromElsewhere(byte kind, @Nullable Object record, long time) {
        if (ended) {
            throw new IllegalStateException(
                    "A thread of the source emitted after run() had returned. Returning ends the"
                            + " input, so let run() wait for its threads.");
        }
        buffer.appendFromElsewhere(kind, otherThreadsCopier.copy(record), time);
    }

    /** Runs what is left, and refuses anything more. */
    synchronized void end() {
        ended = true;
        buffer.runBatch();
    }

    @Override
    public Object getCheckpointLock() {
        if (buffer.isClaimed() && !Thread.holdsLock(checkpointLock)) {
            // Monitors are not fair, and a tight loop could keep a checkpoint waiting.
            LockSupport.parkNanos(GIVE_WAY_NANOS);
        }
        return checkpointLock;
    }

    @Override
    public void close() {
        // The input ends when run() returns.
    }
}
