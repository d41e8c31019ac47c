package dev.tidemark.engine.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on as many workers as there are cores.
 *
 * <p>Users' functions may block. A worker that has been in one step for some milliseconds therefore
 * stops counting, and another takes its place. A timekeeper thread watches for that, rings alarms,
 * and sleeps when neither is needed. It is the only thread that keeps the JVM alive.
 */
public final class ThreadScheduler implements Scheduler {
    private static final long BLOCKED_AFTER_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long LENDER_RETURNS_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long LONGEST_ALARM_MILLIS = TimeUnit.DAYS.toMillis(1);
    private static final long THREAD_EXIT_MILLIS = 1_000;
    private static final long NEVER = Long.MAX_VALUE;

    private final String jobName;
    private final int cores;
    private final long epochNanos = System.nanoTime();
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition workOffered = lock.newCondition();
    private final Condition timekeeperNeeded = lock.newCondition();
    private final List<Turn> turns = new ArrayList<>();
    private final List<Turn> running = new ArrayList<>();
    private final ArrayDeque<Turn> ready = new ArrayDeque<>();
    private final List<Thread> threads = new ArrayList<>();

    /** A new thread would get the loader of whichever foreign thread happened to wake a task. */
    private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();

    private Consumer<Throwable> onCrash = crash -> {};
    private int unfinished;
    private int parkedWorkers;
    private int calledWorkers;
    private long timekeeperWakesAt;
    private long giveUpAt = NEVER;
    private boolean stopped;

    public ThreadScheduler(String jobName, int cores) {
        this.jobName = jobName;
        this.cores = cores;
    }

    @Override
    public Alarm add(Task task) {
        Turn turn = new Turn(task);
        lock.lock();
        try {
            turns.add(turn);
            unfinished++;
        } finally {
            lock.unlock();
        }
        return turn;
    }

    @Override
    public void runOnOwnThread(String name, Runnable work) {
        lock.lock();
        try {
            Thread thread = new Thread(work, "tidemark " + jobName + ": " + name);
            thread.setDaemon(true);
            thread.setContextClassLoader(loader);
            thread.setUncaughtExceptionHandler(this::onDeath);
            threads.removeIf(earlier -> !earlier.isAlive());
            threads.add(thread);
            thread.start();
        } finally {
            lock.unlock();
        }
    }

    private void onDeath(Thread thread, Throwable crash) {
        onCrash.accept(crash);
    }

    @Override
    public void start(Runnable afterwards, Consumer<Throwable> crashHandler) {
        onCrash = crashHandler;
        Runnable timekeeping =
                () -> {
                    try {
                        keepTimeDespiteCrashes();
                        awaitThreads();
                    } finally {
                        afterwards.run();
                    }
                };
        Thread timekeeper = new Thread(timekeeping, "tidemark " + jobName + ": timekeeper");
        timekeeper.setDaemon(false);
        timekeeper.start();
    }

