package dev.tidemark.engine.schedule;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/** The scheduler's time, and the sleep of the thread that keeps it. Its lock guards the sleep. */
final class Timekeeper {
    static final long NEVER = Long.MAX_VALUE;

    private final long epochNanos = System.nanoTime();
    private final Condition needed;

    /** Zero while it is awake. */
    private long wakesAt;

    Timekeeper(Lock lock) {
        needed = lock.newCondition();
    }

    /** The nanoseconds since the scheduler was made. */
    long now() {
        return System.nanoTime() - epochNanos;
    }

    /** Sleeps until a time, or until it is needed earlier. */
    @SuppressWarnings("WaitNotInLoop") // The caller looks anew at what is due after every sleep.
    void sleepUntil(long time) {
        wakesAt = time;
        try {
            needed.awaitNanos(time - now());
        } catch (InterruptedException ignored) {
            // A job is ended by cancelling it, and it needs this thread for that too.
        }
        wakesAt = 0;
    }

    void wakeBy(long time) {
        if (time < wakesAt) {
            wakesAt = time;
            needed.signal();
        }
    }

    void wake() {
        needed.signal();
    }
}
