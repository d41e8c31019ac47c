package dev.tidemark.cli.migrate.rewrite;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.runner.RunnerChoice;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The classes that a job is compiled against and runs with, in the order in which they win. */
public final class ClassPath implements AutoCloseable {
    /** Set by the launcher, which keeps these jars off the class path of the other commands. */
    private static final String SUPPLIED_DIRECTORY = "tidemark.supplied";

    private final List<Path> users;
    private final List<Path> tidemarks;
    private final List<Path> supplied;
    private final URLClassLoader usersResources;

    private ClassPath(List<Path> users, List<Path> tidemarks, List<Path> supplied) {
        this.users = users;
        this.tidemarks = tidemarks;
        this.supplied = supplied;
        this.usersResources = new URLClassLoader(urls(users), null);
    }

    static ClassPath of(List<String> options) {
        List<Path> users = new ArrayList<>();
        for (String option : options) {
            users.addAll(entries(option, true));
        }
        String supplied = System.getProperty(SUPPLIED_DIRECTORY);
        List<Path> tidemarks = entries(System.getProperty("java.class.path", ""), false);
        // A job compiles against the same classes on either runner.
        tidemarks.removeAll(entries(System.getProperty(RunnerChoice.FLINKS_JARS, ""), false));
        return new ClassPath(
                users, tidemarks, supplied == null ? List.of() : jarsIn(Path.of(supplied)));
    }

    /** The same, with a jar ahead of the user's other entries. */
    public ClassPath startingWith(Path jar) {
        List<Path> entries = new ArrayList<>(users);
        entries.add(0, jar.toAbsolutePath());
        return new ClassPath(entries, tidemarks, supplied);
    }

    /** The entries of {@code --classpath}. */
    public List<Path> users() {
        return users;
    }

    /** The user's entries, Tidemark's own, and the libraries that jobs take for granted. */
    public List<Path> all() {
        Set<Path> all = new LinkedHashSet<>();
        for (Path entry : tidemarks) {
            // The Kafka classes need this version, whichever the job used with Flink.
            if (String.valueOf(entry.getFileName()).startsWith("kafka-clients")) {
                all.add(entry);
            }
        }
        all.addAll(users);
        all.addAll(tidemarks);
        all.addAll(supplied);
        return List.copyOf(all);
    }

    /** Leaves out the supplied libraries if nothing can need them: opening a jar takes time. */
    List<Path> toCompile(List<Rewrite> files) {
        List<Path> entries = new ArrayList<>(all());
        if (users.isEmpty()) {
            Set<Library> named = Library.namedIn(files);
            entries.removeIf(jar -> supplied.contains(jar) && !Library.needs(named, jar));
        }
        return entries;
    }

    /** Finds resources among the user's entries alone. */
    public URLClassLoader usersResources() {
        return usersResources;
    }

    public boolean userHas(String resource) {
        return usersResources.findResource(resource) != null;
    }

    boolean userHasClass(String topLevelClass) {
        return userHas(topLevelClass.replace('.', '/') + ".class");
    }

    public boolean hasAnnotationProcessor() {
        return userHas("META-INF/services/javax.annotation.processing.Processor");
    }

    @Override
    public void close() throws IOException {
        usersResources.close();
    }

    public static URL[] urls(List<Path> entries) {
        URL[] urls = new URL[entries.size()];
        try {
            for (int i = 0; i < urls.length; i++) {
                urls[i] = entries.get(i).toUri().toURL();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return urls;
    }

    private static List<Path> entries(String classPath, boolean mustExist) {
        List<Path> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            if (entry.isEmpty()) {
                continue;
            }
            boolean wildcard =
                    entry.equals("*")
                            || entry.endsWith("/*")
                            || entry.endsWith(File.separator + "*");
            Path path =
                    Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry)
                            .toAbsolutePath();
            if (Files.exists(path)) {
                entries.addAll(wildcard ? jarsIn(path) : List.of(path));
            } else if (mustExist) {
                throw new CommandException(
                        "--classpath names " + entry + ", which does not exist.");
            }
        }
        return entries;
    }

    private static List<Path> jarsIn(Path directory) {
        List<Path> jars = new ArrayList<>();
        String[] names = directory.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.endsWith(".jar") || name.endsWith(".JAR")) {
                jars.add(directory.resolve(name));
            }
        }
        jars.sort(null);
        return jars;
    }
}
