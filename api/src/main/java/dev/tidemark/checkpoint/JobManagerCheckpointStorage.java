package dev.tidemark.checkpoint;

import dev.tidemark.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps checkpoints in memory, unless it is given a directory. */
public class JobManagerCheckpointStorage implements CheckpointStorage {

    /** Has no effect: only the heap limits the size of a checkpoint. */
    public static final int DEFAULT_MAX_STATE_SIZE = 5 * 1024 * 1024;

    private static final long serialVersionUID = 1L;

    private final @Nullable Path directory;

    /** Keeps checkpoints in memory. */
    public JobManagerCheckpointStorage() {
        directory = null;
    }

    /** Keeps checkpoints in memory; the size has no effect. */
    public JobManagerCheckpointStorage(int maxStateSize) {
        this();
    }

    /** Puts checkpoints into a directory. */
    public JobManagerCheckpointStorage(String checkpointPath) {
        directory = new Path(checkpointPath);
    }

    /** Puts checkpoints into a directory, if there is one; the size has no effect. */
    public JobManagerCheckpointStorage(@Nullable Path checkpointPath, int maxStateSize) {
        directory = checkpointPath;
    }

    /** The directory, if there is one. */
    public @Nullable Path getCheckpointPath() {
        return directory;
    }
}
