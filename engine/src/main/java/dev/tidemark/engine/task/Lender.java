package dev.tidemark.engine.task;

import dev.tidemark.engine.schedule.Alarm;
import java.util.ArrayList;
import java.util.List;

/**
 * Lends a source function's thread to the tasks that read from it, while the records are still in
 * its cache. One step for each batch keeps the sources abreast: a reader that needs more falls to a
 * worker.
 */
final class Lender {
    /** More than the channels hold, so a job that lends has shown that its readers keep up. */
    private static final int BATCHES_BEFORE_LENDING = 64;

    private final ActivityClock activityClock;
    private final List<Alarm> partners = new ArrayList<>();
    private long fullBatches;
    private boolean stopped;
    private volatile boolean lending;

    Lender(ActivityClock activityClock) {
        this.activityClock = activityClock;
    }

    void addPartner(Alarm reader) {
        partners.add(reader);
    }

    /** Counts a full batch, and says whether {@link #lend} must follow. It needs the chain. */
    boolean beginLoan() {
        if (partners.isEmpty() || ++fullBatches <= BATCHES_BEFORE_LENDING) {
            return false;
        }
        synchronized (this) {
            lending = !stopped;
        }
        activityClock.setPaused(lending);
        return lending;
    }

    /** Runs a step of each partner. A step may block, so the caller must not hold the chain. */
    void lend() {
        try {
            for (Alarm partner : partners) {
                if (!Thread.currentThread().isInterrupted()) {
                    partner.lendThread();
                }
            }
        } finally {
            lending = false;
        }
    }

    boolean isLending() {
        return lending;
    }

    /** Begins no further loan, and says whether the last one is over. */
    synchronized boolean stop() {
        stopped = true;
        return !lending;
    }
}
