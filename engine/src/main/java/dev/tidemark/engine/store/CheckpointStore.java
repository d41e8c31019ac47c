package dev.tidemark.engine.store;

import static dev.tidemark.engine.store.CheckpointDirectory.COMPLETE;
import static dev.tidemark.engine.store.CheckpointDirectory.HALF_WRITTEN;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.internal.Warnings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoints of one running job, in a directory that it has to itself. Any thread may call it.
 *
 * <p>An {@link IOException} is a fault of the disk, which may pass. A {@link RestoreException}
 * needs the user.
 */
public final class CheckpointStore implements AutoCloseable {
    private static final String LOCK_FILE = "tidemark.lock";

    private final CheckpointDirectory directory;
    private final int retained;
    private final Closeable lock;
    private final Set<Long> damaged = new HashSet<>();
    private volatile long highestId;
    private boolean closed;

    private CheckpointStore(CheckpointDirectory directory, int retained, Closeable lock) {
        this.directory = directory;
        this.retained = retained;
        this.lock = lock;
    }

    /**
     * Creates the directory if need be, locks it, and removes what is half-written.
     *
     * @param retained how many checkpoints to keep
     * @throws RestoreException if another job has the directory
     */
    public static CheckpointStore open(Disk disk, Path directory, int retained) throws IOException {
        if (retained < 1) {
            throw new IllegalArgumentException("Cannot retain " + retained + " checkpoints.");
        }
        try {
            CheckpointDirectory files = new CheckpointDirectory(disk, directory);
            files.create();
            CheckpointStore store = new CheckpointStore(files, retained, lock(disk, directory));
            try {
                store.takeStock();
            } catch (IOException e) {
                store.close();
                throw e;
            }
            return store;
        } catch (IOException e) {
            throw failure("Cannot use the checkpoint directory " + directory, e);
        }
    }

    /**
     * Reads a checkpoint or savepoint, and changes nothing. A directory stands for its newest
     * checkpoint, or else for its only savepoint.
     */
    public static Checkpoint read(Disk disk, Path fileOrDirectory) throws IOException {
        try {
            if (disk.isDirectory(fileOrDirectory)) {
                return readFrom(new CheckpointDirectory(disk, fileOrDirectory));
            }
            return readFile(disk, fileOrDirectory);
        } catch (NoSuchFileException e) {
            throw new RestoreException(
                    "Cannot start from "
                            + fileOrDirectory
                            + ": "
                            + e.getFile()
                            + " does not exist. Name a savepoint, a checkpoint or their directory.",
                    e);
        } catch (IOException e) {
            throw failure("Cannot read " + fileOrDirectory, e);
        }
    }

    /** Writes a file that no store ever deletes or replaces, and returns it. */
    public static Path writeSavepoint(Disk disk, Path directory, Checkpoint checkpoint)
            throws IOException {
        try {
            CheckpointDirectory files = new CheckpointDirectory(disk, directory);
            files.create();
            return files.addSavepoint(checkpoint);
        } catch (IOException e) {
            throw failure("Cannot write a savepoint to " + directory, e);
        }
    }

    /** Fails unless a file can be made in the directory, which is created if need be. */
    public static void trySavepointDirectory(Disk disk, Path directory, String jobId)
            throws IOException {
        try {
            CheckpointDirectory files = new CheckpointDirectory(disk, directory);
            files.create();
            files.tryWriting(jobId);
        } catch (IOException e) {
            throw failure("Cannot write a savepoint to " + directory, e);
        }
    }

    /**
     * Reads the checkpoint to go on from, or returns null if there is none. It is durable, so its
     * output may be released. It may be one whose {@link #write} reported a failure.
     *
     * @throws RestoreException if the newest is damaged and going back could double output
     */
    public synchronized @Nullable Checkpoint newest() throws IOException {
        requireOpen();
        try {
            return directory.newest(damaged);
        } catch (IOException e) {
            throw failure("Cannot read the checkpoints in " + directory.path(), e);
        }
    }

    /** The highest id of any file seen or begun, whether intact or not, or 0. */
    public long highestId() {
        return highestId;
    }

