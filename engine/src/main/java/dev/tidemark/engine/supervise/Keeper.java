package dev.tidemark.engine.supervise;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.Recovery;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.status.CheckpointRecord;
import dev.tidemark.engine.store.CheckpointStore;
import dev.tidemark.internal.Locations;
import dev.tidemark.internal.Warnings;
import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Restarts;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a job's checkpoints, in its directory or else in memory, and knows where to start. */
final class Keeper {

    /** The fact that names the savepoint which a line of checkpoints began with. */
    private static final String ANCESTOR = "started from";

    private final Plan plan;
    private final Checkpointing settings;
    private final Harness harness;
    private @Nullable CheckpointStore store;
    private @Nullable Checkpoint inMemory;
    private @Nullable String ancestor;
    private long highestId;
    private boolean hasStarted;
    private volatile CheckpointRecord record;

    Keeper(Plan plan, Harness harness) {
        this.plan = plan;
        this.settings = plan.checkpointing();
        this.harness = harness;
        this.record = CheckpointRecord.ofNewJob(settings.isEnabled());
        this.inMemory = harness.checkpointToStartFrom();
    }

    /** Finds what the next attempt starts with. */
    Recovery recover(ClassLoader loader) throws IOException {
        String directory = settings.isEnabled() ? settings.directory() : null;
        if (store == null && directory != null) {
            store =
                    CheckpointStore.open(
                            harness.disk(),
                            pathOf(directory, "checkpoint directory"),
                            settings.retained());
        }
        Checkpoint start = store != null ? store.newest() : inMemory;
        String origin = "The checkpoint" + (store != null ? " in " + directory : "");
        String from = settings.from();
        if (from == null) {
            ancestor = start == null ? null : start.facts().get(ANCESTOR);
        } else if (start == null || !isDescendant(start)) {
            Checkpoint given =
                    CheckpointStore.read(harness.disk(), pathOf(from, "savepoint to start from"));
            ancestor = given.id() + "@" + given.timestamp();
            // The same command, given again after a crash, must not go back to the savepoint.
            if (start == null || !isDescendant(start)) {
                start = given;
                origin = "The savepoint " + from;
            }
        }
        highestId = Math.max(highestId, store != null ? store.highestId() : 0);
        Recovery recovery = start == null ? Recovery.none() : resume(start, origin, loader);
        hasStarted = true;
        return recovery;
    }

    private boolean isDescendant(Checkpoint checkpoint) {
        return ancestor != null && ancestor.equals(checkpoint.facts().get(ANCESTOR));
    }

    private Recovery resume(Checkpoint start, String origin, ClassLoader loader) {
        Recovery recovery = Recovery.of(start, origin, plan, loader);
        highestId = Math.max(highestId, start.id());
        if (!hasStarted && (store != null || settings.from() != null)) {
            announce(start, origin);
        }
        return recovery;
    }

    private void announce(Checkpoint start, String origin) {
        String which =
                origin
                        + " (number "
                        + start.id()
                        + ", of "
                        + Instant.ofEpochMilli(start.timestamp())
                        + ")";
        String job = "the job '" + plan.jobName() + "'";
        String afresh = " To start afresh, use an empty checkpoint directory.";
        Warnings.warn(
                Checkpointing.class,
                switch (start.stage()) {
                    case RUNNING -> which + " is where " + job + " resumes.";
                    case FINISHED ->
                            which
                                    + " shows that "
                                    + job
                                    + " has finished, so nothing is read or written again."
                                    + afresh;
                    case DRAINED ->
                            which
                                    + " shows that "
                                    + job
                                    + " was drained. Event time is at its end and every new record"
                                    + " would be late, so nothing more is read."
                                    + afresh;
                });
    }

    private static Path pathOf(String location, String role) {
        return Path.of(Locations.local(location, role));
    }

    /** How checkpoints have gone. Any thread may ask. */
    CheckpointRecord record() {
        return record;
    }

    void setRecord(CheckpointRecord next) {
        record = next;
    }

    boolean hasDirectory() {
        return store != null;
    }

    /** An id above all that have been seen. */
    long nextId() {
        return ++highestId;
    }

    /** What every checkpoint of this job notes about it. */
    Map<String, String> facts() {
        return ancestor == null ? Map.of() : Map.of(ANCESTOR, ancestor);
    }

    void keep(Checkpoint checkpoint) throws IOException {
        if (store != null) {
            store.write(checkpoint);
        } else if (!settings.restarts().equals(Restarts.NONE)) {
            inMemory = checkpoint;
        }
        harness.onCheckpoint(checkpoint);
    }

    void requireRoomForSavepoint(Path directory, String jobId) throws IOException {
        CheckpointStore.trySavepointDirectory(harness.disk(), directory, jobId);
    }

    Path keepAsSavepoint(Checkpoint checkpoint, Path directory) throws IOException {
        return CheckpointStore.writeSavepoint(harness.disk(), directory, checkpoint);
    }

    void close() {
        inMemory = null;
        if (store != null) {
            store.close();
        }
    }
}
