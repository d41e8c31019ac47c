package dev.tidemark.checkpoint;

import dev.tidemark.file.Path;
import org.jspecify.annotations.Nullable;

/** The older form of a {@link HashMapStateBackend} with a {@link JobManagerCheckpointStorage}. */
public class MemoryStateBackend implements StateBackend, CheckpointStorage {

    /** Has no effect: only the heap limits the size of a checkpoint. */
    public static final int DEFAULT_MAX_STATE_SIZE = 5 * 1024 * 1024;

    private static final long serialVersionUID = 1L;

    private final @Nullable Path checkpoints;
    private final @Nullable Path savepoints;

    /** Keeps checkpoints in memory. */
    public MemoryStateBackend() {
        this(null, null);
    }

    /** Keeps checkpoints in memory; the flag has no effect. */
    public MemoryStateBackend(boolean asynchronousSnapshots) {
        this();
    }

    /** Keeps checkpoints in memory; the size has no effect. */
    public MemoryStateBackend(int maxStateSize) {
        this();
    }

    /** Keeps checkpoints in memory; the size and the flag have no effect. */
    public MemoryStateBackend(int maxStateSize, boolean asynchronousSnapshots) {
        this();
    }

    /** Uses the directories that are not null. */
    public MemoryStateBackend(@Nullable String checkpointPath, @Nullable String savepointPath) {
        checkpoints = checkpointPath == null ? null : new Path(checkpointPath);
        savepoints = savepointPath == null ? null : new Path(savepointPath);
    }

    /** The directory of checkpoints, if one was given. */
    public @Nullable Path getCheckpointPath() {
        return checkpoints;
    }

    /** The default directory of savepoints, if one was given. */
    public @Nullable Path getSavepointPath() {
        return savepoints;
    }
}
