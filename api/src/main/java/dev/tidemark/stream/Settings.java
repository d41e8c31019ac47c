package dev.tidemark.stream;

import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.config.ConfigOption;
import dev.tidemark.config.ConfigOptions;
import dev.tidemark.config.Configuration;
import dev.tidemark.config.CoreOptions;
import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.config.ExecutionOptions;
import dev.tidemark.config.PipelineOptions;
import java.time.Duration;

/**
 * Carries the keys of a {@link Configuration} that mean something here to and from an environment.
 */
final class Settings {

    private static final ConfigOption<TimeCharacteristic> TIME_CHARACTERISTIC =
            ConfigOptions.key("pipeline.time-characteristic")
                    .enumType(TimeCharacteristic.class)
                    .noDefaultValue();

    private Settings() {}

    static void apply(Configuration settings, StreamExecutionEnvironment environment) {
        environment.checkpoints().apply(settings);
        RestartStrategies.fromConfiguration(settings).ifPresent(environment::setRestartStrategy);
        ExecutionConfig config = environment.getConfig();
        settings.getOptional(ExecutionOptions.RUNTIME_MODE).ifPresent(environment::setRuntimeMode);
        settings.getOptional(CoreOptions.DEFAULT_PARALLELISM)
                .ifPresent(environment::setParallelism);
        settings.getOptional(PipelineOptions.MAX_PARALLELISM)
                .filter(groups -> groups != -1)
                .ifPresent(environment::setMaxParallelism);
        if (settings.getBoolean(PipelineOptions.OBJECT_REUSE, config.isObjectReuseEnabled())) {
            config.enableObjectReuse();
        } else {
            config.disableObjectReuse();
        }
        // The characteristic resets the interval, so it comes first.
        settings.getOptional(TIME_CHARACTERISTIC)
                .ifPresent(environment::setStreamTimeCharacteristic);
        settings.getOptional(PipelineOptions.AUTO_WATERMARK_INTERVAL)
                .map(Duration::toMillis)
                .ifPresent(config::setAutoWatermarkInterval);
        settings.getOptional(PipelineOptions.NAME).ifPresent(environment::setDefaultJobName);
        settings.getOptional(PipelineOptions.GLOBAL_JOB_PARAMETERS)
                .map(Configuration::fromMap)
                .ifPresent(config::setGlobalJobParameters);
    }

    /** The given settings, with the present values of those that a setter may have changed. */
    static Configuration current(Configuration given, StreamExecutionEnvironment environment) {
        ExecutionConfig config = environment.getConfig();
        Configuration current = new Configuration(given);
        environment.checkpoints().describeIn(current);
        return current.set(ExecutionOptions.RUNTIME_MODE, environment.runtimeMode())
                .set(CoreOptions.DEFAULT_PARALLELISM, config.getParallelism())
                .set(PipelineOptions.MAX_PARALLELISM, config.getMaxParallelism())
                .set(PipelineOptions.OBJECT_REUSE, config.isObjectReuseEnabled())
                .set(TIME_CHARACTERISTIC, environment.getStreamTimeCharacteristic())
                .set(
                        PipelineOptions.AUTO_WATERMARK_INTERVAL,
                        Duration.ofMillis(config.getAutoWatermarkInterval()))
                .set(
                        PipelineOptions.GLOBAL_JOB_PARAMETERS,
                        config.getGlobalJobParameters().toMap());
    }
}
