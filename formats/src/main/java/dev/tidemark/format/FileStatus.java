package dev.tidemark.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a path led to at one moment.
 *
 * @param identity the same for a file under any name, or null where the system has no such thing
 */
record FileStatus(Path path, @Nullable Object identity, long size, long modifiedNanos) {

    /** Returns null unless there is a regular file. */
    static @Nullable FileStatus of(Path path) throws IOException {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.isRegularFile()
                    ? new FileStatus(
                            path,
                            file.fileKey(),
                            file.size(),
                            file.lastModifiedTime().to(TimeUnit.NANOSECONDS))
                    : null;
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    boolean isSameFile(@Nullable FileStatus other) {
        return other != null && Objects.equals(identity, other.identity);
    }
}
