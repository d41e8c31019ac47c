package dev.tidemark.engine.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * The steps that are ready, and as many threads to take them as there are cores. The scheduler's
 * lock guards all of it.
 *
 * <p>Users' functions may block. A worker that has been in one step for some milliseconds therefore
 * stops counting, and another takes its place.
 */
final class Workers {
    static final long BLOCKED_AFTER_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    /** Is called with the lock held, and gives that up while it works. */
    interface Step {
        void take();
    }

    private final int cores;
    private final Lock lock;
    private final Condition workOffered;
    private final Timekeeper timekeeper;
    private final JobThreads threads;
    private final ArrayDeque<Step> ready = new ArrayDeque<>();
    private final List<Worker> inStep = new ArrayList<>();
    private int parked;

    /** Those that have been woken or started, and have yet to look for a step. */
    private int called;

    private boolean stopped;

    Workers(int cores, Lock lock, Timekeeper timekeeper, JobThreads threads) {
        this.cores = cores;
        this.lock = lock;
        this.workOffered = lock.newCondition();
        this.timekeeper = timekeeper;
        this.threads = threads;
    }

    /** Queues a step. A caller that is no worker must then {@link #staff} it. */
    void offer(Step step) {
        ready.add(step);
    }

    /** Calls workers for the ready steps, now or once a core is free. */
    void staff() {
        timekeeper.wakeBy(call(timekeeper.now()));
    }

    /** Calls a worker for each ready step while cores are free. Returns when to look again. */
    long call(long now) {
        int busy = called;
        for (Worker worker : inStep) {
            if (now - worker.stepBeganAt < BLOCKED_AFTER_NANOS) {
                busy++;
            }
        }
        for (; called < ready.size() && busy < cores && !stopped; busy++) {
            if (parked > 0) {
                parked--;
                workOffered.signal();
            } else {
                threads.startDaemon("worker", new Worker());
            }
            called++;
        }
        return called >= ready.size() ? Timekeeper.NEVER : now + BLOCKED_AFTER_NANOS;
    }

    /** Lets each worker end after the step that it is in. */
    void stop() {
        stopped = true;
        workOffered.signalAll();
    }

    boolean areStopped() {
        return stopped;
    }

    private @Nullable Step awaitStep() {
        while (ready.isEmpty() && !stopped) {
            parked++;
            try {
                workOffered.awaitUninterruptibly();
            } catch (Throwable neverParked) {
                parked--;
                throw neverParked;
            }
            called--;
        }
        return stopped ? null : ready.poll();
    }

    private final class Worker implements Runnable {
        private long stepBeganAt;

        @Override
        public void run() {
            lock.lock();
            try {
                called--;
                for (Step step = awaitStep(); step != null; step = awaitStep()) {
                    take(step);
                }
            } finally {
                lock.unlock();
            }
        }

        private void take(Step step) {
            stepBeganAt = timekeeper.now();
            try {
                inStep.add(this);
                if (!ready.isEmpty()) {
                    staff();
                }
            } catch (Throwable crash) {
                // The step must still be taken, or the task would never be closed.
                threads.reportCrash(crash);
            }
            step.take();
            inStep.remove(this);
        }
    }
}
