package dev.tidemark.config;

/** The older keys of the {@link StateRecoveryOptions}. */
public class SavepointConfigOptions {

    /** See {@link StateRecoveryOptions#SAVEPOINT_PATH}. */
    public static final ConfigOption<String> SAVEPOINT_PATH =
            ConfigOptions.key("execution.savepoint.path").stringType().noDefaultValue();

    /** See {@link StateRecoveryOptions#SAVEPOINT_IGNORE_UNCLAIMED_STATE}. */
    public static final ConfigOption<Boolean> SAVEPOINT_IGNORE_UNCLAIMED_STATE =
            ConfigOptions.key("execution.savepoint.ignore-unclaimed-state")
                    .booleanType()
                    .defaultValue(false);

    private SavepointConfigOptions() {}
}
