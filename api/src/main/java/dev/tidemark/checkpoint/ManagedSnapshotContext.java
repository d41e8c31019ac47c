package dev.tidemark.checkpoint;

/** Says which checkpoint is being taken. */
public interface ManagedSnapshotContext {

    /** The checkpoint's number. Later checkpoints have higher ones. */
    long getCheckpointId();

    /** When the checkpoint began, in milliseconds since the epoch. */
    long getCheckpointTimestamp();
}
