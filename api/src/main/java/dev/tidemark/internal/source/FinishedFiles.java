package dev.tidemark.internal.source;

import dev.tidemark.internal.Warnings;
import dev.tidemark.source.Source;

/** What a job that resumes says of a file that it had finished, and that is no longer the same. */
public final class FinishedFiles {
    private FinishedFiles() {}

    public static void warnOfGrowth(String file) {
        warn(file, "has grown");
    }

    public static void warnOfChange(String file) {
        warn(file, "has changed");
    }

    private static void warn(String file, String how) {
        Warnings.warn(
                Source.class,
                file
                        + " "
                        + how
                        + " since the job read it to its end, and is not read again. Put new records in a new file.");
    }
}
