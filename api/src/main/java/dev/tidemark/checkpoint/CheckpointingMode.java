package dev.tidemark.checkpoint;

/** What a job asks of its state after a failure. */
public enum CheckpointingMode {
    /** After a failure, each record has had its effect on state once. */
    EXACTLY_ONCE,
    /** Has no effect: it allows a record to count twice, but state is exactly once all the same. */
    AT_LEAST_ONCE
}
