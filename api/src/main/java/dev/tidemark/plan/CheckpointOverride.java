package dev.tidemark.plan;

import org.jspecify.annotations.Nullable;

/**
 * What a command line says about the checkpoints of a program that it runs. It holds for all jobs
 * of this JVM, and beats what they set themselves, which may be meant for a cluster.
 *
 * @param directory where checkpoints go, or null to leave that to the job. Giving one turns
 *     checkpoints on, every {@link #DEFAULT_INTERVAL_MILLIS} if nothing else names an interval.
 * @param intervalMillis the time between checkpoints, or 0 to leave that to the job
 * @param from the savepoint or checkpoint to start from, or null to leave that to the job
 * @param allowsDroppedState whether to allow it even if the job does not
 */
public record CheckpointOverride(
        @Nullable String directory,
        long intervalMillis,
        @Nullable String from,
        boolean allowsDroppedState) {

    /** The interval of a job that is given only a directory. */
    public static final long DEFAULT_INTERVAL_MILLIS = 10_000;

    /** Leaves everything to the job. */
    public static final CheckpointOverride NONE = new CheckpointOverride(null, 0, null, false);

    private static volatile @Nullable CheckpointOverride current;

    /** The override in force, if there is one. */
    public static @Nullable CheckpointOverride current() {
        return current;
    }

    /** Sets the override of the jobs that start from now on, or with null removes it. */
    public static void setCurrent(@Nullable CheckpointOverride override) {
        current = override;
    }

    /** The interval of a job whose own is given, or 0 for no checkpoints. */
    public long intervalInPlaceOf(long ownMillis) {
        if (intervalMillis > 0) {
            return intervalMillis;
        }
        if (ownMillis > 0) {
            return ownMillis;
        }
        return directory == null ? 0 : DEFAULT_INTERVAL_MILLIS;
    }
}
