package dev.tidemark.engine.task;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.OutOfLine;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.schedule.Alarm;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Carries what a source function emits to its chain, with no lock per record.
 *
 * <p>The source's thread appends to a batch and publishes its size with a release store. When the
 * batch is full, that thread runs the chain itself, so the records stay on its core. But a source
 * may block at any moment. A worker therefore keeps watch, and runs the published part, and the
 * clock, whenever the source has not filled a batch since it last looked.
 */
final class SourceBuffer {
    private static final long WATCH_SLOW_SOURCE_MILLIS = 1;
    private static final long WATCH_FAST_SOURCE_MILLIS = 4;
    private static final long LONGEST_REST_MILLIS = 1_000;

    /** Unwinds a source that goes on emitting after the job has ended without it. */
    static final class Sealed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Sealed() {
            super("The job has stopped, and takes no more records.");
        }
    }

    private final Chain chain;
    private final Alarm alarm;
    private final Batch batch = new Batch(Batch.CAPACITY);
    private final AtomicInteger published = new AtomicInteger();

    /** Held by whichever thread runs the chain. It is fair, so that a checkpoint gets its turn. */
    private final ReentrantLock chainLock = new ReentrantLock(true);

    private final Runnable attend = this::attend;
    private volatile boolean claimed;
    private volatile boolean sealed;

    private volatile boolean watched;
    private volatile boolean filledSinceWatch;
    private int consumed;

    SourceBuffer(Chain chain, Alarm alarm) {
        this.chain = chain;
        this.alarm = alarm;
    }

    /** Emits from the source's own thread. */
    void append(byte kind, @Nullable Object value, long time) {
        batch.add(kind, value, time);
        published.lazySet(batch.size());
        if (batch.room() == 0 || !watched) {
            OutOfLine.run(attend);
        }
    }

    private void attend() {
        if (batch.room() == 0) {
            runBatch();
        } else if (claimed) {
            // The checkpoint lock is only free between records, so no batch may run under it.
            runBatch();
            if (sealed) {
                throw new Sealed();
            }
        } else {
            callWatcher();
        }
    }

    /** Runs what the source's own thread has appended, on that thread. */
    void runBatch() {
        boolean lends;
        boolean room;
        chainLock.lock();
        try {
            runPublished();
            lends = batch.room() == 0 && !claimed && chain.lender().beginLoan();
            room = !lends && hasRoom();
        } finally {
            batch.clear();
            published.set(0);
            consumed = 0;
            chainLock.unlock();
        }
        filledSinceWatch = true;
        proceed(lends ? lendThread() : room);
    }

    /** Says whether there is room after the readers have had their step. */
    private boolean lendThread() {
        keepWatched();
        chain.lender().lend();
        chainLock.lock();
        try {
            return hasRoom();
        } finally {
            chainLock.unlock();
        }
    }

    private boolean hasRoom() {
        return sealed || chain.hasRoom();
    }

    /** Emits from any other thread, after all that the source's own thread has published. */
    void appendFromElsewhere(byte kind, @Nullable Object value, long time) {
        Batch single = new Batch(1);
        single.add(kind, value, time);
        boolean room;
        chainLock.lock();
        try {
            runPublished();
            if (!sealed) {
                chain.accept(single, 0, 1);
            }
            room = hasRoom();
        } finally {
            chainLock.unlock();
        }
        proceed(room);
    }

    private void proceed(boolean room) {
        keepWatched();
        if (!room) {
            chain.awaitRoom(this::isClaimed);
        }
    }

    /** Announces {@link #runClaimed}. Until then the source waits for nothing, to free its lock. */
    void claim() {
        claimed = true;
        watched = false;
        chain.nudgeSenders();
    }

    boolean isClaimed() {
        return claimed;
    }

    /** Runs all that the source has emitted, and then the work, with the chain to itself. */
    void runClaimed(SourceThread.Work work) throws Exception {
        chainLock.lock();
        try {
            runPublished();
            work.run();
        } finally {
            claimed = sealed;
            chainLock.unlock();
        }
    }

    /** Discards what the source emits from now on. The caller has the chain to itself. */
    void seal() {
        sealed = true;
    }

    boolean isSealed() {
        return sealed;
    }

    private void keepWatched() {
        if (!watched && !claimed) {
            callWatcher();
        }
    }

    private void callWatcher() {
        watched = true;
        alarm.wake();
    }

    private boolean runPublished() {
        int from = consumed;
        consumed = published.get();
        if (!sealed) {
            OutOfLine.accept(chain, batch, from, consumed);
        }
        return consumed > from;
    }

    /** One look by the worker. Returns the delay until it should look again. */
    long watch() {
        if (filledSinceWatch || !chainLock.tryLock()) {
            filledSinceWatch = false;
            return WATCH_FAST_SOURCE_MILLIS;
        }
        try {
            if (sealed) {
                return Operator.NO_DEADLINE;
            }
            chain.checkpoints().saveSome();
            long untilSaving = chain.checkpoints().isSaving() ? 0 : Operator.NO_DEADLINE;
            if (chain.lender().isLending()) {
                // One reader that blocks must not keep the others from what was emitted.
                chain.pause();
                return Math.min(untilSaving, WATCH_FAST_SOURCE_MILLIS);
            }
            if (!chain.hasRoom()) {
                return untilSaving;
            }
            // The source reads this flag without a fence, and may just have missed the change. One
            // more look a moment later finds its record.
            boolean wasWatched = watched;
            boolean active = runPublished();
            watched = active && !claimed;
            long delay = Math.min(Math.min(LONGEST_REST_MILLIS, untilSaving), chain.catchUp());
            return active || wasWatched ? Math.min(delay, WATCH_SLOW_SOURCE_MILLIS) : delay;
        } finally {
            chainLock.unlock();
        }
    }
}
