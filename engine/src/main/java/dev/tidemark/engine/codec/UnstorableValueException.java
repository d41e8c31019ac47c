package dev.tidemark.engine.codec;

import dev.tidemark.internal.Incurable;
import org.jspecify.annotations.Nullable;

/** A value in a job's state cannot be put into a checkpoint. Trying again would not help. */
public final class UnstorableValueException extends RuntimeException implements Incurable {
    private static final long serialVersionUID = 1L;

    UnstorableValueException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
