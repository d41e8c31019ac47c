package dev.tidemark.plan;

/** Whether a job that has failed starts again, and when. {@link RestartSchedule} applies it. */
public sealed interface Restarts {

    /** The default without checkpoints. */
    Restarts NONE = new None();

    /** The default with checkpoints: without limit, after 1 s, times 1.5, up to a minute. */
    ExponentialDelay WITH_CHECKPOINTS =
            new ExponentialDelay(1_000, 60_000, 1.5, 3_600_000, 0.1, Integer.MAX_VALUE);

    /** A failure ends the job. */
    record None() implements Restarts {}

    /** Restarts up to a number of times in the job's life. */
    record FixedDelay(int attempts, long delayMillis) implements Restarts {}

    /** Restarts until more than {@code maxFailures} failures fall within one interval. */
    record FailureRate(int maxFailures, long intervalMillis, long delayMillis)
            implements Restarts {}

    /**
     * Waits longer after each failure.
     *
     * @param resetAfterMillis how long the job must run for earlier failures to be forgotten
     * @param jitter the share of a delay by which a cluster varies it, to spread out many jobs
     * @param attempts how many restarts there may be before failures are next forgotten
     */
    record ExponentialDelay(
            long initialDelayMillis,
            long maxDelayMillis,
            double multiplier,
            long resetAfterMillis,
            double jitter,
            int attempts)
            implements Restarts {}
}
