package dev.tidemark.internal.kafka.source;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets the thread that owns a consumer lend it to the subtask, so that only one of them uses it at
 * a time. The subtask never waits for it.
 *
 * <p>Records that the owner decodes must change core, which costs more than windowing them. So the
 * subtask polls for itself for as long as that yields more at once.
 *
 * @param <T> what is lent
 */
final class Loan<T> {
    /** How long a subtask may stay away before the owner takes over again. */
    static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final Thread owner;
    private final LongSupplier nanoTime;
    private final ReentrantLock inUse = new ReentrantLock();
    private volatile @Nullable T lent;
    private volatile long renewedAtNanos;
    private volatile boolean ended;

    Loan(Thread owner, LongSupplier nanoTime) {
        this.owner = owner;
        this.nanoTime = nanoTime;
    }

    /**
     * Called by the owner, which waits here until the subtask finds nothing or stays away. It
     * returns with the item to itself.
     *
     * @param invite tells the subtask that it may borrow
     */
    void lend(T item, Runnable invite) {
        renewedAtNanos = nanoTime.getAsLong();
        lent = item;
        invite.run();
        while (lent != null && !ended && nanoTime.getAsLong() - renewedAtNanos < PATIENCE_NANOS) {
            LockSupport.parkNanos(PATIENCE_NANOS);
        }
        inUse.lock();
        try {
            lent = null;
        } finally {
            inUse.unlock();
        }
    }

    /** What may be borrowed now, if anything. */
    @Nullable T lent() {
        return lent;
    }

    /**
     * Uses the item on the calling thread, if it is lent. A use that finds something renews the
     * loan, and any other hands the item back.
     *
     * @return whether it was used and found something
     */
    boolean borrow(Predicate<T> use) {
        if (!inUse.tryLock()) {
            return false;
        }
        boolean found = false;
        T item = lent;
        try {
            found = item != null && use.test(item);
            return found;
        } finally {
            if (found) {
                renewedAtNanos = nanoTime.getAsLong();
            } else if (item != null) {
                lent = null;
                LockSupport.unpark(owner);
            }
            inUse.unlock();
        }
    }

    /** From now on the owner waits only for a use that has begun. */
    void end() {
        ended = true;
        LockSupport.unpark(owner);
    }
}
