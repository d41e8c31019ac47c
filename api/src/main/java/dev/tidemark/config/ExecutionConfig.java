package dev.tidemark.config;

import dev.tidemark.annotation.Internal;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.checkpoint.RestartStrategies.RestartStrategyConfiguration;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings that hold for a whole job. A job keeps the values that they had at its start. */
public class ExecutionConfig implements Serializable {

    /** The parallelism that leaves the choice to the environment. */
    public static final int PARALLELISM_DEFAULT = -1;

    private static final long serialVersionUID = 1L;

    private long autoWatermarkIntervalMillis = 200;
    private boolean objectReuse;
    private int parallelism = PARALLELISM_DEFAULT;
    private int maxParallelism = PARALLELISM_DEFAULT;
    private GlobalJobParameters globalJobParameters = new GlobalJobParameters();
    private @Nullable RestartStrategyConfiguration restartStrategy;
    private int executionRetries = -1;
    private long executionRetryDelayMillis = 10_000;

    /** Creates the default settings. */
    public ExecutionConfig() {}

    /** Returns settings that later changes to these do not reach. */
    @Internal
    public ExecutionConfig copy() {
        ExecutionConfig copy = new ExecutionConfig();
        copy.autoWatermarkIntervalMillis = autoWatermarkIntervalMillis;
        copy.objectReuse = objectReuse;
        copy.parallelism = parallelism;
        copy.maxParallelism = maxParallelism;
        copy.restartStrategy = restartStrategy;
        copy.executionRetries = executionRetries;
        copy.executionRetryDelayMillis = executionRetryDelayMillis;
        copy.globalJobParameters =
                globalJobParameters instanceof Configuration mutable
                        ? mutable.clone()
                        : globalJobParameters;
        return copy;
    }

    /**
     * Sets how often generators are asked for a watermark. The default is 200 ms.
     *
     * @param interval in milliseconds; 0 means never
     */
    public ExecutionConfig setAutoWatermarkInterval(long interval) {
        if (interval < 0) {
            throw new IllegalArgumentException(
                    "The auto-watermark interval is "
                            + interval
                            + " ms. Give a positive interval, or 0 for no periodic watermarks.");
        }
        autoWatermarkIntervalMillis = interval;
        return this;
    }

    /** The milliseconds between periodic watermarks, or 0 if there are none. */
    public long getAutoWatermarkInterval() {
        return autoWatermarkIntervalMillis;
    }

    /**
     * Stops the copying of mutable records between functions. A function must then neither keep nor
     * change a record that another one may still use.
     */
    public ExecutionConfig enableObjectReuse() {
        objectReuse = true;
        return this;
    }

    /** Keeps functions from seeing each other's changes to a record. This is the default. */
    public ExecutionConfig disableObjectReuse() {
        objectReuse = false;
        return this;
    }

    /** Whether records pass between functions without a copy. */
    public boolean isObjectReuseEnabled() {
        return objectReuse;
    }

    /**
     * Sets the number of subtasks of the operators that are added from now on.
     *
     * @param parallelism at least 1, or {@link #PARALLELISM_DEFAULT}
     */
    public ExecutionConfig setParallelism(int parallelism) {
        if (parallelism < 1 && parallelism != PARALLELISM_DEFAULT) {
            throw new IllegalArgumentException(
                    "The parallelism is "
                            + parallelism
                            + ". Give at least 1, or -1 for the default.");
        }
        this.parallelism = parallelism;
        return this;
    }

    /** The parallelism of new operators, or {@link #PARALLELISM_DEFAULT}. */
    public int getParallelism() {
        return parallelism;
    }

    /** Sets the number of key groups of the operators that do not state their own. */
    public void setMaxParallelism(int maxParallelism) {
        if (maxParallelism < 1) {
            throw new IllegalArgumentException(
                    "The maximum parallelism is " + maxParallelism + ". Give at least 1.");
        }
        this.maxParallelism = maxParallelism;
    }

    /** The number of key groups, or -1 if each operator derives it from its parallelism. */
    public int getMaxParallelism() {
        return maxParallelism;
    }

    /** Sets the parameters that every rich function can read from its runtime context. */
    public void setGlobalJobParameters(GlobalJobParameters globalJobParameters) {
        this.globalJobParameters =
                Objects.requireNonNull(globalJobParameters, "globalJobParameters");
    }

    /** The object that was set, or empty parameters. */
    public GlobalJobParameters getGlobalJobParameters() {
        return globalJobParameters;
    }

    /** Sets whether the job starts again after a failure, and when. */
    public void setRestartStrategy(RestartStrategyConfiguration restartStrategy) {
        this.restartStrategy = Objects.requireNonNull(restartStrategy, "restartStrategy");
    }

