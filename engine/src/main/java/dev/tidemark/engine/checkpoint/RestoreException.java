package dev.tidemark.engine.checkpoint;

import org.jspecify.annotations.Nullable;

/** Saved state does not fit the job, or cannot be read. Starting again would not help. */
public final class RestoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RestoreException(String message) {
        super(message);
    }

    public RestoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
