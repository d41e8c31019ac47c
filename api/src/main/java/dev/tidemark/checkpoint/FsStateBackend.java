package dev.tidemark.checkpoint;

import dev.tidemark.file.Path;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The older form of a {@link HashMapStateBackend} with a {@link FileSystemCheckpointStorage}. */
public class FsStateBackend implements StateBackend, CheckpointStorage {

    private static final long serialVersionUID = 1L;

    private final Path checkpoints;
    private final @Nullable Path savepoints;

    /** Takes the directory of checkpoints, as a local path or a URI. */
    public FsStateBackend(String checkpointDataUri) {
        this(new Path(checkpointDataUri));
    }

    /** Takes the directory of checkpoints. */
    public FsStateBackend(Path checkpointDataUri) {
        checkpoints = Objects.requireNonNull(checkpointDataUri, "checkpointDataUri");
        savepoints = null;
    }

    /** Takes the directory of checkpoints. */
    public FsStateBackend(URI checkpointDataUri) {
        this(new Path(checkpointDataUri));
    }

    /** Takes the directory of checkpoints, and the default one of savepoints. */
    public FsStateBackend(URI checkpointDataUri, @Nullable URI defaultSavepointDirectory) {
        checkpoints = new Path(checkpointDataUri);
        savepoints = defaultSavepointDirectory == null ? null : new Path(defaultSavepointDirectory);
    }

    /** Takes the directory of checkpoints; the flag has no effect. */
    public FsStateBackend(String checkpointDataUri, boolean asynchronousSnapshots) {
        this(checkpointDataUri);
    }

    /** Takes the directory of checkpoints; the flag has no effect. */
    public FsStateBackend(Path checkpointDataUri, boolean asynchronousSnapshots) {
        this(checkpointDataUri);
    }

    /** Takes the directory of checkpoints; the flag has no effect. */
    public FsStateBackend(URI checkpointDataUri, boolean asynchronousSnapshots) {
        this(checkpointDataUri);
    }

    /** Takes the directory of checkpoints; the size has no effect. */
    public FsStateBackend(URI checkpointDataUri, int fileStateSizeThreshold) {
        this(checkpointDataUri);
    }

    /** Takes the directory of checkpoints; the size and the flag have no effect. */
    public FsStateBackend(
            URI checkpointDataUri, int fileStateSizeThreshold, boolean asynchronousSnapshots) {
        this(checkpointDataUri);
    }

    /** The directory of checkpoints. */
    public Path getCheckpointPath() {
        return checkpoints;
    }

    /** The default directory of savepoints, if one was given. */
    public @Nullable Path getSavepointPath() {
        return savepoints;
    }
}
