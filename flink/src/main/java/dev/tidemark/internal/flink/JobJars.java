package dev.tidemark.internal.flink;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The jars that a cluster needs for a job: this program's class path, less what Flink has. */
final class JobJars implements AutoCloseable {
    /** What a distribution has. Connectors and formats are the job's own. */
    private static final Pattern FLINKS_OWN =
            Pattern.compile(
                    "(flink-(?!connector-(?!datagen)|sql-|avro|parquet|orc|json|csv|protobuf)|frocksdbjni-|forstjni-|slf4j-|async-profiler-).*\\.jar");

    private final List<Path> temporary = new ArrayList<>();

    /**
     * Their URLs. A directory of classes is packed into a jar, which lasts until {@link #close}.
     */
    List<String> of(ClassLoader loader) throws IOException {
        Set<Path> entries = new LinkedHashSet<>();
        for (ClassLoader next = loader; next != null; next = next.getParent()) {
            if (next instanceof URLClassLoader urls) {
                for (URL url : urls.getURLs()) {
                    add(URI.create(url.toString().replace(" ", "%20")), entries);
                }
            }
        }
        for (String entry :
                System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                add(Path.of(entry).toUri(), entries);
            }
        }
        List<String> jars = new ArrayList<>();
        for (Path entry : entries) {
            if (Files.isDirectory(entry)) {
                jars.add(pack(entry.toRealPath()).toUri().toString());
            } else if (!isFlinksOwn(entry)) {
                jars.add(entry.toUri().toString());
            }
        }
        return jars;
    }

    /** A user's jar may well be called {@code flink-jobs.jar}, so such a name is not enough. */
    private static boolean isFlinksOwn(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (!FLINKS_OWN.matcher(name).matches()) {
            return false;
        }
        return !name.startsWith("flink-")
                || name.startsWith("flink-shaded-")
                || attributeOf(file, "Implementation-Vendor-Id").equals("org.apache.flink");
    }

    /** From a jar's manifest. It is empty if there is none. */
    private static String attributeOf(Path file, String name) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            String value = manifest == null ? null : manifest.getMainAttributes().getValue(name);
            return value == null ? "" : value.trim();
        }
    }

    private static void add(URI location, Set<Path> entries) throws IOException {
        if (!"file".equals(location.getScheme())) {
            return;
        }
        Path entry = Path.of(location).normalize();
        if (Files.exists(entry) && entries.add(entry) && Files.isRegularFile(entry)) {
            String more = attributeOf(entry, "Class-Path");
            for (String relative : more.isEmpty() ? new String[0] : more.split(" +", -1)) {
                add(location.resolve(relative), entries);
            }
        }
    }

    private Path pack(Path directory) throws IOException {
        Path jar = Files.createTempFile("tidemark-job", ".jar");
        temporary.add(jar);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(directory)) {
            // A working directory on the class path holds much that is not the job's.
            boolean onlyClasses = Path.of("").toAbsolutePath().startsWith(directory);
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name =
                        directory.relativize(file).toString().replace(File.separatorChar, '/');
                if (!onlyClasses || name.endsWith(".class")) {
                    out.putNextEntry(new JarEntry(name));
                    Files.copy(file, out);
                }
            }
        }
        return jar;
    }

    @Override
    public void close() throws IOException {
        for (Path jar : temporary) {
            Files.deleteIfExists(jar);
        }
    }
}
