package dev.tidemark.source;

import java.util.concurrent.CompletionStage;

/** Sets the pace of one subtask of a source. */
@FunctionalInterface
public interface RateLimiter {

    /** Asks for leave to emit one record, which the completion of the result gives. */
    CompletionStage<Void> acquire();

    /** Says that a checkpoint has completed. The number counts those of this run, from 1. */
    default void notifyCheckpointComplete(long checkpointId) {}
}
