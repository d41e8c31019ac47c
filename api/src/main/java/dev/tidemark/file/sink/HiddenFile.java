package dev.tidemark.file.sink;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that is written under a hidden name, and then gets its real one in a single step.
 *
 * @param number the first to try: the real name is the stem, a number that is free, and the suffix
 * @param mayClash whether other writers could choose the same real names
 */
record HiddenFile(Path path, String stem, long number, String suffix, boolean mayClash) {
    static final String INFIX = ".inprogress.";

    Path visible(long chosen) {
        return path.resolveSibling(stem + chosen + suffix);
    }

    /** Gives the closed file its real name, and returns the number in it. */
    long publish() throws IOException {
        long chosen = number;
        while (true) {
            try {
                // A rename would replace a file that another writer made just before. A link
                // cannot.
                if (mayClash && tryLink(visible(chosen))) {
                    Files.delete(path);
                } else {
                    Files.move(path, visible(chosen));
                }
                return chosen;
            } catch (FileAlreadyExistsException taken) {
                chosen++;
            } catch (IOException e) {
                throw new IOException("Cannot finish " + path + ": " + e, e);
            }
        }
    }

    /** Whether {@link #publish} was cut short between making the link and removing this name. */
    boolean isLinked() throws IOException {
        for (long chosen = number; Files.exists(visible(chosen)); chosen++) {
            if (Files.isSameFile(path, visible(chosen))) {
                return true;
            }
        }
        return false;
    }

    private boolean tryLink(Path visible) throws IOException {
        try {
            Files.createLink(visible, path);
            return true;
        } catch (FileAlreadyExistsException taken) {
            throw taken;
        } catch (UnsupportedOperationException | FileSystemException noHardLinksHere) {
            return false;
        }
    }
}
