package dev.tidemark.checkpoint;

import dev.tidemark.config.ConfigOption;
import dev.tidemark.config.ReadableConfig;
import dev.tidemark.config.RestartStrategyOptions;
import dev.tidemark.state.Time;
import java.io.Serializable;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a job that has failed starts again, and when. It goes back to its last checkpoint,
 * or without one to its beginning.
 */
public class RestartStrategies {

    private RestartStrategies() {}

    /** A failure ends the job. */
    public static RestartStrategyConfiguration noRestart() {
        return new NoRestartStrategyConfiguration();
    }

    /**
     * The default. Without checkpoints a failure ends the job. With them it restarts without limit,
     * after a wait that grows from a second to a minute.
     */
    public static RestartStrategyConfiguration fallBackRestart() {
        return new FallbackRestartStrategyConfiguration();
    }

    /** Restarts up to a number of times in the job's life, after the same wait each time. */
    public static RestartStrategyConfiguration fixedDelayRestart(
            int restartAttempts, Duration delay) {
        return new FixedDelayRestartStrategyConfiguration(restartAttempts, delay);
    }

    /** Restarts up to a number of times, after a wait in milliseconds. */
    public static RestartStrategyConfiguration fixedDelayRestart(
            int restartAttempts, long delayMillis) {
        return fixedDelayRestart(restartAttempts, Duration.ofMillis(delayMillis));
    }

    /** Restarts up to a number of times, after a wait. */
    public static RestartStrategyConfiguration fixedDelayRestart(int restartAttempts, Time delay) {
        return fixedDelayRestart(restartAttempts, delay.toDuration());
    }

    /** Restarts until more than {@code maxFailures} failures fall within one interval. */
    public static FailureRateRestartStrategyConfiguration failureRateRestart(
            int maxFailures, Duration interval, Duration delay) {
        return new FailureRateRestartStrategyConfiguration(maxFailures, interval, delay);
    }

    /** Restarts until more than {@code maxFailures} failures fall within one interval. */
    public static FailureRateRestartStrategyConfiguration failureRateRestart(
            int maxFailures, Time interval, Time delay) {
        return new FailureRateRestartStrategyConfiguration(maxFailures, interval, delay);
    }

    /**
     * Restarts without limit, after a wait that grows with each failure, and is short again once
     * the job has run for {@code resetAfter}. The jitter has no effect.
     */
    public static ExponentialDelayRestartStrategyConfiguration exponentialDelayRestart(
            Duration initialBackoff,
            Duration maxBackoff,
            double multiplier,
            Duration resetAfter,
            double jitter) {
        return new ExponentialDelayRestartStrategyConfiguration(
                initialBackoff, maxBackoff, multiplier, resetAfter, jitter);
    }

    /**
     * Restarts without limit, after a wait that grows with each failure, and is short again once
     * the job has run for {@code resetAfter}. The jitter has no effect.
     */
    public static ExponentialDelayRestartStrategyConfiguration exponentialDelayRestart(
            Time initialBackoff,
            Time maxBackoff,
            double multiplier,
            Time resetAfter,
            double jitter) {
        return new ExponentialDelayRestartStrategyConfiguration(
                initialBackoff, maxBackoff, multiplier, resetAfter, jitter);
    }

    /** The strategy that the {@link RestartStrategyOptions} name, if they name one. */
    public static Optional<RestartStrategyConfiguration> fromConfiguration(
            ReadableConfig settings) {
        return settings.getOptional(RestartStrategyOptions.RESTART_STRATEGY)
                .map(name -> named(name, settings));
    }

