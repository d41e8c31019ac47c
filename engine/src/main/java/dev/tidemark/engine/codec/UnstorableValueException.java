package dev.tidemark.engine.codec;

import org.jspecify.annotations.Nullable;

/** A value in a job's state cannot be put into a checkpoint. Trying again would not help. */
public final class UnstorableValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnstorableValueException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
