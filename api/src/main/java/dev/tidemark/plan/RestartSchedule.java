package dev.tidemark.plan;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Applies {@link Restarts} to the failures of one job. It reads no clock and adds no jitter, so the
 * same failures always give the same delays.
 */
public final class RestartSchedule {

    private static final long GIVE_UP = -1;

    private final Restarts restarts;
    private final Deque<Long> recentFailuresMillis = new ArrayDeque<>();
    private long failures;
    private long lastFailureMillis;
    private long lastDelayMillis;

    /** Starts with no failures. */
    public RestartSchedule(Restarts restarts) {
        this.restarts = restarts;
    }

    /**
     * Notes a failure.
     *
     * @param nowMillis the time on any clock that does not go back
     * @return the milliseconds to wait before the restart, or a negative number to give up
     */
    public long delayAfterFailure(long nowMillis) {
        if (restarts instanceof Restarts.FixedDelay fixed) {
            failures++;
            return failures <= fixed.attempts() ? fixed.delayMillis() : GIVE_UP;
        }
        if (restarts instanceof Restarts.FailureRate rate) {
            return delayAtRate(rate, nowMillis);
        }
        if (restarts instanceof Restarts.ExponentialDelay exponential) {
            return growingDelay(exponential, nowMillis);
        }
        return GIVE_UP;
    }

    private long delayAtRate(Restarts.FailureRate rate, long nowMillis) {
        recentFailuresMillis.addLast(nowMillis);
        while (nowMillis - recentFailuresMillis.getFirst() > rate.intervalMillis()) {
            recentFailuresMillis.removeFirst();
        }
        return recentFailuresMillis.size() <= rate.maxFailures() ? rate.delayMillis() : GIVE_UP;
    }

    private long growingDelay(Restarts.ExponentialDelay growth, long nowMillis) {
        long ranMillis = nowMillis - lastFailureMillis - lastDelayMillis;
        if (ranMillis >= growth.resetAfterMillis()) {
            failures = 0;
        }
        double grown =
                growth.initialDelayMillis() * Math.pow(growth.multiplier(), (double) failures);
        failures++;
        lastFailureMillis = nowMillis;
        lastDelayMillis = Math.min((long) grown, growth.maxDelayMillis());
        return failures <= growth.attempts() ? lastDelayMillis : GIVE_UP;
    }
}
