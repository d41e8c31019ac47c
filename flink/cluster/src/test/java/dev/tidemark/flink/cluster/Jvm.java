package dev.tidemark.flink.cluster;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Small JVMs, each with only those parts of the tests' class path that it would have in earnest.
 */
final class Jvm {
    private Jvm() {}

    /** What Flink's distribution has in its {@code lib}, but for a logger. */
    static List<String> flink() {
        return jars(
                "flink-(?!connector-kafka|statebackend)|commons-|kryo|reflectasm|minlog|objenesis|snakeyaml-engine|javassist|snappy|lz4|async-profiler|jsr305|slf4j-api");
    }

    static List<String> jars(String namesStart) {
        return entries("/(" + namesStart + ")[^/]*\\.jar$");
    }

    /** The main classes and resources of our modules, in the order given. */
    static List<String> modules(String... names) {
        List<String> found = new ArrayList<>();
        for (String name : names) {
            found.addAll(entries("/" + name + "/(target/|src/main/)?(?!test)[^/]+$"));
        }
        return found;
    }

    @SafeVarargs
    static String join(List<String>... parts) {
        List<String> all = new ArrayList<>();
        for (List<String> part : parts) {
            all.addAll(part);
        }
        return String.join(File.pathSeparator, all);
    }

    /** A process that ends with this one at the latest. Its main class comes first in the words. */
    static ProcessBuilder of(
            String classPath, Path scratch, List<String> options, List<String> words)
            throws IOException {
        List<String> command =
                new ArrayList<>(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                                "-Xmx384m",
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-XX:-UsePerfData",
                                // As the launcher does for a JDK that warns of Flink's libraries.
                                "-XX:+IgnoreUnrecognizedVMOptions",
                                "--enable-native-access=ALL-UNNAMED",
                                "--sun-misc-unsafe-memory-access=allow",
                                "-Djava.io.tmpdir=" + scratch,
                                "-cp",
                                classPath + File.pathSeparator + tether(scratch)));
        command.addAll(options);
        command.add(Tether.class.getName());
        command.addAll(words);
        return new ProcessBuilder(command);
    }

    private static Path tether(Path scratch) throws IOException {
        Path root = scratch.resolve("tether");
        Path file = root.resolve(Tether.class.getName().replace('.', '/') + ".class");
        if (!Files.exists(file)) {
            Files.createDirectories(file.getParent());
            try (InputStream in = Tether.class.getResourceAsStream("Tether.class")) {
                Files.copy(in, file);
            }
        }
        return root;
    }

    private static List<String> entries(String regex) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(
                        entry ->
                                Pattern.compile(regex)
                                        .matcher(entry.replace(File.separatorChar, '/'))
                                        .find())
                .toList();
    }
}