    private static RestartStrategyConfiguration named(String name, ReadableConfig settings) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "none", "off", "disable" -> noRestart();
            case "fixed-delay", "fixeddelay" ->
                    fixedDelayRestart(
                            get(
                                    settings,
                                    RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_ATTEMPTS),
                            get(
                                    settings,
                                    RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_DELAY));
            case "failure-rate", "failurerate" ->
                    failureRateRestart(
                            get(
                                    settings,
                                    RestartStrategyOptions
                                            .RESTART_STRATEGY_FAILURE_RATE_MAX_FAILURES_PER_INTERVAL),
                            get(
                                    settings,
                                    RestartStrategyOptions
                                            .RESTART_STRATEGY_FAILURE_RATE_FAILURE_RATE_INTERVAL),
                            get(
                                    settings,
                                    RestartStrategyOptions.RESTART_STRATEGY_FAILURE_RATE_DELAY));
            case "exponential-delay", "exponentialdelay" ->
                    exponentialDelayRestart(
                            get(
                                    settings,
                                    RestartStrategyOptions
                                            .RESTART_STRATEGY_EXPONENTIAL_DELAY_INITIAL_BACKOFF),
                            get(
                                    settings,
                                    RestartStrategyOptions
                                            .RESTART_STRATEGY_EXPONENTIAL_DELAY_MAX_BACKOFF),
                            get(
                                    settings,
                                    RestartStrategyOptions
                                            .RESTART_STRATEGY_EXPONENTIAL_DELAY_BACKOFF_MULTIPLIER),
                            get(
                                    settings,
                                    RestartStrategyOptions
                                            .RESTART_STRATEGY_EXPONENTIAL_DELAY_RESET_BACKOFF_THRESHOLD),
                            get(
                                    settings,
                                    RestartStrategyOptions
                                            .RESTART_STRATEGY_EXPONENTIAL_DELAY_JITTER_FACTOR));
            default ->
                    throw new IllegalArgumentException(
                            "The setting 'restart-strategy.type' is '"
                                    + name
                                    + "'. Give none, fixed-delay, failure-rate or exponential-delay.");
        };
    }

    private static <T> T get(ReadableConfig settings, ConfigOption<T> optionWithDefault) {
        return Objects.requireNonNull(settings.get(optionWithDefault));
    }

    private static Duration notNegative(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException(
                    "A time of the restart strategy is "
                            + time.toMillis()
                            + " ms. Give at least 0.");
        }
        return time;
    }

    private static int notNegative(int count) {
        if (count < 0) {
            throw new IllegalArgumentException(
                    "The restart strategy allows "
                            + count
                            + " failures. Give at least 0, or Integer.MAX_VALUE for no limit.");
        }
        return count;
    }

    /** One of the strategies. Two are equal if they have the same description. */
    public abstract static class RestartStrategyConfiguration implements Serializable {
        private static final long serialVersionUID = 1L;

        private RestartStrategyConfiguration() {}

        /** The strategy and all its values, in words. */
        public abstract String getDescription();

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof RestartStrategyConfiguration that
                    && getDescription().equals(that.getDescription());
        }

        @Override
        public int hashCode() {
            return getDescription().hashCode();
        }

        @Override
        public String toString() {
            return getDescription();
        }
    }

    /** See {@link #noRestart}. */
    public static final class NoRestartStrategyConfiguration extends RestartStrategyConfiguration {
        private static final long serialVersionUID = 1L;

        /** Creates the strategy. */
        public NoRestartStrategyConfiguration() {}

        @Override
        public String getDescription() {
            return "no restart";
        }
    }

    /** See {@link #fallBackRestart}. */
    public static final class FallbackRestartStrategyConfiguration
            extends RestartStrategyConfiguration {
        private static final long serialVersionUID = 1L;

        /** Creates the strategy. */
        public FallbackRestartStrategyConfiguration() {}

        @Override
        public String getDescription() {
            return "the default restarts";
        }
    }

    /** See {@link #fixedDelayRestart(int, Duration)}. */
    public static final class FixedDelayRestartStrategyConfiguration
            extends RestartStrategyConfiguration {
        private static final long serialVersionUID = 1L;

        private final int attempts;
        private final Duration delay;

        private FixedDelayRestartStrategyConfiguration(int attempts, Duration delay) {
            this.attempts = notNegative(attempts);
            this.delay = notNegative(delay);
        }

        /** How often the job may restart. */
        public int getRestartAttempts() {
            return attempts;
        }

        /** The wait before each restart. */
        public Duration getDurationBetweenAttempts() {
            return delay;
        }

        /** The wait before each restart, in the older type. */
        public Time getDelayBetweenAttemptsInterval() {
            return Time.fromDuration(delay);
        }

        @Override
        public String getDescription() {
            return "up to " + attempts + " restarts, each after " + delay.toMillis() + " ms";
        }
    }

    /** See {@link #failureRateRestart(int, Duration, Duration)}. */
    public static final class FailureRateRestartStrategyConfiguration
            extends RestartStrategyConfiguration {
        private static final long serialVersionUID = 1L;

        private final int maxFailures;
        private final Duration interval;
        private final Duration delay;

        /** Creates the strategy. */
        public FailureRateRestartStrategyConfiguration(
                int maxFailures, Duration interval, Duration delay) {
            this.maxFailures = notNegative(maxFailures);
            this.interval = notNegative(interval);
            this.delay = notNegative(delay);
        }

        /** Creates the strategy. */
        public FailureRateRestartStrategyConfiguration(int maxFailures, Time interval, Time delay) {
            this(maxFailures, interval.toDuration(), delay.toDuration());
        }

        /** How many failures one interval may hold. */
        public int getMaxFailureRate() {
            return maxFailures;
        }

        /** The interval over which failures are counted. */
        public Duration getFailureIntervalDuration() {
            return interval;
        }

        /** The interval over which failures are counted, in the older type. */
        public Time getFailureInterval() {
            return Time.fromDuration(interval);
        }

        /** The wait before each restart. */
        public Duration getDurationBetweenAttempts() {
            return delay;
        }

        /** The wait before each restart, in the older type. */
        public Time getDelayBetweenAttemptsInterval() {
            return Time.fromDuration(delay);
        }

        @Override
        public String getDescription() {
            return "up to "
                    + maxFailures
                    + " restarts in "
                    + interval.toMillis()
                    + " ms, each after "
                    + delay.toMillis()
                    + " ms";
        }
    }

    /** See {@link #exponentialDelayRestart(Duration, Duration, double, Duration, double)}. */
    public static final class ExponentialDelayRestartStrategyConfiguration
            extends RestartStrategyConfiguration {
        private static final long serialVersionUID = 1L;

        private final Duration initialBackoff;
        private final Duration maxBackoff;
        private final double multiplier;
        private final Duration resetAfter;
        private final double jitter;

        /** Creates the strategy. */
        public ExponentialDelayRestartStrategyConfiguration(
                Duration initialBackoff,
                Duration maxBackoff,
                double multiplier,
                Duration resetAfter,
                double jitter) {
            if (Double.isNaN(multiplier) || multiplier < 1) {
                throw new IllegalArgumentException(
                        "The backoff multiplier of the restart strategy is "
                                + multiplier
                                + ". Give at least 1.");
            }
            this.initialBackoff = notNegative(initialBackoff);
            this.maxBackoff = notNegative(maxBackoff);
            this.multiplier = multiplier;
            this.resetAfter = notNegative(resetAfter);
            this.jitter = jitter;
        }

        /** Creates the strategy. */
        public ExponentialDelayRestartStrategyConfiguration(
                Time initialBackoff,
                Time maxBackoff,
                double multiplier,
                Time resetAfter,
                double jitter) {
            this(
                    initialBackoff.toDuration(),
                    maxBackoff.toDuration(),
                    multiplier,
                    resetAfter.toDuration(),
                    jitter);
        }

        /** The first wait. */
        public Duration getInitialBackoffDuration() {
            return initialBackoff;
        }

        /** The first wait, in the older type. */
        public Time getInitialBackoff() {
            return Time.fromDuration(initialBackoff);
        }

        /** The longest wait. */
        public Duration getMaxBackoffDuration() {
            return maxBackoff;
        }

        /** The longest wait, in the older type. */
        public Time getMaxBackoff() {
            return Time.fromDuration(maxBackoff);
        }

        /** The factor by which each wait exceeds the last. */
        public double getBackoffMultiplier() {
            return multiplier;
        }

        /** How long the job must run for failures to be forgotten. */
        public Duration getResetBackoffDurationThreshold() {
            return resetAfter;
        }

        /** How long the job must run for failures to be forgotten, in the older type. */
        public Time getResetBackoffThreshold() {
            return Time.fromDuration(resetAfter);
        }

        /** The share of a wait by which a cluster varies it. */
        public double getJitterFactor() {
            return jitter;
        }

        @Override
        public String getDescription() {
            return "restarts after "
                    + initialBackoff.toMillis()
                    + " to "
                    + maxBackoff.toMillis()
                    + " ms, times "
                    + multiplier
                    + " with jitter "
                    + jitter
                    + ", reset after "
                    + resetAfter.toMillis()
                    + " ms";
        }
    }
}
