package dev.tidemark.plan;

import dev.tidemark.internal.Locations;
import dev.tidemark.internal.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * When and where a job saves its state, what it starts from, and what follows a failure.
 *
 * <p>Each location is a local path, or a URI such as {@code s3://bucket/job} that only a cluster
 * can reach. A runner without one calls {@link #requireLocal()} first.
 *
 * @param intervalMillis the time between the starts of checkpoints, or 0 for no periodic ones
 * @param minPauseMillis the least time from the end of one checkpoint to the start of the next
 * @param timeoutMillis how long a checkpoint may take before it counts as failed
 * @param tolerableFailures how many checkpoints in a row may fail without failing the job
 * @param retained how many complete checkpoints are kept
 * @param directory where checkpoints go, or null to keep them in memory
 * @param savepointDirectory where a savepoint goes if its request names no directory
 * @param from the savepoint or checkpoint to start from
 * @param allowsDroppedState whether saved state that no operator claims may be left behind
 * @param asksForRocksDb whether the job named RocksDB as its state backend
 */
public record Checkpointing(
        long intervalMillis,
        long minPauseMillis,
        long timeoutMillis,
        int tolerableFailures,
        int retained,
        @Nullable String directory,
        @Nullable String savepointDirectory,
        @Nullable String from,
        boolean allowsDroppedState,
        Restarts restarts,
        boolean asksForRocksDb) {

    /** The defaults: no checkpoints, and a failure ends the job. */
    public static final Checkpointing OFF =
            new Checkpointing(0, 0, 600_000, 0, 3, null, null, null, false, Restarts.NONE);

    /** The settings of a job that keeps its state on the heap. */
    public Checkpointing(
            long intervalMillis,
            long minPauseMillis,
            long timeoutMillis,
            int tolerableFailures,
            int retained,
            @Nullable String directory,
            @Nullable String savepointDirectory,
            @Nullable String from,
            boolean allowsDroppedState,
            Restarts restarts) {
        this(
                intervalMillis,
                minPauseMillis,
                timeoutMillis,
                tolerableFailures,
                retained,
                directory,
                savepointDirectory,
                from,
                allowsDroppedState,
                restarts,
                false);
    }

    /** Whether checkpoints are taken periodically. */
    public boolean isEnabled() {
        return intervalMillis > 0;
    }

    /**
     * Checks that the locations which the job is sure to use are local paths. The checkpoint
     * directory of a job that takes no checkpoints is not among them, nor is the savepoint
     * directory: pass that through {@link Locations#local} when a savepoint is asked for. It also
     * warns a job that asks for RocksDB.
     *
     * @throws UnsupportedOperationException naming a location that is remote
     */
    public void requireLocal() {
        if (directory != null && isEnabled()) {
            Locations.local(directory, "checkpoint directory");
        }
        if (from != null) {
            Locations.local(from, "savepoint to start from");
        }
        if (asksForRocksDb) {
            Warnings.warn(
                    Checkpointing.class,
                    "The job asks for RocksDB, but the embedded engine holds all state on the heap. Make sure that it fits, or raise -Xmx.");
        }
    }
}
