package dev.tidemark.config;

/**
 * Where a job runs. Each setting may also be given as a system property of the same name, which a
 * setting in code overrides.
 */
public final class RunnerOptions {
    /**
     * The name of the runner: {@code embedded}, or {@code flink} with {@code tidemark-flink} on the
     * class path. By default a job is embedded, unless it has a {@link #CLUSTER} or Flink's own
     * launcher has started it.
     */
    public static final ConfigOption<String> RUNNER =
            ConfigOptions.key("tidemark.runner").stringType().noDefaultValue();

    /**
     * The {@code HOST:PORT} of the REST port of a running Flink cluster. Without it the Flink
     * runner starts a cluster in this JVM.
     */
    public static final ConfigOption<String> CLUSTER =
            ConfigOptions.key("tidemark.cluster").stringType().noDefaultValue();

    private RunnerOptions() {}
}
