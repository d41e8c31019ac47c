package dev.tidemark.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/**
 * The classes under test as a build has them: in jars, and with an archive of those that a run
 * loads. Tests start over a hundred processes, which would spend much of their time loading.
 */
final class PackedClasses {
    private static final Pattern ONLY_FOR_TESTS =
            Pattern.compile(
                    ".*/(test-classes|(lombok|playwright|driver|gson|junit|assertj|byte-buddy|scala"
                            + "|kafka(?!-clients))[-_][^/]*)");
    private static final Path DIRECTORY = temporaryDirectory();

    static final String CLASS_PATH = pack();

    private static boolean archived;

    private PackedClasses() {}

    /** Not in the checkout, whose path may have a blank, at which {@code JAVA_OPTS} is split. */
    private static Path temporaryDirectory() {
        try {
            Path directory = Files.createTempDirectory("tidemark-classes");
            directory.toFile().deleteOnExit();
            return directory;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path temporary(String name) {
        Path file = DIRECTORY.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    /** The JVM archives no class from a directory. */
    private static String pack() {
        List<String> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (ONLY_FOR_TESTS.matcher(entry).matches() || !Files.exists(Path.of(entry))) {
                continue;
            }
            jars.add(Files.isDirectory(Path.of(entry)) ? jar(entry, jars.size()) : entry);
        }
        return String.join(File.pathSeparator, jars);
    }

    private static String jar(String classes, int number) {
        String jar = temporary(number + ".jar").toString();
        ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
        if (tool.run(System.out, System.err, "c0f", jar, "-C", classes, ".") != 0) {
            throw new IllegalStateException("Cannot pack " + classes);
        }
        return jar;
    }

    /** A JVM that could not write the archive does without it. */
    static synchronized Path archive() {
        Path archive = temporary("run.jsa");
        if (!archived) {
            try {
                new Launcher(DIRECTORY, "-XX:ArchiveClassesAtExit=" + archive)
                        .command("run samples/FaresPerHour.java --no-cache")
                        .directory(Run.ROOT.toFile())
                        .redirectOutput(Redirect.DISCARD)
                        .redirectError(Redirect.DISCARD)
                        .start()
                        .onExit()
                        .join();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            archived = true;
        }
        return archive;
    }
}
