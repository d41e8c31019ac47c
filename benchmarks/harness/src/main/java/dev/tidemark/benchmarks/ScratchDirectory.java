package dev.tidemark.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A new directory for checkpoints, on the checkout's disk, which is deleted after use. */
record ScratchDirectory(Path path) implements AutoCloseable {
    ScratchDirectory(Launcher launcher) throws IOException {
        this(Files.createTempDirectory(launcher.workFile(""), "checkpoints-"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
