package dev.tidemark.checkpoint;

import java.io.Serializable;

/** Says where checkpoints go. A job that gives an implementation of its own is refused. */
public interface CheckpointStorage extends Serializable {}
