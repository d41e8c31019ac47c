package dev.tidemark.cli.output;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Follows symbolic links, also to what does not exist yet. */
final class Links {
    private static final int MAX_HOPS = 40;

    private Links() {}

    /** Where writing to a path would go. It stops at the name of a {@link #isDescriptor}. */
    static Path resolve(Path path) throws IOException {
        Path next = path.toAbsolutePath();
        for (int hop = 0; hop < MAX_HOPS; hop++) {
            Path parent = next.getParent();
            if (parent == null || Files.isDirectory(next)) {
                return next.toRealPath();
            }
            next = resolve(parent).resolve(next.getFileName());
            if (isDescriptor(next) || !Files.isSymbolicLink(next)) {
                return next;
            }
            next = next.resolveSibling(Files.readSymbolicLink(next));
        }
        throw new FileSystemLoopException(path.toString());
    }

    /** Whether a resolved path stands for a file that is already open, as /dev/stderr does. */
    static boolean isDescriptor(Path resolved) {
        return resolved.startsWith("/proc") || resolved.startsWith("/dev/fd");
    }
}
