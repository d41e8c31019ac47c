package dev.tidemark.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs {@code bin/tidemark} on the classes under test, in a directory that also holds its cache.
 */
record Launcher(Path directory, String javaOptions) {
    private static final List<String> CLASS_PATH =
            Arrays.asList(System.getProperty("java.class.path").split(File.pathSeparator));

    Launcher(Path directory) {
        this(directory, "");
    }

    /** The jar of a library that the tests depend on. */
    static String jar(String artifact) {
        return CLASS_PATH.stream()
                .filter(entry -> entry.matches(".*/" + artifact + "-[^/]*\\.jar"))
                .findFirst()
                .orElseThrow();
    }

    Path cache() {
        return directory.resolve(".cache/tidemark");
    }

    Path write(String name, String text) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    ProcessBuilder command(String commandLine) {
        List<String> command =
                new ArrayList<>(List.of(Run.ROOT.resolve("bin/tidemark").toString()));
        command.addAll(List.of(Run.words(directory, commandLine)));
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().put("TIDEMARK_CLASSPATH", PackedClasses.CLASS_PATH);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        String options = "-XX:TieredStopAtLevel=1 " + javaOptions;
        if (!javaOptions.contains("Archive")) {
            options += " -XX:SharedArchiveFile=" + PackedClasses.archive();
        }
        builder.environment().put("JAVA_OPTS", options);
        builder.environment().put("XDG_CACHE_HOME", cache().getParent().toString());
        return builder;
    }

    Run run(String commandLine) throws IOException, InterruptedException {
        Path out = Files.createTempFile(directory, "out", "");
        Path err = Files.createTempFile(directory, "err", "");
        Process process =
                command(commandLine)
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
        try {
            if (!process.waitFor(2, TimeUnit.MINUTES)) {
                throw new AssertionError(commandLine + " did not end:\n" + Files.readString(err));
            }
        } finally {
            process.destroyForcibly();
        }
        return new Run(
                process.exitValue(),
                Files.readString(out),
                Files.readString(err).replaceAll("(NOTE: )?Picked up .*\n", ""));
    }
}
