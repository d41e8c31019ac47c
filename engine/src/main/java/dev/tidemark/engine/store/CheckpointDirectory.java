package dev.tidemark.engine.store;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.internal.Warnings;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the files in a directory of checkpoints, and how one gets into and out of it. */
record CheckpointDirectory(Disk disk, Path path) {
    static final String COMPLETE = ".tidemark";
    static final String HALF_WRITTEN = COMPLETE + ".tmp";

    private static final String CHECKPOINT = "checkpoint-";
    private static final String SAVEPOINT = "savepoint-";

    /** Creates the directory and those above it, so that no crash can take them away again. */
    void create() throws IOException {
        Path parent = path.toAbsolutePath().getParent();
        if (parent == null) {
            return;
        }
        if (!disk.isDirectory(path)) {
            new CheckpointDirectory(disk, parent).create();
            disk.createDirectory(path);
        }
        // Also if it was there: whoever made it may have been killed before the sync.
        disk.syncDirectory(parent);
    }

    Path fileOf(long id, String suffix) {
        return path.resolve(CHECKPOINT + id + suffix);
    }

    /** The ids of the checkpoints with this suffix, highest first. */
    List<Long> ids(String suffix) throws IOException {
        List<Long> ids = new ArrayList<>();
        for (String name : disk.list(path)) {
            if (name.startsWith(CHECKPOINT) && name.endsWith(suffix)) {
                String id = name.substring(CHECKPOINT.length(), name.length() - suffix.length());
                if (isId(id)) {
                    ids.add(Long.valueOf(id));
                }
            }
        }
        ids.sort(Collections.reverseOrder());
        return ids;
    }

    /** The names of the complete savepoints, sorted. */
    List<String> savepoints() throws IOException {
        List<String> names = new ArrayList<>(disk.list(path));
        names.removeIf(name -> !name.startsWith(SAVEPOINT) || !name.endsWith(COMPLETE));
        Collections.sort(names);
        return names;
    }

    Path addCheckpoint(Checkpoint checkpoint) throws IOException {
        Path halfWritten = fileOf(checkpoint.id(), HALF_WRITTEN);
        disk.delete(halfWritten);
        return publish(checkpoint, halfWritten, fileOf(checkpoint.id(), COMPLETE));
    }

    void tryWriting(String jobId) throws IOException {
        Path trial = path.resolve(SAVEPOINT + jobId + HALF_WRITTEN);
        try {
            disk.writeAndSync(trial, new ValueOutput().toBytes());
        } catch (IOException e) {
            throw discard(trial, e);
        }
        disk.delete(trial);
    }

    Path addSavepoint(Checkpoint checkpoint) throws IOException {
        String stem = SAVEPOINT + checkpoint.id() + "-" + checkpoint.timestamp();
        for (int attempt = 1; ; attempt++) {
            String name = attempt == 1 ? stem : stem + "-" + attempt;
            try {
                return publish(
                        checkpoint,
                        path.resolve(name + HALF_WRITTEN),
                        path.resolve(name + COMPLETE));
            } catch (FileAlreadyExistsException nameIsTaken) {
                // No lock guards savepoints, so jobs may share their directory.
            }
        }
    }

    /**
     * The newest checkpoint that may be started from, made durable, or null if there is none.
     *
     * @param damaged takes the ids of the newer ones that were passed over
     */
    @Nullable Checkpoint newest(Set<Long> damaged) throws IOException {
        List<Long> ids = ids(COMPLETE);
        if (ids.isEmpty()) {
            return null;
        }
        // Its writer may have died between renaming and syncing. Output is about to rest on it.
        disk.syncDirectory(path);
        StringBuilder damage = new StringBuilder();
        boolean outputWasReleased = false;
        for (long id : ids) {
            Path file = fileOf(id, COMPLETE);
            try {
                Checkpoint checkpoint = CheckpointFile.read(disk, file);
                if (!damage.isEmpty()) {
                    fallBack(checkpoint, file, damage, outputWasReleased);
                    damaged.addAll(ids.subList(0, ids.indexOf(id)));
                }
                return checkpoint;
            } catch (DamagedException e) {
                damage.append("The checkpoint " + file + " is damaged: " + e.getMessage() + ". ");
                outputWasReleased |= e.releasedOutput();
            }
        }
        throw new RestoreException(
                damage
                        + "There is no earlier one. Put back an intact copy, start from a savepoint"
                        + " with an empty checkpoint directory, or delete what is damaged to start"
                        + " the job from the beginning, which writes its output again.");
    }

    private static void fallBack(
            Checkpoint earlier, Path file, CharSequence damage, boolean outputWasReleased) {
        if (outputWasReleased || earlier.releasesOutput()) {
            throw new RestoreException(
                    damage
                            + "The job '"
                            + earlier.jobName()
                            + "' may have committed output since "
                            + file.getFileName()
                            + ", so going back to that one could write it twice. Put back an intact"
                            + " copy, or delete what is damaged to go back all the same.");
        }
        Warnings.warn(
                CheckpointStore.class,
                damage
                        + "The job '"
                        + earlier.jobName()
                        + "' goes back to "
                        + file.getFileName()
                        + ".");
    }

    private Path publish(Checkpoint checkpoint, Path halfWritten, Path complete)
            throws IOException {
        try {
            disk.writeAndSync(halfWritten, CheckpointFile.encode(checkpoint));
        } catch (FileAlreadyExistsException anotherWriters) {
            throw anotherWriters;
        } catch (IOException e) {
            throw discard(halfWritten, e);
        }
        try {
            if (disk.list(path).contains(complete.getFileName().toString())) {
                throw new FileAlreadyExistsException(complete.toString());
            }
            disk.rename(halfWritten, complete);
        } catch (IOException e) {
            throw discard(halfWritten, e);
        }
        // If this fails the file stays. A crash could undo its deletion, and so bring it back after
        // the job had gone on from an earlier one and thrown away output that it refers to.
        disk.syncDirectory(path);
        return complete;
    }

    private IOException discard(Path halfWritten, IOException failure) {
        try {
            disk.delete(halfWritten);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
        return failure;
    }

    private static boolean isId(String text) {
        try {
            long id = Long.parseLong(text);
            return id >= 0 && Long.toString(id).equals(text);
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
