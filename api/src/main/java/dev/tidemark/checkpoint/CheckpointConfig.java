package dev.tidemark.checkpoint;

import dev.tidemark.config.CheckpointingOptions;
import dev.tidemark.config.ConfigOption;
import dev.tidemark.config.Configuration;
import dev.tidemark.config.ReadableConfig;
import dev.tidemark.file.Path;
import java.io.Serializable;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When a job takes checkpoints and where it puts them. Without a directory they stay in memory,
 * where they serve a restart after a failure but do not outlive the process. With one, a job that
 * is started again resumes from the newest checkpoint in it, so each job needs its own.
 */
public class CheckpointConfig implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final long LEAST_MILLIS = 10;

    private final Configuration settings = new Configuration();
    private @Nullable CheckpointStorage storage;

    /** Creates the defaults, under which no checkpoints are taken. */
    public CheckpointConfig() {}

    /** Creates a copy. */
    public CheckpointConfig(CheckpointConfig checkpointConfig) {
        settings.addAll(checkpointConfig.settings);
        storage = checkpointConfig.storage;
    }

    /** Creates the defaults, and then {@linkplain #configure applies} some settings. */
    public CheckpointConfig(Configuration configuration) {
        configure(configuration);
    }

    /** Whether checkpoints are taken periodically. */
    public boolean isCheckpointingEnabled() {
        return getCheckpointInterval() > 0;
    }

    /** Turns periodic checkpoints off. */
    public void disableCheckpointing() {
        settings.removeConfig(CheckpointingOptions.CHECKPOINTING_INTERVAL);
    }

    /** The milliseconds between the starts of checkpoints, or -1 if none are taken. */
    public long getCheckpointInterval() {
        return settings.getOptional(CheckpointingOptions.CHECKPOINTING_INTERVAL)
                .map(Duration::toMillis)
                .orElse(-1L);
    }

    /** Turns checkpoints on, with at least 10 ms between their starts. */
    public void setCheckpointInterval(long millis) {
        requireAtLeast(LEAST_MILLIS, millis, "checkpoint interval in milliseconds");
        settings.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, Duration.ofMillis(millis));
    }

    /** The milliseconds that a checkpoint may take. */
    public long getCheckpointTimeout() {
        return get(CheckpointingOptions.CHECKPOINTING_TIMEOUT).toMillis();
    }

    /**
     * Sets how long a checkpoint may take before it counts as failed. The default is 10 minutes.
     */
    public void setCheckpointTimeout(long millis) {
        requireAtLeast(LEAST_MILLIS, millis, "checkpoint timeout in milliseconds");
        settings.set(CheckpointingOptions.CHECKPOINTING_TIMEOUT, Duration.ofMillis(millis));
    }

    /** The least milliseconds between two checkpoints. */
    public long getMinPauseBetweenCheckpoints() {
        return get(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS).toMillis();
    }

    /**
     * Sets the least time from the end of one checkpoint to the start of the next. The default is
     * 0.
     */
    public void setMinPauseBetweenCheckpoints(long millis) {
        requireAtLeast(0, millis, "pause between checkpoints in milliseconds");
        settings.set(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS, Duration.ofMillis(millis));
    }

    /** How many checkpoints in a row may fail. */
    public int getTolerableCheckpointFailureNumber() {
        return get(CheckpointingOptions.TOLERABLE_FAILURE_NUMBER);
    }

    /** Sets how many checkpoints in a row may fail without failing the job. The default is 0. */
    public void setTolerableCheckpointFailureNumber(int failures) {
        requireAtLeast(0, failures, "number of tolerable checkpoint failures");
        settings.set(CheckpointingOptions.TOLERABLE_FAILURE_NUMBER, failures);
    }

    /** Whether the first checkpoint that fails also fails the job. */
    public boolean isFailOnCheckpointingErrors() {
        return getTolerableCheckpointFailureNumber() == 0;
    }

    /** Tolerates no failed checkpoint, or any number, unless a number has been set. */
    public void setFailOnCheckpointingErrors(boolean fail) {
        if (!settings.contains(CheckpointingOptions.TOLERABLE_FAILURE_NUMBER)) {
            setTolerableCheckpointFailureNumber(fail ? 0 : Integer.MAX_VALUE);
        }
    }

    /** Where checkpoints go, or null if that was not set. */
    public @Nullable CheckpointStorage getCheckpointStorage() {
        return storage;
    }

    /** Sets where checkpoints go. */
    public void setCheckpointStorage(CheckpointStorage storage) {
        this.storage = Objects.requireNonNull(storage, "storage");
    }

    /**
     * Sets the directory of the checkpoints, as a local path or a {@code file:} URI. The embedded
     * engine refuses other schemes.
     */
    public void setCheckpointStorage(String checkpointDirectory) {
        setCheckpointStorage(new FileSystemCheckpointStorage(checkpointDirectory));
    }

    /** Sets the directory of the checkpoints. */
    public void setCheckpointStorage(URI checkpointDirectory) {
        setCheckpointStorage(new FileSystemCheckpointStorage(checkpointDirectory));
    }

    /** Sets the directory of the checkpoints. */
    public void setCheckpointStorage(Path checkpointDirectory) {
        setCheckpointStorage(new FileSystemCheckpointStorage(checkpointDirectory));
    }

    /** The value that was set, or the default. */
    public CheckpointingMode getCheckpointingConsistencyMode() {
        return get(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE);
    }

    /** Has no effect: state is always exactly once. */
    public void setCheckpointingConsistencyMode(CheckpointingMode value) {
        settings.set(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE, value);
    }

    /** The value that was set, or the default. */
    public dev.tidemark.checkpoint.legacy.CheckpointingMode getCheckpointingMode() {
        return dev.tidemark.checkpoint.legacy.CheckpointingMode.convertFromCheckpointingMode(
                getCheckpointingConsistencyMode());
    }

    /** Has no effect: state is always exactly once. */
    public void setCheckpointingMode(dev.tidemark.checkpoint.legacy.CheckpointingMode mode) {
        setCheckpointingConsistencyMode(
                dev.tidemark.checkpoint.legacy.CheckpointingMode.convertToCheckpointingMode(mode));
    }

    /** The value that was set, or the default. */
    public int getMaxConcurrentCheckpoints() {
        return get(CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS);
    }

    /** Has no effect: one checkpoint is taken at a time. */
    public void setMaxConcurrentCheckpoints(int value) {
        requireAtLeast(1, value, "number of concurrent checkpoints");
        settings.set(CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS, value);
    }

    /** The value that was set, or the default. */
    public ExternalizedCheckpointRetention getExternalizedCheckpointRetention() {
        return get(CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION);
    }

    /** Has no effect: checkpoints in a directory always outlive the job. */
    public void setExternalizedCheckpointRetention(ExternalizedCheckpointRetention value) {
        settings.set(CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION, value);
    }

    /** The value that was set, or the default. */
    public ExternalizedCheckpointCleanup getExternalizedCheckpointCleanup() {
        return ExternalizedCheckpointCleanup.valueOf(getExternalizedCheckpointRetention().name());
    }

    /** Has no effect: checkpoints in a directory always outlive the job. */
    public void setExternalizedCheckpointCleanup(ExternalizedCheckpointCleanup cleanup) {
        setExternalizedCheckpointRetention(ExternalizedCheckpointRetention.valueOf(cleanup.name()));
    }

    /** Has no effect: checkpoints in a directory always outlive the job. */
    public void enableExternalizedCheckpoints(ExternalizedCheckpointCleanup cleanup) {
        setExternalizedCheckpointCleanup(cleanup);
    }

    /** Whether a retention other than the default was set. */
    public boolean isExternalizedCheckpointsEnabled() {
        return getExternalizedCheckpointRetention()
                != ExternalizedCheckpointRetention.NO_EXTERNALIZED_CHECKPOINTS;
    }

    /** The value that was set, or the default. */
    public boolean isUnalignedCheckpointsEnabled() {
        return get(CheckpointingOptions.ENABLE_UNALIGNED);
    }

    /** Has no effect: checkpoints are always aligned. */
    public void enableUnalignedCheckpoints(boolean value) {
        settings.set(CheckpointingOptions.ENABLE_UNALIGNED, value);
    }

    /** Has no effect: checkpoints are always aligned. */
    public void enableUnalignedCheckpoints() {
        enableUnalignedCheckpoints(true);
    }

    /** The value that was set, or the default. */
    public boolean isForceUnalignedCheckpoints() {
        return get(CheckpointingOptions.FORCE_UNALIGNED);
    }

    /** Has no effect: checkpoints are always aligned. */
    public void setForceUnalignedCheckpoints(boolean value) {
        settings.set(CheckpointingOptions.FORCE_UNALIGNED, value);
    }

    /** The value that was set, or the default. */
    public Duration getAlignedCheckpointTimeout() {
        return get(CheckpointingOptions.ALIGNED_CHECKPOINT_TIMEOUT);
    }

    /** Has no effect: checkpoints are always aligned. */
    public void setAlignedCheckpointTimeout(Duration value) {
        settings.set(CheckpointingOptions.ALIGNED_CHECKPOINT_TIMEOUT, value);
    }

    /** The value that was set, or the default. */
    public Duration getAlignmentTimeout() {
        return getAlignedCheckpointTimeout();
    }

    /** Has no effect: checkpoints are always aligned. */
    public void setAlignmentTimeout(Duration timeout) {
        setAlignedCheckpointTimeout(timeout);
    }

    /** Has no effect: it concerns iterations, which are not offered. */
    public void setForceCheckpointing(boolean force) {}

    /** Has no effect: the interval is the same while a source catches up. */
    public void setCheckpointIntervalDuringBacklog(long millis) {}

    /** Takes over those {@link CheckpointingOptions} that are set and have a setter here. */
    public void configure(ReadableConfig configuration) {
        // As text, since the older options have other types for the same keys.
        Configuration given = Configuration.fromMap(configuration.toMap());
        Duration interval = given.get(CheckpointingOptions.CHECKPOINTING_INTERVAL);
        if (interval != null && interval.isZero()) {
            disableCheckpointing();
        } else if (interval != null) {
            setCheckpointInterval(interval.toMillis());
        }
        given.getOptional(CheckpointingOptions.CHECKPOINTING_TIMEOUT)
                .map(Duration::toMillis)
                .ifPresent(this::setCheckpointTimeout);
        given.getOptional(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS)
                .map(Duration::toMillis)
                .ifPresent(this::setMinPauseBetweenCheckpoints);
        given.getOptional(CheckpointingOptions.TOLERABLE_FAILURE_NUMBER)
                .ifPresent(this::setTolerableCheckpointFailureNumber);
        given.getOptional(CheckpointingOptions.CHECKPOINTS_DIRECTORY)
                .ifPresent(this::setCheckpointStorage);
        given.getOptional(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE)
                .ifPresent(this::setCheckpointingConsistencyMode);
        given.getOptional(CheckpointingOptions.MAX_CONCURRENT_CHECKPOINTS)
                .ifPresent(this::setMaxConcurrentCheckpoints);
        given.getOptional(CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION)
                .ifPresent(this::setExternalizedCheckpointRetention);
        given.getOptional(CheckpointingOptions.ENABLE_UNALIGNED)
                .ifPresent(this::enableUnalignedCheckpoints);
        given.getOptional(CheckpointingOptions.FORCE_UNALIGNED)
                .ifPresent(this::setForceUnalignedCheckpoints);
        given.getOptional(CheckpointingOptions.ALIGNED_CHECKPOINT_TIMEOUT)
                .ifPresent(this::setAlignedCheckpointTimeout);
    }

    /** A copy of the values that were set, without the storage. */
    public Configuration toConfiguration() {
        return new Configuration(settings);
    }

    private <T> T get(ConfigOption<T> optionWithDefault) {
        return Objects.requireNonNull(settings.get(optionWithDefault));
    }

    private static void requireAtLeast(long least, long value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(
                    "The " + what + " is " + value + ". Give at least " + least + ".");
        }
    }

    /** The older twin of {@link ExternalizedCheckpointRetention}. */
    public enum ExternalizedCheckpointCleanup {
        /** A cluster deletes the checkpoints of a job that is cancelled. */
        DELETE_ON_CANCELLATION,
        /** A cluster keeps them. */
        RETAIN_ON_CANCELLATION,
        /** A cluster deletes them however the job ends. */
        NO_EXTERNALIZED_CHECKPOINTS;

        /** Whether this is {@link #DELETE_ON_CANCELLATION}. */
        public boolean deleteOnCancellation() {
            return this == DELETE_ON_CANCELLATION;
        }
    }
}
