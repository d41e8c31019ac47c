package dev.tidemark.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes changes to a directory outlast a power cut. */
public final class Directories {
    private Directories() {}

    /** Puts the directory's entries on the disk, where the platform has a way to. */
    public static void sync(Path directory) throws IOException {
        try (FileChannel channel = FileChannel.open(directory)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows opens no directory, and some file systems know no sync for one.
            if (!(e instanceof AccessDeniedException)
                    && !"Invalid argument".equals(e.getMessage())) {
                throw e;
            }
        }
    }

    /** The same, for a directory of output, which its readers may take away. */
    public static void syncIfPresent(Path directory) throws IOException {
        try {
            sync(directory);
        } catch (IOException e) {
            if (Files.exists(directory)) {
                throw e;
            }
        }
    }
}
