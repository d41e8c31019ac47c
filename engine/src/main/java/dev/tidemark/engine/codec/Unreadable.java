package dev.tidemark.engine.codec;

import dev.tidemark.engine.checkpoint.RestoreException;
import org.jspecify.annotations.Nullable;

/**
 * Stands for a value that no longer fits the job's classes. It becomes an error only if it reaches
 * the caller, so a field may be removed together with the class of its values.
 */
record Unreadable(String message, @Nullable Throwable cause) {

    RestoreException toException() {
        return new RestoreException(message, cause);
    }
}
