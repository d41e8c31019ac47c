package dev.tidemark.format.internal.scan;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a file without holding it open, so that thousands can be read side by side. */
public final class FileBytes extends InputStream {
    private final Path path;
    private final @Nullable Object identity;
    private long position;

    public FileBytes(Path path) throws IOException {
        this.path = path;
        this.identity = identityOf(path);
    }

    /** The older classes for files have one exception for all causes. */
    public static IOException whyNotOpened(Path path, FileNotFoundException failure) {
        if (Files.notExists(path)) {
            return new NoSuchFileException(path.toString());
        }
        return Files.isReadable(path) ? failure : new AccessDeniedException(path.toString());
    }

    private static @Nullable Object identityOf(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            if (!Objects.equals(identity, identityOf(path)) || file.length() < position) {
                throw new UnreadableInput(
                        "the file was replaced while it was being read", "Read a copy of it.");
            }
            file.seek(position);
            int count = file.read(into, offset, length);
            position += Math.max(count, 0);
            return count;
        } catch (FileNotFoundException e) {
            throw whyNotOpened(path, e);
        }
    }
}