    /** The strategy that was set, or else the one that the number of retries stands for. */
    public RestartStrategyConfiguration getRestartStrategy() {
        if (restartStrategy != null) {
            return restartStrategy;
        }
        if (executionRetries > 0) {
            return RestartStrategies.fixedDelayRestart(executionRetries, executionRetryDelayMillis);
        }
        return executionRetries == 0
                ? RestartStrategies.noRestart()
                : RestartStrategies.fallBackRestart();
    }

    /** The older way to ask for restarts with a fixed delay. -1 leaves them to the default. */
    public ExecutionConfig setNumberOfExecutionRetries(int retries) {
        if (retries < -1) {
            throw new IllegalArgumentException(
                    "The number of retries is "
                            + retries
                            + ". Give at least 0, or -1 for the default.");
        }
        executionRetries = retries;
        return this;
    }

    /** The number that was given to {@link #setNumberOfExecutionRetries}, or -1. */
    public int getNumberOfExecutionRetries() {
        return executionRetries;
    }

    /** Sets the wait before each of those retries. The default is 10 seconds. */
    public ExecutionConfig setExecutionRetryDelay(long millis) {
        if (millis < 0) {
            throw new IllegalArgumentException(
                    "The delay between retries is " + millis + " ms. Give at least 0.");
        }
        executionRetryDelayMillis = millis;
        return this;
    }

    /** The milliseconds before each of those retries. */
    public long getExecutionRetryDelay() {
        return executionRetryDelayMillis;
    }

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void addDefaultKryoSerializer(Class<?> type, Class<?> serializerClass) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void addDefaultKryoSerializer(Class<?> type, Serializable serializer) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void registerTypeWithKryoSerializer(Class<?> type, Class<?> serializerClass) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void registerTypeWithKryoSerializer(Class<?> type, Serializable serializer) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void registerPojoType(Class<?> type) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void registerKryoType(Class<?> type) {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void disableAutoTypeRegistration() {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void enableForceKryo() {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void disableForceKryo() {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void enableForceAvro() {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void disableForceAvro() {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void enableGenericTypes() {}

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public void disableGenericTypes() {}

    /** Has no effect: functions are always copied in the same way. */
    public ExecutionConfig enableClosureCleaner() {
        return this;
    }

    /** Has no effect: functions are always copied in the same way. */
    public ExecutionConfig disableClosureCleaner() {
        return this;
    }

    /** Has no effect: an operator without a uid is matched to its state by its place. */
    public void enableAutoGeneratedUIDs() {}

    /** Has no effect: an operator without a uid is matched to its state by its place. */
    public void disableAutoGeneratedUIDs() {}

    /** Has no effect: no latency markers are sent. */
    public ExecutionConfig setLatencyTrackingInterval(long interval) {
        return this;
    }

    /** Has no effect: a job that is cancelled waits a fixed time for its functions. */
    public ExecutionConfig setTaskCancellationInterval(long millis) {
        return this;
    }

    /** Has no effect: a job that is cancelled waits a fixed time for its functions. */
    public ExecutionConfig setTaskCancellationTimeout(long millis) {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExecutionConfig that
                && autoWatermarkIntervalMillis == that.autoWatermarkIntervalMillis
                && objectReuse == that.objectReuse
                && parallelism == that.parallelism
                && maxParallelism == that.maxParallelism
                && getRestartStrategy().equals(that.getRestartStrategy())
                && globalJobParameters.equals(that.globalJobParameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                autoWatermarkIntervalMillis,
                objectReuse,
                parallelism,
                maxParallelism,
                globalJobParameters);
    }

    @Override
    public String toString() {
        return "ExecutionConfig{autoWatermarkInterval="
                + autoWatermarkIntervalMillis
                + ", objectReuse="
                + objectReuse
                + ", parallelism="
                + parallelism
                + ", maxParallelism="
                + maxParallelism
                + "}";
    }

    /** A job's own parameters, such as a {@link ParameterTool} or a {@link Configuration}. */
    public static class GlobalJobParameters implements Serializable {

        private static final long serialVersionUID = 1L;

        /** Creates empty parameters. */
        public GlobalJobParameters() {}

        /** The parameters as text, by name. */
        public Map<String, String> toMap() {
            return Map.of();
        }

        // Subclasses are of different kinds, even where they happen to hold the same text.
        @SuppressWarnings("EqualsGetClass")
        @Override
        public boolean equals(@Nullable Object other) {
            return other != null
                    && getClass() == other.getClass()
                    && toMap().equals(((GlobalJobParameters) other).toMap());
        }

        @Override
        public int hashCode() {
            return toMap().hashCode();
        }
    }
}
