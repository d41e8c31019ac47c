package dev.tidemark.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Starts {@code bin/tidemark} again and again, as cheaply as it can. */
final class Victims {
    private static final int RUNS_THAT_REPAY_AN_ARCHIVE = 8;
    private static final String CLASS_PATH = "TIDEMARK_CLASSPATH";

    private final Path directory;
    private final Path archive;
    private final boolean archives;
    private final String classPath;

    Victims(Path directory, int runs) throws IOException {
        this.directory = directory;
        this.archive = directory.resolve("classes.jsa");
        this.archives = runs >= RUNS_THAT_REPAY_AN_ARCHIVE;
        String own = new Launcher(directory).command("").environment().get(CLASS_PATH);
        this.classPath = archives ? asJars(own) : own;
    }

    /** The JVM archives no class from a directory. */
    private String asJars(String entries) throws IOException {
        List<String> jars = new ArrayList<>();
        for (String entry : entries.split(File.pathSeparator, -1)) {
            if (Files.isDirectory(Path.of(entry))) {
                String jar = directory.resolve(jars.size() + ".jar").toString();
                ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
                if (tool.run(System.out, System.err, "c0f", jar, "-C", entry, ".") != 0) {
                    throw new IOException("Cannot pack " + entry);
                }
                jars.add(jar);
            } else if (Files.exists(Path.of(entry))) {
                jars.add(entry);
            }
        }
        return String.join(File.pathSeparator, jars);
    }

    /** Whether a run should be left to end, so that it writes the archive of classes. */
    boolean wantArchive() {
        return archives && !Files.exists(archive);
    }

    Victim start(String commandLine, Path state, boolean writesArchive) throws IOException {
        String options = "-Xmx192m -Xmn64m";
        if (writesArchive) {
            options += " -XX:ArchiveClassesAtExit=" + archive;
        } else if (Files.exists(archive)) {
            options += " -XX:SharedArchiveFile=" + archive;
        }
        ProcessBuilder command = new Launcher(directory, options).command(commandLine);
        command.environment().put(CLASS_PATH, classPath);
        return new Victim(command, state);
    }
}
