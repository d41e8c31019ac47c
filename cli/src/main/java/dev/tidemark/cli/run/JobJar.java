package dev.tidemark.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.migrate.rewrite.ClassPath;
import dev.tidemark.cli.migrate.rewrite.SourceFiles;
import dev.tidemark.internal.FlinkNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A job that is ready to run: the user's jar, or one compiled from sources.
 *
 * @param resources where to look for resources that are not in the jar
 */
record JobJar(Path file, String mainClass, List<ResourceRoot> resources, List<String> warnings) {

    /** A directory that holds the resources whose names start with a prefix. */
    record ResourceRoot(String prefix, Path directory) {}

    /** Opens a jar of the user's, and refuses one that was built against Flink. */
    static JobJar open(Path file, @Nullable String wantedMain, ClassPath libraries) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            List<String> classes = classesOf(jar);
            String main = wantedMain == null ? declaredMain(jar.getManifest()) : wantedMain;
            if (main == null || !(classes.contains(main) || libraries.userHas(entryOf(main)))) {
                // In a jar that holds all of Flink, many of Flink's own classes have a main method.
                refuseFlink(file, jar, classes);
                if (main == null || wantedMain != null) {
                    main =
                            MainClass.choose(
                                    main, withMainMethod(file, jar, classes, libraries), classes);
                }
            }
            String home = main.substring(0, main.lastIndexOf('.') + 1);
            refuseFlink(file, jar, classes.stream().filter(name -> isIn(home, name)).toList());
            return new JobJar(file, main, List.of(), List.of());
        } catch (ZipException e) {
            throw new CommandException(file + " is not a jar: " + e.getMessage() + ".", e);
        } catch (IOException e) {
            throw new CommandException("cannot read " + file + ": " + SourceFiles.why(e) + ".", e);
        }
    }

    static String builtAgainstFlink(Object what, String flinkClass) {
        return what
                + " was built against Flink: it uses "
                + flinkClass.replace('/', '.')
                + ".\nGive its sources to 'tidemark run', or rewrite them with 'tidemark migrate' and build it again.";
    }

    private static boolean isIn(String packagePrefix, String className) {
        return packagePrefix.isEmpty()
                ? className.indexOf('.') < 0
                : className.startsWith(packagePrefix);
    }

    /** Flink's client reads {@code program-class} before {@code Main-Class}. */
    private static @Nullable String declaredMain(@Nullable Manifest manifest) {
        if (manifest == null) {
            return null;
        }
        String program = manifest.getMainAttributes().getValue("program-class");
        return program != null ? program : manifest.getMainAttributes().getValue("Main-Class");
    }

    private static List<String> classesOf(JarFile jar) {
        List<String> classes = new ArrayList<>();
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (name.endsWith(".class") && !name.contains("-")) {
                classes.add(name.substring(0, name.length() - ".class".length()).replace('/', '.'));
            }
        }
        return classes;
    }

    private static void refuseFlink(Path file, JarFile jar, List<String> classes)
            throws IOException {
        FlinkNames names = FlinkNames.load();
        Pattern flinkClass = Pattern.compile("org/apache/flink/[\\w/]+");
        for (String name : classes) {
            Matcher used = flinkClass.matcher(contentOf(jar, name));
            while (used.find()) {
                if (names.translate(used.group().replace('/', '.')).isPresent()) {
                    throw new CommandException(builtAgainstFlink(file, used.group()));
                }
            }
        }
    }

    private static List<String> withMainMethod(
            Path file, JarFile jar, List<String> classes, ClassPath libraries) throws IOException {
        List<String> found = new ArrayList<>();
        try (JobLoader loader =
                new JobLoader(new JobJar(file, "", List.of(), List.of()), libraries, false)) {
            for (String name : classes) {
                if (contentOf(jar, name).contains("([Ljava/lang/String;)V")
                        && hasMainMethod(loader, name)) {
                    found.add(name);
                }
            }
        }
        return found;
    }

    private static boolean hasMainMethod(ClassLoader loader, String name) {
        try {
            return Launch.mainMethodOf(Class.forName(name, false, loader)) != null;
        } catch (ClassNotFoundException | LinkageError cannotRun) {
            return false;
        }
    }

    /** A class file holds the names that it uses as plain text. */
    private static String contentOf(JarFile jar, String className) throws IOException {
        ZipEntry entry = jar.getEntry(entryOf(className));
        if (entry == null) {
            return "";
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }

    private static String entryOf(String className) {
        return className.replace('.', '/') + ".class";
    }
}
