package dev.tidemark.checkpoint;

/** What {@link CheckpointedFunction#initializeState} is given. */
public interface FunctionInitializationContext extends ManagedInitializationContext {}
