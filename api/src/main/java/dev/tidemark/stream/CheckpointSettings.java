package dev.tidemark.stream;

import dev.tidemark.checkpoint.CheckpointConfig;
import dev.tidemark.checkpoint.CheckpointStorage;
import dev.tidemark.checkpoint.EmbeddedRocksDBStateBackend;
import dev.tidemark.checkpoint.FileSystemCheckpointStorage;
import dev.tidemark.checkpoint.FsStateBackend;
import dev.tidemark.checkpoint.HashMapStateBackend;
import dev.tidemark.checkpoint.JobManagerCheckpointStorage;
import dev.tidemark.checkpoint.MemoryStateBackend;
import dev.tidemark.checkpoint.RestartStrategies.ExponentialDelayRestartStrategyConfiguration;
import dev.tidemark.checkpoint.RestartStrategies.FailureRateRestartStrategyConfiguration;
import dev.tidemark.checkpoint.RestartStrategies.FallbackRestartStrategyConfiguration;
import dev.tidemark.checkpoint.RestartStrategies.FixedDelayRestartStrategyConfiguration;
import dev.tidemark.checkpoint.RestartStrategies.RestartStrategyConfiguration;
import dev.tidemark.checkpoint.RocksDBStateBackend;
import dev.tidemark.checkpoint.StateBackend;
import dev.tidemark.config.CheckpointingOptions;
import dev.tidemark.config.Configuration;
import dev.tidemark.config.RestartStrategyOptions;
import dev.tidemark.config.StateBackendOptions;
import dev.tidemark.config.StateRecoveryOptions;
import dev.tidemark.file.Path;
import dev.tidemark.internal.Locations;
import dev.tidemark.plan.CheckpointOverride;
import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Restarts;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gathers the many ways in which a job speaks of checkpoints and restarts into one plan. */
final class CheckpointSettings {

    /**
     * Jobs write Long.MAX_VALUE for "never". A century says the same, and can be added to a time.
     */
    private static final long NEVER_MILLIS = 100L * 365 * 24 * 60 * 60 * 1000;

    final CheckpointConfig config = new CheckpointConfig();
    @Nullable StateBackend backend;
    @Nullable Path savepointDirectory;

    private @Nullable String from;
    private boolean allowsDroppedState;
    private boolean needsDirectory;
    private int retained = Checkpointing.OFF.retained();
    private int exponentialAttempts = Restarts.WITH_CHECKPOINTS.attempts();

    void apply(Configuration settings) {
        config.configure(settings);
        settings.getOptional(StateBackendOptions.STATE_BACKEND).ifPresent(this::nameBackend);
        settings.getOptional(CheckpointingOptions.CHECKPOINT_STORAGE).ifPresent(this::nameStorage);
        savepointDirectory =
                settings.getOptional(CheckpointingOptions.SAVEPOINT_DIRECTORY)
                        .map(Path::new)
                        .orElse(savepointDirectory);
        from = settings.getString(StateRecoveryOptions.SAVEPOINT_PATH, from);
        allowsDroppedState =
                settings.getBoolean(
                        StateRecoveryOptions.SAVEPOINT_IGNORE_UNCLAIMED_STATE, allowsDroppedState);
        exponentialAttempts =
                settings.getInteger(
                        RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_ATTEMPTS,
                        exponentialAttempts);
        int kept = settings.getInteger(CheckpointingOptions.MAX_RETAINED_CHECKPOINTS, retained);
        if (kept < 1) {
            throw new IllegalArgumentException(
                    "The setting '"
                            + CheckpointingOptions.MAX_RETAINED_CHECKPOINTS.key()
                            + "' is "
                            + kept
                            + ". Give at least 1.");
        }
        retained = kept;
    }

