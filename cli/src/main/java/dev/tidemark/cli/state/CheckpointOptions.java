package dev.tidemark.cli.state;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.CheckpointOverride;
import java.io.File;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a job keeps its state, what it starts from, and how it stops. */
public final class CheckpointOptions {
    /** How long a stop may take that saves state or fires windows. */
    public static final Duration PATIENCE = Duration.ofMinutes(1);

    @Option(
            names = "--checkpoint",
            paramLabel = "DIR",
            order = 60,
            description = "Keep checkpoints here. The same command then resumes where it was.")
    @Nullable String directory;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "D",
            order = 61,
            description = "The time between checkpoints. Default: 10s.")
    @Nullable Duration interval;

    @Option(
            names = "--savepoint",
            paramLabel = "DIR",
            order = 62,
            description = "On Ctrl-C or SIGTERM, leave a savepoint in this directory.")
    @Nullable String savepoints;

    @Option(
            names = "--from",
            paramLabel = "PATH",
            order = 63,
            description = "Start from this savepoint or checkpoint.")
    @Nullable String from;

    @Option(
            names = "--drop-state",
            order = 64,
            description = "Resume even if saved state belongs to parts that the job no longer has.")
    boolean dropsState;

    @Option(
            names = "--drain",
            order = 65,
            description =
                    "On Ctrl-C or SIGTERM, close all open windows as if the input had ended. The"
                            + " job cannot go on afterwards.")
    boolean drains;

    private boolean stopsWithSavepoint;

    /**
     * Checks the options, and returns what they mean for a job.
     *
     * @param onFlink whether locations such as {@code s3://bucket/job} can be reached
     */
    public CheckpointOverride override(boolean onFlink) {
        if (interval != null && interval.toMillis() < 10) {
            throw new UsageException("--checkpoint-every must be at least 10ms.");
        }
        checkDirectory("--checkpoint", directory, onFlink);
        checkDirectory("--savepoint", savepoints, onFlink);
        checkLocal("--from", from, onFlink);
        // Flink resumes only from what it is given, so the user must be told the path.
        stopsWithSavepoint = savepoints != null || (onFlink && directory != null);
        return new CheckpointOverride(
                directory, interval == null ? 0 : interval.toMillis(), from, dropsState);
    }

    private static void checkDirectory(String option, @Nullable String path, boolean onFlink) {
        checkLocal(option, path, onFlink);
        if (path != null && new File(path).isFile()) {
            throw new UsageException(option + " " + path + " is a file. Name a directory.");
        }
    }

    private static void checkLocal(String option, @Nullable String path, boolean onFlink) {
        if (path != null
                && (path.isBlank()
                        || (!onFlink && path.contains("://") && !path.startsWith("file:")))) {
            throw new UsageException(option + " takes a local path, not '" + path + "'.");
        }
    }

    public @Nullable String directory() {
        return directory;
    }

    public @Nullable String savepointDirectory() {
        return savepoints;
    }

    /** Whether state is saved or restored. */
    public boolean usesState() {
        return directory != null || savepoints != null || from != null;
    }

    public boolean startsFromSavepoint() {
        return from != null;
    }

    public boolean dropsState() {
        return dropsState;
    }

    public boolean drains() {
        return drains;
    }

    /** Ends a job as the options say. The result is the path of its savepoint, or empty. */
    public CompletableFuture<String> stop(JobClient job) {
        if (stopsWithSavepoint) {
            return job.stopWithSavepoint(drains, savepoints != null ? savepoints : directory);
        }
        return (drains ? job.drain() : job.stop()).thenApply(none -> "");
    }

    public static void announce(String savepoint, Console console) {
        if (!savepoint.isEmpty()) {
            console.tell("Took a savepoint. To start from it: --from " + savepoint);
        }
    }
}
