package dev.tidemark.file.sink;

import java.io.File;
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
 * sink's directory, which the writer keeps locked while it lives. That file is empty until the
 * writer's first checkpoint. So a later run can tell which hidden files nobody will ever finish.
 */
final class Claim implements AutoCloseable {
    private static final String PREFIX = ".tidemark-writer-";

    // Closing any handle of a file drops this process's lock on it, so never open a second one.
    private static final Set<String> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path base;
    private final String writer;
    private final RandomAccessFile file;
    private boolean isLocked;
    private boolean closed;

    private Claim(Path base, String writer, RandomAccessFile file) {
        this.base = base;
        this.writer = writer;
        this.file = file;
    }

    /** For a new writer. */
    static Claim stake(Path base) throws IOException {
        while (true) {
            // Another process may find the file before it is locked, and take it for a leftover.
            Claim claim = tryTake(base, UUID.randomUUID().toString());
            if (claim != null) {
                if (Files.exists(claim.path())) {
                    return claim;
                }
                claim.close();
            }
        }
    }

    /** Takes over from a writer, or returns null if it is still running. */
    static synchronized @Nullable Claim tryTake(Path base, String writer) throws IOException {
        if (!HELD_HERE.add(writer)) {
            return null;
        }
        Claim claim;
        try {
            File path = base.resolve(PREFIX + writer).toFile();
            claim = new Claim(base, writer, new RandomAccessFile(path, "rw"));
        } catch (IOException e) {
            HELD_HERE.remove(writer);
            throw e;
        }
        if (claim.lock()) {
            return claim;
        }
        claim.close();
        return null;
    }

    /** Removes what was left by writers that died before any checkpoint could name their files. */
    static synchronized void removeUnsaved(Path base) throws IOException {
        try (DirectoryStream<Path> claims = Files.newDirectoryStream(base, PREFIX + "*")) {
            for (Path path : claims) {
                if (path.toFile().length() == 0 && Files.isWritable(path)) {
                    String writer = path.getFileName().toString().substring(PREFIX.length());
                    try (Claim claim = tryTake(base, writer)) {
                        if (claim != null && claim.isLocked && claim.file.length() == 0) {
                            claim.removeWithFiles();
                        }
                    }
                }
            }
        }
    }

    private boolean lock() {
        try {
            isLocked = file.getChannel().tryLock() != null;
            return isLocked;
        } catch (OverlappingFileLockException heldByAnotherClassLoader) {
            return false;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    String writer() {
        return writer;
    }

    /** Says that a checkpoint may name the writer's files from now on. */
    void markSaved() throws IOException {
        if (file.length() == 0) {
            file.write('\n');
            file.getFD().sync();
        }
    }

    /** Deletes all hidden files of the writer, and then the claim. */
    void removeWithFiles() throws IOException {
        String ending = HiddenFile.INFIX + writer;
        Files.walkFileTree(
                base.toRealPath(),
                new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult visitFile(Path path, BasicFileAttributes attributes)
                            throws IOException {
                        if (path.getFileName().toString().endsWith(ending)) {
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
        remove();
    }

    /** Deletes the claim of a writer that has no hidden files. */
    void remove() throws IOException {
        close();
        Files.deleteIfExists(path());
    }

    private Path path() {
        return base.resolve(PREFIX + writer);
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
}
