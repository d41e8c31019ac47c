package dev.tidemark.config;

/** The settings for starting a job from a savepoint. */
public class StateRecoveryOptions {

    /** The savepoint or checkpoint to start from. */
    public static final ConfigOption<String> SAVEPOINT_PATH =
            ConfigOptions.key("execution.state-recovery.path")
                    .stringType()
                    .noDefaultValue()
                    .withDeprecatedKeys("execution.savepoint.path");

    /** Whether saved state that no operator claims may be dropped. If not, the job is refused. */
    public static final ConfigOption<Boolean> SAVEPOINT_IGNORE_UNCLAIMED_STATE =
            ConfigOptions.key("execution.state-recovery.ignore-unclaimed-state")
                    .booleanType()
                    .defaultValue(false)
                    .withDeprecatedKeys("execution.savepoint.ignore-unclaimed-state");

    private StateRecoveryOptions() {}
}
