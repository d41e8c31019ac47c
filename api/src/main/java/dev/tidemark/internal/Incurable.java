package dev.tidemark.internal;

import dev.tidemark.job.InvalidProgramException;
import dev.tidemark.util.ExceptionUtils;

/**
 * Marks an exception that a restart would only meet again, such as a record that cannot be read.
 * The job ends at once, whatever its restart strategy.
 */
public interface Incurable {

    /** Marks an exception whose class is set by Flink's API, and returns it. */
    static <E extends Throwable> E mark(E refusal) {
        refusal.addSuppressed(new Note());
        return refusal;
    }

    /** Whether a failure, or any of its causes, would only happen again. */
    static boolean isIn(Throwable failure) {
        return ExceptionUtils.findThrowable(failure, Incurable::is).isPresent();
    }

    private static boolean is(Throwable failure) {
        for (Throwable suppressed : failure.getSuppressed()) {
            if (suppressed instanceof Note) {
                return true;
            }
        }
        // The JVM remembers that a class could not be linked or initialized.
        return failure instanceof Incurable
                || failure instanceof InvalidProgramException
                || failure instanceof LinkageError;
    }

    /** What {@link #mark} attaches. */
    final class Note extends Exception {
        private static final long serialVersionUID = 1L;

        private Note() {
            super("A restart would not help.", null, false, false);
        }
    }
}
