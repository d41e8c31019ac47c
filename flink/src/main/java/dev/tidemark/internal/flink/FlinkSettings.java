package dev.tidemark.internal.flink;

import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Restarts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.flink.api.common.ExecutionConfig.ClosureCleanerLevel;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.configuration.StateRecoveryOptions;

/** A plan's settings in Flink's terms. What the job left unsaid is left to the cluster. */
final class FlinkSettings {
    /** Of the settings that the environment has read itself, and may have changed since. */
    private static final List<String> READ_BY_US =
            List.of(
                    "tidemark.",
                    "restart-strategy",
                    "pipeline.time-characteristic",
                    "pipeline.max-parallelism",
                    "execution.checkpointing.interval");

    private FlinkSettings() {}

    static Configuration of(Plan plan, ReadableConfig cluster) {
        Configuration settings = new Configuration();
        plan.settings()
                .forEach(
                        (key, value) -> {
                            if (READ_BY_US.stream().noneMatch(key::startsWith)) {
                                settings.setString(key, value);
                            }
                        });
        settings.set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.STREAMING);
        settings.set(PipelineOptions.NAME, plan.jobName());
        settings.set(PipelineOptions.OBJECT_REUSE, plan.config().isObjectReuseEnabled());
        settings.set(
                PipelineOptions.AUTO_WATERMARK_INTERVAL,
                Duration.ofMillis(plan.config().getAutoWatermarkInterval()));
        // The user's objects are cleaned when they are shipped, and ours need none.
        settings.set(PipelineOptions.CLOSURE_CLEANER_LEVEL, ClosureCleanerLevel.NONE);
        Checkpointing checkpointing = plan.checkpointing();
        setCheckpoints(checkpointing, settings);
        boolean clusterTakesCheckpoints =
                cluster.getOptional(CheckpointingOptions.CHECKPOINTING_INTERVAL).isPresent();
        boolean isDefault =
                checkpointing
                        .restarts()
                        .equals(
                                checkpointing.isEnabled()
                                        ? Restarts.WITH_CHECKPOINTS
                                        : Restarts.NONE);
        if (!isDefault || !(checkpointing.isEnabled() || clusterTakesCheckpoints)) {
            setRestarts(checkpointing.restarts(), settings);
        }
        return settings;
    }

    private static void setCheckpoints(Checkpointing checkpointing, Configuration settings) {
        if (checkpointing.isEnabled()) {
            // Flink takes no shorter interval.
            settings.set(
                    CheckpointingOptions.CHECKPOINTING_INTERVAL,
                    Duration.ofMillis(Math.max(10, checkpointing.intervalMillis())));
            settings.set(
                    CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS,
                    Duration.ofMillis(checkpointing.minPauseMillis()));
            settings.set(
                    CheckpointingOptions.CHECKPOINTING_TIMEOUT,
                    Duration.ofMillis(checkpointing.timeoutMillis()));
            settings.set(
                    CheckpointingOptions.TOLERABLE_FAILURE_NUMBER,
                    checkpointing.tolerableFailures());
            settings.set(CheckpointingOptions.MAX_RETAINED_CHECKPOINTS, checkpointing.retained());
        }
        if (checkpointing.directory() != null) {
            settings.set(
                    CheckpointingOptions.CHECKPOINTS_DIRECTORY, uriOf(checkpointing.directory()));
            if (!settings.contains(CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION)) {
                settings.set(
                        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
                        ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
            }
        }
        if (checkpointing.savepointDirectory() != null) {
            settings.set(
                    CheckpointingOptions.SAVEPOINT_DIRECTORY,
                    uriOf(checkpointing.savepointDirectory()));
        }
        if (checkpointing.from() != null) {
            settings.set(StateRecoveryOptions.SAVEPOINT_PATH, uriOf(checkpointing.from()));
            settings.set(
                    StateRecoveryOptions.SAVEPOINT_IGNORE_UNCLAIMED_STATE,
                    checkpointing.allowsDroppedState());
        }
        if (checkpointing.asksForRocksDb()) {
            settings.set(StateBackendOptions.STATE_BACKEND, "rocksdb");
        }
    }

    /** Flink wants a scheme. A location that has one passes through. */
    static String uriOf(String location) {
        return location.matches("[A-Za-z][A-Za-z0-9+.-]+:/.*")
                ? location
                : "file:" + Path.of(location).toAbsolutePath();
    }

    private static void setRestarts(Restarts restarts, Configuration settings) {
        if (restarts instanceof Restarts.FixedDelay fixed) {
            settings.set(RestartStrategyOptions.RESTART_STRATEGY, "fixed-delay");
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_ATTEMPTS, fixed.attempts());
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_DELAY,
                    Duration.ofMillis(fixed.delayMillis()));
        } else if (restarts instanceof Restarts.FailureRate rate) {
            settings.set(RestartStrategyOptions.RESTART_STRATEGY, "failure-rate");
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_FAILURE_RATE_MAX_FAILURES_PER_INTERVAL,
                    rate.maxFailures());
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_FAILURE_RATE_FAILURE_RATE_INTERVAL,
                    Duration.ofMillis(rate.intervalMillis()));
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_FAILURE_RATE_DELAY,
                    Duration.ofMillis(rate.delayMillis()));
        } else if (restarts instanceof Restarts.ExponentialDelay growth) {
            settings.set(RestartStrategyOptions.RESTART_STRATEGY, "exponential-delay");
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_INITIAL_BACKOFF,
                    Duration.ofMillis(growth.initialDelayMillis()));
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_MAX_BACKOFF,
                    Duration.ofMillis(growth.maxDelayMillis()));
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_BACKOFF_MULTIPLIER,
                    growth.multiplier());
            settings.set(
                    RestartStrategyOptions
                            .RESTART_STRATEGY_EXPONENTIAL_DELAY_RESET_BACKOFF_THRESHOLD,
                    Duration.ofMillis(growth.resetAfterMillis()));
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_JITTER_FACTOR,
                    growth.jitter());
            settings.set(
                    RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_ATTEMPTS,
                    growth.attempts());
        } else {
            settings.set(RestartStrategyOptions.RESTART_STRATEGY, "none");
        }
    }
}
