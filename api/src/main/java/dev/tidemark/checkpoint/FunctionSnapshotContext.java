package dev.tidemark.checkpoint;

/** What {@link CheckpointedFunction#snapshotState} is given. */
public interface FunctionSnapshotContext extends ManagedSnapshotContext {}
