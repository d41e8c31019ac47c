package dev.tidemark.cli.output;

import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.StandardStream;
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

    private static final List<String> STANDARD_OUTPUT =
            List.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

    private final Console console;
    private final List<Origin> inputs;
    private final List<Path> directories;
    private final Map<String, Path> claimed = new LinkedHashMap<>();
    private @Nullable String standardOutputTakenBy;

    OutputPaths(Console console, List<Origin> inputs, List<Path> directories) {
        this.directories = directories;
        this.console = console;
        this.inputs = inputs;
    }

    /** The path that an option names, or null for standard output. */
    @Nullable Path claim(String option, String name) throws IOException {
        if (STANDARD_OUTPUT.contains(name)) {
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
        } else if (Files.isRegularFile(path) || StandardStream.isPipe(path)) {
            checkNoInput(option + " " + name, path);
        }
        return path;
    }

    /** Whether it is, or will be, a file that keeps what is written. */
    static boolean isFile(Path path) throws IOException {
        return (Files.isRegularFile(path) || !Files.exists(path))
                && !Links.isDescriptor(Links.resolve(path));
    }

    /** Refuses a path that a later listing of the sources would find. */
    void checkNotListed(String option, @Nullable String name) throws IOException {
        for (Path directory : directories) {
            if (name != null && isListedIn(directory.toRealPath(), Links.resolve(Path.of(name)))) {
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
        Path directory;
        try {
            directory = Links.resolve(path).getParent();
        } catch (IOException e) {
            throw new UsageException(
                    option + " " + name + ": its links lead nowhere. Choose another.");
        }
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

    private void checkNoInput(String description, Path path) throws IOException {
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
    }

    private void checkUnused(String description, Path path) throws IOException {
        checkNoInput(description, path);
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
        return Links.resolve(one).equals(Links.resolve(other));
    }
}
