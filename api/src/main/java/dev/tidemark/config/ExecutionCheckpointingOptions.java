package dev.tidemark.config;

import dev.tidemark.checkpoint.CheckpointConfig.ExternalizedCheckpointCleanup;
import dev.tidemark.checkpoint.ExternalizedCheckpointRetention;
import dev.tidemark.checkpoint.legacy.CheckpointingMode;
import java.time.Duration;

/** The older names of the {@link CheckpointingOptions}. */
public class ExecutionCheckpointingOptions {

    /** See {@link CheckpointingOptions#CHECKPOINTING_INTERVAL}. */
    public static final ConfigOption<Duration> CHECKPOINTING_INTERVAL =
            CheckpointingOptions.CHECKPOINTING_INTERVAL;

    /** See {@link CheckpointingOptions#CHECKPOINTING_TIMEOUT}. */
    public static final ConfigOption<Duration> CHECKPOINTING_TIMEOUT =
            CheckpointingOptions.CHECKPOINTING_TIMEOUT;

    /** See {@link CheckpointingOptions#MIN_PAUSE_BETWEEN_CHECKPOINTS}. */
    public static final ConfigOption<Duration> MIN_PAUSE_BETWEEN_CHECKPOINTS =
            CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS;

    /** See {@link CheckpointingOptions#TOLERABLE_FAILURE_NUMBER}. */
    public static final ConfigOption<Integer> TOLERABLE_FAILURE_NUMBER =
            CheckpointingOptions.TOLERABLE_FAILURE_NUMBER;

    /** See {@link CheckpointingOptions#CHECKPOINTING_CONSISTENCY_MODE}. */
    public static final ConfigOption<dev.tidemark.checkpoint.CheckpointingMode>
            CHECKPOINTING_CONSISTENCY_MODE = CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE;

    /** See {@link CheckpointingOptions#MAX_CONCURRENT_CHECKPOINTS}. */
    public static final ConfigOption<Integer> MAX_CONCURRENT_CHECKPOINTS =
            CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS;

    /** See {@link CheckpointingOptions#EXTERNALIZED_CHECKPOINT_RETENTION}. */
    public static final ConfigOption<ExternalizedCheckpointRetention>
            EXTERNALIZED_CHECKPOINT_RETENTION =
                    CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION;

    /** See {@link CheckpointingOptions#ENABLE_UNALIGNED}. */
    public static final ConfigOption<Boolean> ENABLE_UNALIGNED =
            CheckpointingOptions.ENABLE_UNALIGNED;

    /** See {@link CheckpointingOptions#FORCE_UNALIGNED}. */
    public static final ConfigOption<Boolean> FORCE_UNALIGNED =
            CheckpointingOptions.FORCE_UNALIGNED;

    /** See {@link CheckpointingOptions#ALIGNED_CHECKPOINT_TIMEOUT}. */
    public static final ConfigOption<Duration> ALIGNED_CHECKPOINT_TIMEOUT =
            CheckpointingOptions.ALIGNED_CHECKPOINT_TIMEOUT;

    /** Has no effect: state is always exactly once. */
    public static final ConfigOption<CheckpointingMode> CHECKPOINTING_MODE =
            ConfigOptions.key("execution.checkpointing.mode")
                    .enumType(CheckpointingMode.class)
                    .defaultValue(CheckpointingMode.EXACTLY_ONCE);

    /** Has no effect: checkpoints in a directory always outlive the job. */
    public static final ConfigOption<ExternalizedCheckpointCleanup> EXTERNALIZED_CHECKPOINT =
            ConfigOptions.key("execution.checkpointing.externalized-checkpoint-retention")
                    .enumType(ExternalizedCheckpointCleanup.class)
                    .defaultValue(ExternalizedCheckpointCleanup.NO_EXTERNALIZED_CHECKPOINTS);

    /** Has no effect: checkpoints always go on when some of the sources have ended. */
    public static final ConfigOption<Boolean> ENABLE_CHECKPOINTS_AFTER_TASKS_FINISH =
            ConfigOptions.key("execution.checkpointing.checkpoints-after-tasks-finish.enabled")
                    .booleanType()
                    .defaultValue(true);

    private ExecutionCheckpointingOptions() {}
}
