package dev.tidemark.engine.schedule;

import static dev.tidemark.engine.schedule.Timekeeper.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/**
 * Decides when each task gets a step, and whether on one of the {@link Workers} or on a lent
 * thread.
 *
 * <p>A timekeeper thread rings alarms, has blocked workers replaced, and sleeps when neither is
 * needed. It is the only thread that keeps the JVM alive.
 */
public final class ThreadScheduler implements Scheduler {
    private static final long LENDER_RETURNS_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long LONGEST_ALARM_MILLIS = TimeUnit.DAYS.toMillis(1);

    private final int cores;
    private final ReentrantLock lock = new ReentrantLock();
    private final Timekeeper timekeeper = new Timekeeper(lock);
    private final JobThreads threads;
    private final Workers workers;

    /** Those of the tasks that are not done. */
    private final List<Turn> turns = new ArrayList<>();

    private long giveUpAt = NEVER;

    public ThreadScheduler(String jobName, int cores) {
        this.cores = cores;
        this.threads = new JobThreads(jobName);
        this.workers = new Workers(cores, lock, timekeeper, threads);
    }

    @Override
    public Alarm add(Task task) {
        Turn turn = new Turn(task);
        lock.lock();
        try {
            turns.add(turn);
        } finally {
            lock.unlock();
        }
        return turn;
    }

    @Override
    public void runOnOwnThread(String name, Runnable work) {
        threads.startDaemon(name, work);
    }

    @Override
    public void start(Runnable afterwards, Consumer<Throwable> onCrash) {
        Runnable timekeeping =
                () -> {
                    try {
                        keepTimeDespiteCrashes();
                        if (turns.isEmpty()) {
                            threads.awaitDaemons();
                        }
                    } finally {
                        afterwards.run();
                    }
                };
        threads.startTimekeeper(timekeeping, onCrash);
    }

    @Override
    public void giveUpAfter(long millis) {
        lock.lock();
        try {
            giveUpAt = Math.min(giveUpAt, now() + TimeUnit.MILLISECONDS.toNanos(millis));
            timekeeper.wakeBy(giveUpAt);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public int cores() {
        return cores;
    }

    private long now() {
        return timekeeper.now();
    }

    private void keepTimeDespiteCrashes() {
        while (true) {
            try {
                keepTime();
                return;
            } catch (Throwable crash) {
                threads.reportCrash(crash);
                LockSupport.parkNanos(Workers.BLOCKED_AFTER_NANOS);
            }
        }
    }

    private void keepTime() {
        lock.lock();
        try {
            for (long now = now(); !turns.isEmpty() && now < giveUpAt; now = now()) {
                long next = Math.min(giveUpAt, ringAlarms(now));
                timekeeper.sleepUntil(Math.min(next, workers.call(now)));
            }
            workers.stop();
        } finally {
            lock.unlock();
        }
    }

    /** Wakes the tasks that are due, and returns when the next one will be. */
    private long ringAlarms(long now) {
        long next = NEVER;
        for (Turn turn : turns) {
            if (turn.alarmAt <= now) {
                turn.alarmAt = NEVER;
                turn.request();
            }
            next = Math.min(next, Math.min(turn.alarmAt, turn.lookForLender(now)));
        }
        return next;
    }

    /** One task's standing with the scheduler, guarded by the lock. */
    private final class Turn implements Alarm, Workers.Step {
        private final Task task;
        private volatile boolean requested;
        private boolean inStep;
        private long alarmAt = NEVER;

        /** Whether a step is wanted, and left to the thread that took the last one. */
        private volatile boolean awaitsLender;

        private long lenderReturnsBy;

        Turn(Task task) {
            this.task = task;
        }

        @Override
        public void wake() {
            if (requested) {
                return;
            }
            lock.lock();
            try {
                request();
                workers.staff();
            } finally {
                lock.unlock();
            }
        }

        @Override
        public void wakeAfter(long millis) {
            if (millis == Long.MAX_VALUE) {
                return;
            }
            long delay = TimeUnit.MILLISECONDS.toNanos(Math.min(millis, LONGEST_ALARM_MILLIS));
            lock.lock();
            try {
                alarmAt = Math.min(alarmAt, now() + delay);
                timekeeper.wakeBy(alarmAt);
            } finally {
                lock.unlock();
            }
        }

        @Override
        public void wakeSoon() {
            if (requested || awaitsLender) {
                return;
            }
            lock.lock();
            try {
                awaitsLender = true;
                timekeeper.wakeBy(lookForLender(now()));
                workers.staff();
            } finally {
                lock.unlock();
            }
        }

        /** Turns to the workers if the lender is overdue. Returns when to look again. */
        long lookForLender(long now) {
            if (awaitsLender && lenderReturnsBy <= now) {
                awaitsLender = false;
                request();
            }
            return awaitsLender ? lenderReturnsBy : NEVER;
        }

        @Override
        public void lendThread() {
            lock.lock();
            try {
                // A task that is requested has a worker coming, or is done.
                if (!inStep && !requested && !workers.areStopped()) {
                    takeAsLender();
                }
            } finally {
                lock.unlock();
            }
        }

        private void takeAsLender() {
            lenderReturnsBy = now() + LENDER_RETURNS_NANOS;
            Task.Next next = step(true);
            lenderReturnsBy = now() + LENDER_RETURNS_NANOS;
            if (next == Task.Next.AGAIN) {
                awaitsLender = true;
                timekeeper.wakeBy(lenderReturnsBy);
            }
            settle(next == Task.Next.AGAIN ? Task.Next.WAIT : next);
            workers.staff();
        }

        void request() {
            if (!requested) {
                requested = true;
                if (!inStep) {
                    workers.offer(this);
                }
            }
        }

        @Override
        public void take() {
            requested = false;
            settle(step(false));
        }

        private Task.Next step(boolean lent) {
            awaitsLender = false;
            inStep = true;
            lock.unlock();
            try {
                return lent ? threads.stepOnLentThread(task) : task.step();
            } catch (Throwable crash) {
                // Told before the task counts as done, so that the job cannot pass for finished.
                threads.reportCrash(crash);
                return Task.Next.DONE;
            } finally {
                lock.lock();
                inStep = false;
            }
        }

        private void settle(Task.Next next) {
            if (next == Task.Next.DONE) {
                // A request that stays open for ever keeps the task out of the queue.
                requested = true;
                turns.remove(this);
                if (turns.isEmpty()) {
                    timekeeper.wake();
                }
            } else if (next == Task.Next.AGAIN || requested) {
                requested = true;
                workers.offer(this);
            }
        }
    }
}
