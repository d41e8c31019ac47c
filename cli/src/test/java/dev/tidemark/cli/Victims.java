package dev.tidemark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Starts {@code bin/tidemark} again and again, as cheaply as it can. */
final class Victims {
    private static final int RUNS_THAT_REPAY_AN_ARCHIVE = 8;

    private final Path directory;
    private final Path archive;
    private final boolean archives;

    Victims(Path directory, int runs) {
        this.directory = directory;
        this.archive = directory.resolve("classes.jsa");
        this.archives = runs >= RUNS_THAT_REPAY_AN_ARCHIVE;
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
        return new Victim(new Launcher(directory, options).command(commandLine), state);
    }
}
