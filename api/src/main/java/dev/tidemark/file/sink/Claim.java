package dev.tidemark.file.sink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.internal.Directories;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The right to the hidden files of one writer, whose names end in its id. It is a file in the
 * sink's directory, which the writer keeps locked while it lives.
 *
 * <p>Its contents tell a later run whether any checkpoint can name those files: nothing before the
 * writer's first checkpoint, {@code ?<id> <line of checkpoints>} while that is under way, and only
 * the first byte once one is complete.
 */
final class Claim implements AutoCloseable {
    private static final String PREFIX = ".tidemark-writer-";
    private static final int CONFIRMED_LENGTH = 1;
    private static final int LONGEST = 1 << 16;

    // Closing any handle of a file drops this process's lock on it, so never open a second one.
    private static final Set<String> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path base;
    private final String writer;
    private final RandomAccessFile file;
    private boolean locked;
    private long firstCheckpoint = Long.MAX_VALUE;
    private boolean confirmed;
    private boolean closed;

    private Claim(Path base, String writer) throws IOException {
        this.base = base;
        this.writer = writer;
        this.file = new RandomAccessFile(pathOf(base, writer).toFile(), "rw");
    }

    /** For a new writer. */
    static Claim stake(Path base) throws IOException {
        while (true) {
            // Another process may find the file before it is locked, and take it for a leftover.
            Claim claim = tryTake(base, UUID.randomUUID().toString());
            if (claim != null) {
                if (Files.exists(pathOf(base, claim.writer))) {
                    return claim;
                }
                claim.close();
            }
        }
    }

    static synchronized boolean isRunning(Path base, String writer) throws IOException {
        if (!Files.exists(pathOf(base, writer))) {
            return false;
        }
        try (Claim claim = tryTake(base, writer)) {
            return claim == null;
        }
    }

    /**
     * Removes what was left by dead writers that no complete checkpoint knows.
     *
     * @param restored the checkpoint of this line that the job resumes from, or 0
     */
    static synchronized void removeUnsaved(Path base, String line, long restored)
            throws IOException {
        try (DirectoryStream<Path> claims = Files.newDirectoryStream(base, PREFIX + "*")) {
            for (Path path : claims) {
                if (path.toFile().length() == CONFIRMED_LENGTH || !Files.isWritable(path)) {
                    continue;
                }
                String writer = path.getFileName().toString().substring(PREFIX.length());
                boolean unsaved;
                try (Claim claim = tryTake(base, writer)) {
                    unsaved = claim != null && claim.locked && claim.isUnsaved(line, restored);
                    // While it is locked, so that a writer that is just starting notices.
                    if (unsaved) {
                        removeHiddenFiles(base, writer);
                        path.toFile().delete();
                    }
                }
                if (unsaved) {
                    Files.deleteIfExists(path); // Windows deletes no open file.
                }
            }
        }
    }

    /** Deletes all hidden files of a dead writer, and then its claim. */
    static void removeAllOf(Path base, String writer) throws IOException {
        removeHiddenFiles(base, writer);
        Files.deleteIfExists(pathOf(base, writer));
    }

    String writer() {
        return writer;
    }

    /** Must come before a checkpoint names the writer's files. */
    void onSnapshot(String line, long checkpoint) throws IOException {
        if (firstCheckpoint == Long.MAX_VALUE) {
            file.write(("?" + checkpoint + " " + line).getBytes(UTF_8));
            file.getFD().sync();
            Directories.sync(base);
            firstCheckpoint = checkpoint;
        }
    }

    void onComplete(long checkpoint) throws IOException {
        if (!confirmed && checkpoint >= firstCheckpoint) {
            file.setLength(CONFIRMED_LENGTH);
            confirmed = true;
        }
    }

    /** For a writer that has no hidden files. */
    void remove() throws IOException {
        close();
        Files.deleteIfExists(pathOf(base, writer));
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try {
                file.close();
            } finally {
                HELD_HERE.remove(writer);
            }
        }
    }

    /** Returns null if the writer is running. */
    private static @Nullable Claim tryTake(Path base, String writer) throws IOException {
        if (!HELD_HERE.add(writer)) {
            return null;
        }
        Claim claim;
        try {
            claim = new Claim(base, writer);
        } catch (IOException e) {
            HELD_HERE.remove(writer);
            throw e;
        }
        try {
            claim.locked = claim.file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException heldByAnotherClassLoader) {
            claim.locked = false;
        } catch (IOException noLocksHere) {
            return claim;
        }
        if (!claim.locked) {
            claim.close();
        }
        return claim.locked ? claim : null;
    }

    private boolean isUnsaved(String line, long restored) throws IOException {
        byte[] bytes = new byte[(int) Math.min(file.length(), LONGEST)];
        file.readFully(bytes);
        String[] words = new String(bytes, UTF_8).split(" ", 2);
        return bytes.length == 0
                || (words.length == 2
                        && !line.isEmpty()
                        && words[1].equals(line)
                        && words[0].matches("\\?\\d{1,18}")
                        && Long.parseLong(words[0].substring(1)) > restored);
    }

    private static void removeHiddenFiles(Path base, String writer) throws IOException {
        String ending = HiddenFile.INFIX + writer;
        Files.walkFileTree(
                base.toRealPath(),
                new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult visitFile(Path path, BasicFileAttributes attributes)
                            throws IOException {
                        if (path.toString().endsWith(ending)) {
                            Files.deleteIfExists(path);
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(
                            Path path, IOException renamedMeanwhile) {
                        return FileVisitResult.CONTINUE;
                    }
                });
    }

    private static Path pathOf(Path base, String writer) {
        return base.resolve(PREFIX + writer);
    }
}