    /**
     * Stores a checkpoint durably, and then deletes those that are no longer retained.
     *
     * <p>After a failure the earlier ones are untouched, but this one may be there too, whole. So
     * keep the output that it refers to, and restart from {@link #newest}, never from memory.
     */
    public synchronized Path write(Checkpoint checkpoint) throws IOException {
        requireOpen();
        if (checkpoint.id() <= highestId) {
            throw new IllegalArgumentException(
                    "Checkpoint " + checkpoint.id() + " cannot follow " + highestId + ".");
        }
        highestId = checkpoint.id();
        Path file;
        try {
            file = directory.addCheckpoint(checkpoint);
        } catch (IOException e) {
            throw failure("Cannot write checkpoint " + highestId + " to " + directory.path(), e);
        }
        try {
            prune();
        } catch (IOException e) {
            warn("Cannot delete old checkpoints in " + directory.path(), e);
        }
        return file;
    }

    /** Releases the directory, once a write that is under way has ended. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                lock.close();
            } catch (IOException e) {
                warn("Cannot unlock " + directory.path(), e);
            }
        }
    }

    private static Closeable lock(Disk disk, Path directory) throws IOException {
        Closeable lock = disk.tryLock(directory.resolve(LOCK_FILE));
        if (lock == null) {
            throw new RestoreException(
                    "The checkpoint directory "
                            + directory
                            + " is in use by another running job. Stop that job, or give this one"
                            + " a directory of its own.");
        }
        return lock;
    }

    private static Checkpoint readFrom(CheckpointDirectory directory) throws IOException {
        Checkpoint newest = directory.newest(new HashSet<>());
        if (newest != null) {
            return newest;
        }
        List<String> savepoints = directory.savepoints();
        if (savepoints.size() == 1) {
            return readFile(directory.disk(), directory.path().resolve(savepoints.get(0)));
        }
        throw new RestoreException(
                "Cannot start from "
                        + directory.path()
                        + (savepoints.isEmpty()
                                ? ": it holds no checkpoint or savepoint. Name a directory that does."
                                : ": it holds several savepoints. Name one of them: "
                                        + String.join(", ", savepoints)
                                        + "."));
    }

    private static Checkpoint readFile(Disk disk, Path file) throws IOException {
        try {
            Checkpoint checkpoint = CheckpointFile.read(disk, file);
            disk.syncDirectory(file.toAbsolutePath().resolveSibling(""));
            return checkpoint;
        } catch (DamagedException e) {
            throw new RestoreException(
                    "Cannot start from "
                            + file
                            + ": "
                            + e.getMessage()
                            + ". Name an intact savepoint or checkpoint.",
                    e);
        }
    }

    private void takeStock() throws IOException {
        for (long id : directory.ids(COMPLETE)) {
            highestId = Math.max(highestId(), id);
        }
        for (long id : directory.ids(HALF_WRITTEN)) {
            highestId = Math.max(highestId(), id);
            directory.disk().delete(directory.fileOf(id, HALF_WRITTEN));
        }
    }

    private void prune() throws IOException {
        int kept = 0;
        for (long id : directory.ids(COMPLETE)) {
            if (kept < retained && !damaged.contains(id)) {
                kept++;
            } else {
                directory.disk().delete(directory.fileOf(id, COMPLETE));
            }
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The store of " + directory.path() + " is closed.");
        }
    }

    private static void warn(String what, IOException cause) {
        Warnings.warn(CheckpointStore.class, what + ": " + reasonOf(cause) + ".");
    }

    private static IOException failure(String what, IOException cause) {
        return new IOException(
                what
                        + ": "
                        + reasonOf(cause)
                        + ". Check the path, its permissions and the free space on its disk.",
                cause);
    }

    /** The message of some exceptions is only a path. */
    private static String reasonOf(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied for " + cause.getMessage();
        } else if (cause instanceof NoSuchFileException) {
            return cause.getMessage() + " does not exist";
        }
        return cause.getMessage() != null ? cause.getMessage() : cause.toString();
    }
}
