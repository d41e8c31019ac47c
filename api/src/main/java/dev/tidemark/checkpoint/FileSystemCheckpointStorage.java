package dev.tidemark.checkpoint;

import dev.tidemark.file.Path;
import java.net.URI;
import java.util.Objects;

/** Puts checkpoints into a directory, from which a job that is started again resumes. */
public class FileSystemCheckpointStorage implements CheckpointStorage {

    private static final long serialVersionUID = 1L;

    private final Path directory;

    /** Takes a local path or a URI. */
    public FileSystemCheckpointStorage(String checkpointDirectory) {
        this(new Path(checkpointDirectory));
    }

    /** Takes a URI. */
    public FileSystemCheckpointStorage(URI checkpointDirectory) {
        this(new Path(checkpointDirectory));
    }

    /** Takes a path. */
    public FileSystemCheckpointStorage(Path checkpointDirectory) {
        directory = Objects.requireNonNull(checkpointDirectory, "checkpointDirectory");
    }

    /** Takes a URI; the size has no effect. */
    public FileSystemCheckpointStorage(URI checkpointDirectory, int fileStateSizeThreshold) {
        this(checkpointDirectory);
    }

    /** Takes a path; the sizes have no effect. */
    public FileSystemCheckpointStorage(
            Path checkpointDirectory, int fileStateSizeThreshold, int writeBufferSize) {
        this(checkpointDirectory);
    }

    /** The directory. */
    public Path getCheckpointPath() {
        return directory;
    }
}
