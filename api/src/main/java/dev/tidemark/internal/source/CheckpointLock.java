package dev.tidemark.internal.source;

/** How the built-in source functions use the checkpoint lock. */
final class CheckpointLock {

    /** Enough that the lock costs nothing per record, and too few to hold up a checkpoint. */
    static final int RECORDS_PER_HOLD = 64;

    private CheckpointLock() {}
}
