package dev.tidemark.cli.run;

import dev.tidemark.cli.migrate.rewrite.ClassPath;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Loads a job and its libraries apart from the command's own, so that the job's versions win. Only
 * Tidemark's classes are shared, and SLF4J unless the job brings a logger. The Kafka classes count
 * as the job's, because they exchange Kafka's and Jackson's objects with it.
 *
 * <p>It has no name, which would show in every line of the job's stack traces.
 */
final class JobLoader extends URLClassLoader {
    private static final String SLF4J_PROVIDERS =
            "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";

    private static final String FLINK = "org.apache.flink.";
    private static final String JSON_SCHEMAS = "dev.tidemark.kafka.json";

    static {
        registerAsParallelCapable();
    }

    private final List<JobJar.ResourceRoot> resourceRoots;
    private final ClassPath classPath;
    private final boolean bringsLogger;
    private final boolean onFlink;

    JobLoader(JobJar job, ClassPath libraries, boolean onFlink) {
        this(job.resources(), libraries.startingWith(job.file()), onFlink);
    }

    private JobLoader(
            List<JobJar.ResourceRoot> resourceRoots, ClassPath classPath, boolean onFlink) {
        super(ClassPath.urls(classPath.all()), ClassLoader.getPlatformClassLoader());
        this.resourceRoots = resourceRoots;
        this.classPath = classPath;
        this.onFlink = onFlink;
        this.bringsLogger =
                classPath.userHas(SLF4J_PROVIDERS)
                        || (classPath.userHas("org/slf4j/impl/StaticLoggerBinder.class")
                                && classPath.userHas("org/slf4j/LoggerFactory.class"));
    }

    /** Whether a frame is of a class that such a loader has loaded. */
    static boolean isJobs(StackTraceElement frame) {
        return frame.getClassLoaderName() == null
                && frame.getModuleName() == null
                && !isOfKafkaModule(frame.getClassName())
                && !frame.getClassName().startsWith("org.apache.kafka.");
    }

    private boolean isShared(String name) {
        if (onFlink && name.startsWith(FLINK)) {
            return true;
        }
        if (onFlink && (isOfKafkaModule(name) || name.startsWith("org.apache.kafka."))) {
            // The runner and Flink's connector handle these too. Only the JSON schemas need
            // Jackson.
            return !name.regionMatches(true, 0, JSON_SCHEMAS, 0, JSON_SCHEMAS.length());
        }
        return name.startsWith("dev.tidemark.") && !isOfKafkaModule(name);
    }

    private static boolean isOfKafkaModule(String name) {
        return name.startsWith("dev.tidemark.kafka.")
                || name.startsWith("dev.tidemark.internal.kafka.");
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("dev.tidemark.dashboard.")) {
            // The job may hand these a registry of its own Micrometer.
            return super.loadClass(name, resolve);
        }
        if (isShared(name) || (name.startsWith("org.slf4j.") && !bringsLogger)) {
            try {
                return JobLoader.class.getClassLoader().loadClass(name);
            } catch (ClassNotFoundException ignored) {
                // The job may have classes of its own in these packages.
            }
        }
        return super.loadClass(name, resolve);
    }

    @Override
    public @Nullable URL findResource(String name) {
        List<URL> beside = besideSources(name);
        return beside.isEmpty() ? super.findResource(name) : beside.get(0);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        if (name.equals(SLF4J_PROVIDERS)) {
            // SLF4J complains if it finds the command's logger beside the job's.
            return classPath.usersResources().findResources(name);
        }
        if (onFlink && name.startsWith("META-INF/services/" + FLINK)) {
            // Flink looks for its own parts through the thread's class loader.
            return JobLoader.class.getClassLoader().getResources(name);
        }
        List<URL> found = besideSources(name);
        found.addAll(Collections.list(super.findResources(name)));
        return Collections.enumeration(found);
    }

    /** A class file that lies beside a source is from some earlier build, and is never used. */
    private List<URL> besideSources(String name) {
        Set<Path> files = new LinkedHashSet<>();
        for (JobJar.ResourceRoot root : resourceRoots) {
            if (name.startsWith(root.prefix()) && !name.endsWith(".class")) {
                try {
                    Path file =
                            root.directory()
                                    .resolve(name.substring(root.prefix().length()))
                                    .normalize();
                    if (file.startsWith(root.directory()) && Files.exists(file)) {
                        files.add(file);
                    }
                } catch (InvalidPathException ignored) {
                    // No file can have this name.
                }
            }
        }
        return new ArrayList<>(List.of(ClassPath.urls(List.copyOf(files))));
    }
}
