package dev.tidemark.stream;

import dev.tidemark.file.FileSystem.WriteMode;
import dev.tidemark.internal.Directories;
import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.OutputMismatchException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/**
 * The files of {@code writeAsText}: the path itself, or in a directory there one for each subtask,
 * numbered from 1. A restore cuts each back to its length at the checkpoint.
 *
 * <p>In a job with checkpoints, a new file has a hidden companion until a checkpoint knows it. That
 * tells the next start that the file is its own to replace, and not one of the user's.
 */
record TextFiles(Path path, WriteMode mode, boolean checkpointing) {
    private static final String UNSAVED = ".unsaved";

    /** An open file of one subtask. */
    record Opened(Path file, FileChannel channel) {

        /** Puts the file on the disk, and returns its length. */
        long sync() throws IOException {
            channel.force(true);
            return channel.position();
        }

        void syncName() throws IOException {
            Directories.sync(file.resolveSibling("."));
            Directories.sync(file.resolveSibling(".."));
        }

        void onSaved() throws IOException {
            Files.deleteIfExists(companionOf(file));
        }
    }

    /**
     * Opens one subtask's file. All subtasks do this at once, and none may delete what another has
     * just made.
     *
     * @param lengths of all files in the restored checkpoint, by subtask
     */
    Opened open(int subtask, int parallelism, Map<Integer, Long> lengths) throws IOException {
        synchronized (TextFiles.class) {
            boolean numbered =
                    lengths.isEmpty() ? layOutAfresh(parallelism) : layOutAgain(parallelism);
            if (subtask == 0 && numbered) {
                cutOthers(parallelism, lengths);
            }
            Path file = numbered ? numbered(subtask) : path;
            Long length = lengths.get(subtask);
            return new Opened(file, length == null ? create(file) : cut(file, length));
        }
    }

    private boolean layOutAfresh(int parallelism) throws IOException {
        if (parallelism == 1) {
            if (Files.isDirectory(path) && cutOthers(0, Map.of())) {
                path.toFile().delete(); // Unless the user has files there too.
            }
            return false;
        }
        if (Files.isRegularFile(path)) {
            requireReplaceable(path);
            Files.delete(path);
            Files.deleteIfExists(companionOf(path));
        }
        Files.createDirectories(path);
        return true;
    }

    /** A directory stays one, and a single file becomes the first of a directory if it must. */
    private boolean layOutAgain(int parallelism) throws IOException {
        Path aside = path.resolveSibling("." + path.getFileName() + ".moving");
        if (parallelism > 1 && Files.isRegularFile(path)) {
            Files.deleteIfExists(companionOf(path));
            Files.move(path, aside);
        }
        if (Files.exists(aside)) {
            Files.createDirectories(path);
            Files.move(aside, numbered(0));
        }
        return Files.isDirectory(path);
    }

    /** Sees to the files that no subtask writes any more, and says whether it deleted one. */
    private boolean cutOthers(int parallelism, Map<Integer, Long> lengths) throws IOException {
        for (Map.Entry<Integer, Long> saved : lengths.entrySet()) {
            if (saved.getKey() >= parallelism) {
                try (FileChannel channel = cut(numbered(saved.getKey()), saved.getValue())) {
                    channel.force(true);
                }
            }
        }
        boolean deleted = false;
        try (DirectoryStream<Path> companions = Files.newDirectoryStream(path, ".*" + UNSAVED)) {
            for (Path companion : companions) {
                String name = companion.getFileName().toString();
                String number = name.substring(1, name.length() - UNSAVED.length());
                if (number.matches("[1-9]\\d{0,8}") && Integer.parseInt(number) > parallelism) {
                    Files.deleteIfExists(path.resolve(number));
                    Files.delete(companion);
                    deleted = true;
                }
            }
        }
        return deleted;
    }

    private FileChannel create(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(
                    "Cannot write the file "
                            + file
                            + ", which is a directory. Remove it, or give another path.");
        }
        Path directory = file.getParent();
        if (directory != null && !Files.isDirectory(directory)) {
            Files.createDirectories(directory);
        }
        boolean exists = Files.exists(file);
        if (exists) {
            requireReplaceable(file);
        }
        if (checkpointing && (!exists || Files.isRegularFile(file))) {
            Files.write(companionOf(file), new byte[0]);
        } else if (Files.exists(companionOf(file))) {
            Files.delete(companionOf(file));
        }
        try {
            return FileChannel.open(
                    file,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    exists || mode == WriteMode.OVERWRITE
                            ? StandardOpenOption.CREATE
                            : StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new AlreadyThere(file);
        }
    }

    private static FileChannel cut(Path file, long length) throws IOException {
        long present = Files.isRegularFile(file) ? Files.size(file) : 0;
        OutputMismatchException.requireLength(file, present, length, "give the sink another path");
        Files.deleteIfExists(companionOf(file));
        return FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.CREATE)
                .truncate(length)
                .position(length);
    }

    private void requireReplaceable(Path file) throws IOException {
        if (mode == WriteMode.NO_OVERWRITE && !Files.exists(companionOf(file))) {
            throw new AlreadyThere(file);
        }
    }

    private Path numbered(int subtask) {
        return path.resolve(Integer.toString(subtask + 1));
    }

    private static Path companionOf(Path file) {
        return file.resolveSibling("." + file.getFileName() + UNSAVED);
    }

    private static final class AlreadyThere extends FileAlreadyExistsException
            implements Incurable {
        private static final long serialVersionUID = 1L;

        AlreadyThere(Path file) {
            super(
                    file.toString(),
                    null,
                    "the file already exists. Remove it, or pass WriteMode.OVERWRITE.");
        }
    }
}
