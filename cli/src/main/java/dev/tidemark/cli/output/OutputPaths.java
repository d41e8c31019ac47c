package dev.tidemark.cli.output;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.format.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes sure, before any work is done, that each output can be written and destroys nothing. */
final class OutputPaths {
    private static final List<String> COMPRESSED = List.of(".gz", ".bz2", ".xz", ".zst", ".zip");

    private final Console console;
    private final List<Origin> inputs;
    private final List<Path> relisted;
    private final Map<String, Path> claimed = new LinkedHashMap<>();
    private @Nullable String standardOutputTakenBy;

    OutputPaths(Console console, List<Origin> inputs, List<Path> relisted) {
        this.relisted = relisted;
        this.console = console;
        this.inputs = inputs;
    }

    /** The path that an option names, or null for standard output. */
    @Nullable Path claim(String option, String name) throws IOException {
        if (name.equals("-") || name.equals("/dev/stdout")) {
            if (standardOutputTakenBy != null) {
                throw new UsageException(
                        option
                                + " and "
                                + standardOutputTakenBy
                                + " would both write to standard output. Give one a file.");
            }
            standardOutputTakenBy = option;
            Path redirected = console.output().file();
            if (redirected != null) {
                checkUnused("standard output", redirected);
            }
            return null;
        }
        Path path = writablePath(option, name);
        // Several outputs may well share /dev/null.
        if (isFile(path)) {
            checkUnused(option + " " + name, path);
            checkNotListed(option, name);
        }
        return path;
    }

    /** Whether it is, or will be, a file that keeps what is written. */
    static boolean isFile(Path path) {
        return !path.startsWith("/dev/stderr")
                && (Files.isRegularFile(path) || !Files.exists(path));
    }

    /** Refuses a path that a later listing of the sources would find. */
    void checkNotListed(String option, @Nullable String name) throws IOException {
        for (Path directory : relisted) {
            if (name != null && isListedIn(directory.toRealPath(), realPath(Path.of(name)))) {
                throw new UsageException(
                        option
                                + " "
                                + name
                                + " is within the source "
                                + directory
                                + ", so it would be read as input. Put it elsewhere, or start its"
                                + " name with _.");
            }
        }
    }

    private static boolean isListedIn(Path directory, Path path) {
        if (!path.startsWith(directory)) {
            return false;
        }
        for (Path name : directory.relativize(path)) {
            if (name.toString().startsWith(".") || name.toString().startsWith("_")) {
                return false;
            }
        }
        return true;
    }

    /** Resolves the links in as much of a path as exists. */
    private static Path realPath(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        return Files.exists(absolute) || parent == null
                ? absolute.toRealPath()
                : realPath(parent).resolve(absolute.getFileName());
    }

    private static Path writablePath(String option, String name) {
        if (name.isEmpty() || name.contains("://")) {
            throw new UsageException(option + " takes the name of a file, not '" + name + "'.");
        }
        if (COMPRESSED.stream().anyMatch(name::endsWith)) {
            throw new UsageException(
                    option
                            + " "
                            + name
                            + ": outputs are not compressed. Name a plain file, or write to - and pipe that.");
        }
        Path path;
        try {
            path = Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageException(option + " " + name + ": " + e.getReason() + ".");
        }
        Path directory = path.toAbsolutePath().getParent();
        if (directory == null || Files.isDirectory(path)) {
            throw new UsageException(option + " " + name + " is a directory. Name a file.");
        }
        if (!Files.isDirectory(directory)) {
            throw new UsageException(
                    option + " " + name + ": there is no directory " + directory + ". Create it.");
        }
        if (!Files.isWritable(Files.exists(path) ? path : directory)) {
            throw new UsageException(option + " " + name + ": permission denied. Choose another.");
        }
        return path;
    }

    private void checkUnused(String description, Path path) throws IOException {
        if (Files.exists(path)) {
            for (Origin input : inputs) {
                Path inputPath = input.isStandardInput() ? console.input().file() : input.path();
                if (inputPath != null && Files.isSameFile(path, inputPath)) {
                    throw new UsageException(
                            description
                                    + " is also an input ("
                                    + input.name()
                                    + "). Write to a file that is not among the sources.");
                }
            }
        }
        for (Map.Entry<String, Path> other : claimed.entrySet()) {
            if (isSameFile(path, other.getValue())) {
                throw new UsageException(
                        description
                                + " and "
                                + other.getKey()
                                + " are the same file. Give each its own.");
            }
        }
        claimed.put(description, path);
    }

    private static boolean isSameFile(Path one, Path other) throws IOException {
        if (Files.exists(one) || Files.exists(other)) {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        }
        return one.getFileName().equals(other.getFileName())
                && Files.isSameFile(
                        one.toAbsolutePath().getParent(), other.toAbsolutePath().getParent());
    }
}
