package dev.tidemark.checkpoint.legacy;

/** The older twin of {@link dev.tidemark.checkpoint.CheckpointingMode}. */
public enum CheckpointingMode {
    /** After a failure, each record has had its effect on state once. */
    EXACTLY_ONCE,
    /** Has no effect: it allows a record to count twice, but state is exactly once all the same. */
    AT_LEAST_ONCE;

    /** The current form of a mode. */
    public static dev.tidemark.checkpoint.CheckpointingMode convertToCheckpointingMode(
            CheckpointingMode mode) {
        return dev.tidemark.checkpoint.CheckpointingMode.valueOf(mode.name());
    }

    /** The older form of a mode. */
    public static CheckpointingMode convertFromCheckpointingMode(
            dev.tidemark.checkpoint.CheckpointingMode mode) {
        return valueOf(mode.name());
    }
}
