package dev.tidemark.engine.job;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a job has been stopped early, and why. The first reason stands. Noting it allocates
 * nothing, since the reason may be that the heap is full.
 */
public final class Fate {
    /** Large enough that a collector which allocates by region gets a whole region back. */
    private static final int RESERVE_BYTES = 1 << 20;

    private final List<Runnable> stopActions = new ArrayList<>();
    private final List<OperatorFailure> failuresToClose = new ArrayList<>();
    private final Place scheduler = new Place(this, "Scheduler", 0, 1);
    private volatile boolean stopping;
    private volatile boolean announced;
    private boolean settled;
    private @Nullable Place failedAt;
    private @Nullable Throwable cause;

    /** Given up when the job stops, so that there is memory with which to stop it. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

    /**
     * Adds something to do when the job is stopped, before it starts. It must not block or run
     * users' code, and may be done more than once.
     */
    public synchronized void onStop(Runnable action) {
        stopActions.add(action);
    }

    public boolean isStopping() {
        return stopping;
    }

    /** Unwinds the calling step if the job is being stopped. */
    public void throwIfStopping() {
        if (stopping) {
            throw new JobStopping();
        }
    }

    /** Stops the job for something that was thrown outside any task. */
    public void crash(Throwable reason) {
        stop(scheduler, reason);
    }

    public void cancel() {
        stop(null, null);
    }

    /** Stops the job unless there was an earlier reason, and says whether it did. */
    boolean stop(@Nullable Place place, @Nullable Throwable reason) {
        synchronized (this) {
            if (stopping || settled) {
                return false;
            }
            failedAt = place;
            cause = reason;
            stopping = true;
            reserve = null;
        }
        announceStop();
        return true;
    }

    /** Does what is to be done on a stop, unless that has been done to the end. */
    public void announceStop() {
        if (!stopping || announced) {
            return;
        }
        try {
            for (int index = 0; index < stopActions.size(); index++) {
                stopActions.get(index).run();
            }
            announced = true;
        } catch (Throwable outOfMemory) {
            // Each task that closes frees some, and tries again.
        }
    }

    synchronized void addFailureToClose(OperatorFailure failure) {
        failuresToClose.add(failure);
    }

    /** What was thrown on closing when the job had already been stopped. */
    public synchronized List<OperatorFailure> failuresToClose() {
        return List.copyOf(failuresToClose);
    }

    /** Marks the job as over, so that a cancellation that comes too late changes nothing. */
    public synchronized void settle() {
        settled = true;
        reserve = null;
    }

    /** The failure that stopped the job, or null if it was cancelled or not stopped. */
    public synchronized @Nullable OperatorFailure failure() {
        return failedAt == null || cause == null ? null : new OperatorFailure(failedAt, cause);
    }
}
