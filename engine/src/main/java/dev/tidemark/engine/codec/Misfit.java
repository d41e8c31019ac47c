package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.Modules;
import java.lang.reflect.InvocationTargetException;

/**
 * Why a value cannot be written or read, and what the user can do. The writer or reader adds what
 * the value is and where.
 */
final class Misfit extends Exception {
    private static final long serialVersionUID = 1L;

    /** The other way out of every misfit on reading. */
    static final String OR_START_EMPTY =
            ", or give the operator a new uid and allow its old state to be dropped.";

    Misfit(String reasonAndRemedy) {
        super(reasonAndRemedy, null, false, false);
    }

    /** For a class whose module does not let us in. */
    static Misfit closed(Class<?> owner) {
        return new Misfit("its module keeps its fields private. " + Modules.howToOpen(owner));
    }

    /** What was really thrown. Running out of memory is no fault of a value, and is thrown on. */
    static Throwable unwrap(Throwable thrown) {
        Throwable cause =
                thrown instanceof InvocationTargetException && thrown.getCause() != null
                        ? thrown.getCause()
                        : thrown;
        if (cause instanceof OutOfMemoryError error) {
            throw error;
        }
        return cause;
    }
}
