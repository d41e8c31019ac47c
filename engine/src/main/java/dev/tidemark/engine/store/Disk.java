package dev.tidemark.engine.store;

import dev.tidemark.engine.codec.Bytes;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The file operations that checkpoints need. What is created is private to its owner. A crash may
 * undo any change to the names in a directory until {@link #syncDirectory} has returned.
 */
public interface Disk {

    boolean isDirectory(Path path);

    /** Creates a directory in one that exists, unless it is there already. */
    void createDirectory(Path directory) throws IOException;

    /** The names in a directory, in no order. */
    List<String> list(Path directory) throws IOException;

    /** Creates a file that must not exist, and syncs its contents. A failure may leave a part. */
    void writeAndSync(Path file, Bytes contents) throws IOException;

    InputStream read(Path file) throws IOException;

    /** Gives a file another name in the same directory, atomically. */
    void rename(Path from, Path to) throws IOException;

    /** Deletes a file, if it exists. */
    void delete(Path file) throws IOException;

    void syncDirectory(Path directory) throws IOException;

    /**
     * Locks a file, which is created if need be, until the result is closed or the process ends.
     *
     * @return null if it is locked already, by this process or another
     */
    @Nullable Closeable tryLock(Path file) throws IOException;
}
