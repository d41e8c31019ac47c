package dev.tidemark.engine.checkpoint;

import dev.tidemark.internal.Incurable;
import org.jspecify.annotations.Nullable;

/** Saved state does not fit the job, or cannot be read. Starting again would not help. */
public final class RestoreException extends RuntimeException implements Incurable {
    private static final long serialVersionUID = 1L;

    public RestoreException(String message) {
        super(message);
    }

    public RestoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