    /** Writes the present values of the keys that a setter may have changed. */
    void describeIn(Configuration settings) {
        settings.removeConfig(CheckpointingOptions.CHECKPOINTING_INTERVAL);
        settings.addAll(config.toConfiguration());
        String directory = textOf(directory());
        if (directory != null) {
            settings.set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, directory);
        }
        if (savepointDirectory != null) {
            settings.set(CheckpointingOptions.SAVEPOINT_DIRECTORY, savepointDirectory.toString());
        }
    }

    Checkpointing plan(RestartStrategyConfiguration restarts, CheckpointOverride override) {
        long intervalMillis = override.intervalInPlaceOf(config.getCheckpointInterval());
        String directory =
                override.directory() != null ? override.directory() : textOf(directory());
        if (directory == null && needsDirectory && intervalMillis > 0) {
            throw new IllegalArgumentException(
                    "The settings ask for checkpoints in the 'filesystem', but name no directory. Set '"
                            + CheckpointingOptions.CHECKPOINTS_DIRECTORY.key()
                            + "'.");
        }
        return new Checkpointing(
                Math.min(intervalMillis, NEVER_MILLIS),
                Math.min(config.getMinPauseBetweenCheckpoints(), NEVER_MILLIS),
                Math.min(config.getCheckpointTimeout(), NEVER_MILLIS),
                config.getTolerableCheckpointFailureNumber(),
                retained,
                normalized(directory, "checkpoint directory"),
                normalized(textOf(savepoints()), "savepoint directory"),
                normalized(
                        override.from() != null ? override.from() : from,
                        "savepoint to start from"),
                allowsDroppedState || override.allowsDroppedState(),
                restartsOf(restarts, intervalMillis > 0),
                backend instanceof EmbeddedRocksDBStateBackend
                        || backend instanceof RocksDBStateBackend);
    }

    private void nameBackend(String name) {
        String kind = name.toLowerCase(Locale.ROOT);
        // RocksDB is also named by the class of its factory.
        if (kind.contains("rocksdb")) {
            backend = new EmbeddedRocksDBStateBackend();
        } else if (kind.equals("hashmap")
                || kind.equals("jobmanager")
                || kind.equals("filesystem")) {
            backend = new HashMapStateBackend();
            needsDirectory |= kind.equals("filesystem");
        } else {
            throw unknown(StateBackendOptions.STATE_BACKEND.key(), name, "hashmap or rocksdb");
        }
    }

    private void nameStorage(String name) {
        needsDirectory = name.equalsIgnoreCase("filesystem");
        if (!needsDirectory && !name.equalsIgnoreCase("jobmanager")) {
            throw unknown(
                    CheckpointingOptions.CHECKPOINT_STORAGE.key(),
                    name,
                    "filesystem or jobmanager");
        }
    }

    /** As in Flink, the directory of an older backend comes before that of the storage. */
    private @Nullable Path directory() {
        Path ofBackend =
                innerBackend() instanceof CheckpointStorage older ? directoryOf(older) : null;
        CheckpointStorage storage = config.getCheckpointStorage();
        return ofBackend != null || storage == null ? ofBackend : directoryOf(storage);
    }

    private @Nullable Path savepoints() {
        StateBackend inner = innerBackend();
        if (inner instanceof FsStateBackend files && files.getSavepointPath() != null) {
            return files.getSavepointPath();
        }
        if (inner instanceof MemoryStateBackend memory && memory.getSavepointPath() != null) {
            return memory.getSavepointPath();
        }
        return savepointDirectory;
    }

    private @Nullable StateBackend innerBackend() {
        return backend instanceof RocksDBStateBackend rocks
                ? rocks.getCheckpointBackend()
                : backend;
    }

    private static @Nullable Path directoryOf(CheckpointStorage storage) {
        if (storage instanceof FileSystemCheckpointStorage files) {
            return files.getCheckpointPath();
        } else if (storage instanceof JobManagerCheckpointStorage memory) {
            return memory.getCheckpointPath();
        } else if (storage instanceof FsStateBackend files) {
            return files.getCheckpointPath();
        } else if (storage instanceof MemoryStateBackend memory) {
            return memory.getCheckpointPath();
        }
        throw new UnsupportedOperationException(
                "The checkpoint storage "
                        + storage.getClass().getName()
                        + " is not supported. Give setCheckpointStorage a directory.");
    }

    private Restarts restartsOf(RestartStrategyConfiguration strategy, boolean checkpointing) {
        if (strategy instanceof FixedDelayRestartStrategyConfiguration fixed) {
            return new Restarts.FixedDelay(
                    fixed.getRestartAttempts(), fixed.getDurationBetweenAttempts().toMillis());
        } else if (strategy instanceof FailureRateRestartStrategyConfiguration rate) {
            return new Restarts.FailureRate(
                    rate.getMaxFailureRate(),
                    rate.getFailureIntervalDuration().toMillis(),
                    rate.getDurationBetweenAttempts().toMillis());
        } else if (strategy instanceof ExponentialDelayRestartStrategyConfiguration growing) {
            return new Restarts.ExponentialDelay(
                    growing.getInitialBackoffDuration().toMillis(),
                    growing.getMaxBackoffDuration().toMillis(),
                    growing.getBackoffMultiplier(),
                    growing.getResetBackoffDurationThreshold().toMillis(),
                    growing.getJitterFactor(),
                    exponentialAttempts);
        }
        return checkpointing && strategy instanceof FallbackRestartStrategyConfiguration
                ? Restarts.WITH_CHECKPOINTS
                : Restarts.NONE;
    }

    private static @Nullable String textOf(@Nullable Path path) {
        if (path == null) {
            return null;
        }
        return path.toString().isEmpty() ? Path.CUR_DIR : path.toString();
    }

    private static @Nullable String normalized(@Nullable String location, String what) {
        return location == null ? null : Locations.normalized(location, what);
    }

    private static IllegalArgumentException unknown(String key, String value, String choices) {
        return new IllegalArgumentException(
                "The setting '" + key + "' is '" + value + "'. Give " + choices + ".");
    }
}
