package dev.tidemark.cli.window;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where records go that are in no result. */
final class AsideOptions {
    @Option(
            names = "--late",
            paramLabel = "FILE",
            order = 22,
            description = "Write late records here, as they were read.")
    @Nullable String lateFile;

    @Option(
            names = "--late-places",
            order = 23,
            description =
                    "Write --late as CSV, with each record's file and line, or its topic, partition"
                            + " and offset.")
    boolean latePlaces;

    @Option(
            names = "--rejects",
            paramLabel = "FILE",
            order = 24,
            description =
                    "Write unreadable records here, and go on. Without it the first one stops"
                            + " the run.")
    @Nullable String rejectsFile;
}