    @Override
    public void giveUpAfter(long millis) {
        lock.lock();
        try {
            giveUpAt = Math.min(giveUpAt, now() + TimeUnit.MILLISECONDS.toNanos(millis));
            wakeTimekeeperBy(giveUpAt);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public int cores() {
        return cores;
    }

    private long now() {
        return System.nanoTime() - epochNanos;
    }

    private void keepTimeDespiteCrashes() {
        while (true) {
            try {
                keepTime();
                return;
            } catch (Throwable crash) {
                onCrash.accept(crash);
                LockSupport.parkNanos(BLOCKED_AFTER_NANOS);
            }
        }
    }

    private void keepTime() {
        lock.lock();
        try {
            for (long now = now(); unfinished > 0 && now < giveUpAt; now = now()) {
                long next = Math.min(giveUpAt, ringAlarms(now));
                if (!callWorkers(now)) {
                    next = Math.min(next, now + BLOCKED_AFTER_NANOS);
                }
                timekeeperWakesAt = next;
                try {
                    timekeeperNeeded.awaitNanos(next - now);
                } catch (InterruptedException ignored) {
                    // A job is ended by cancelling it, and it needs this thread for that too.
                }
                timekeeperWakesAt = 0;
            }
            stopped = true;
            workOffered.signalAll();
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

    /** Calls a worker for each ready task while cores are free, and says if that covered all. */
    private boolean callWorkers(long now) {
        int busy = calledWorkers;
        for (Turn turn : running) {
            if (now - turn.stepBeganAt < BLOCKED_AFTER_NANOS) {
                busy++;
            }
        }
        for (; calledWorkers < ready.size() && busy < cores && !stopped; busy++) {
            if (parkedWorkers > 0) {
                parkedWorkers--;
                workOffered.signal();
            } else {
                runOnOwnThread("worker", this::work);
            }
            calledWorkers++;
        }
        return calledWorkers >= ready.size();
    }

    private void staff() {
        long now = now();
        if (!callWorkers(now)) {
            wakeTimekeeperBy(now + BLOCKED_AFTER_NANOS);
        }
    }

    private void wakeTimekeeperBy(long time) {
        if (time < timekeeperWakesAt) {
            timekeeperWakesAt = time;
            timekeeperNeeded.signal();
        }
    }

    private void work() {
        lock.lock();
        try {
            calledWorkers--;
            for (Turn turn = nextTurn(); turn != null; turn = nextTurn()) {
                turn.take();
            }
        } finally {
            lock.unlock();
        }
    }

    private @Nullable Turn nextTurn() {
        while (ready.isEmpty() && !stopped) {
            parkedWorkers++;
            try {
                workOffered.awaitUninterruptibly();
            } catch (Throwable neverParked) {
                parkedWorkers--;
                throw neverParked;
            }
            calledWorkers--;
        }
        return stopped ? null : ready.poll();
    }

    private void awaitThreads() {
        if (unfinished > 0) {
            return;
        }
        try {
            for (Thread thread : threads) {
                thread.join(THREAD_EXIT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** One task's standing with the scheduler, guarded by the lock. */
    private final class Turn implements Alarm {
        private final Task task;
        private volatile boolean requested;
        private boolean inStep;
        private long stepBeganAt;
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
                staff();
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
                wakeTimekeeperBy(alarmAt);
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
                wakeTimekeeperBy(lookForLender(now()));
                staff();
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
                if (!inStep && !requested && !stopped) {
                    takeAsLender();
                }
            } finally {
                lock.unlock();
            }
        }

        private void takeAsLender() {
            awaitsLender = false;
            inStep = true;
            lenderReturnsBy = now() + LENDER_RETURNS_NANOS;
            Task.Next next = step(true);
            lenderReturnsBy = now() + LENDER_RETURNS_NANOS;
            if (next == Task.Next.AGAIN) {
                awaitsLender = true;
                wakeTimekeeperBy(lenderReturnsBy);
            }
            settle(next == Task.Next.AGAIN ? Task.Next.WAIT : next);
            staff();
        }

        void request() {
            if (!requested) {
                requested = true;
                if (!inStep) {
                    ready.add(this);
                }
            }
        }

        /** Runs one step on a worker. */
        void take() {
            requested = false;
            awaitsLender = false;
            inStep = true;
            stepBeganAt = now();
            try {
                running.add(this);
                if (!ready.isEmpty()) {
                    staff();
                }
            } catch (Throwable crash) {
                // The step must still be taken, or the task would never be closed.
                onCrash.accept(crash);
            }
            Task.Next next = step(false);
            running.remove(this);
            settle(next);
        }

        private Task.Next step(boolean lent) {
            lock.unlock();
            try {
                return lent ? task.stepOnLentThread() : task.step();
            } catch (Throwable crash) {
                // Told before the task counts as done, so that the job cannot pass for finished.
                onCrash.accept(crash);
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
                if (--unfinished == 0) {
                    timekeeperNeeded.signal();
                }
            } else if (next == Task.Next.AGAIN || requested) {
                requested = true;
                ready.add(this);
            }
        }
    }
}
