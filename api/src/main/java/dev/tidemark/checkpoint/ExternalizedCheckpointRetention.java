package dev.tidemark.checkpoint;

/** Has no effect: checkpoints in a directory always outlive the job. */
public enum ExternalizedCheckpointRetention {
    /** A cluster deletes the checkpoints of a job that is cancelled. */
    DELETE_ON_CANCELLATION,
    /** A cluster keeps them. */
    RETAIN_ON_CANCELLATION,
    /** A cluster deletes them however the job ends. */
    NO_EXTERNALIZED_CHECKPOINTS;

    /** Whether this is {@link #DELETE_ON_CANCELLATION}. */
    public boolean deleteOnCancellation() {
        return this == DELETE_ON_CANCELLATION;
    }
}
