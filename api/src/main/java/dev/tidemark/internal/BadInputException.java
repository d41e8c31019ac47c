package dev.tidemark.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Input that will be no more readable after a restart. */
public final class BadInputException extends IOException implements Incurable {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The failure to read a record, which is the record's fault unless there is an outage. */
    public static IOException unlessOutage(String message, Throwable cause) {
        return Outages.explain(cause)
                ? new IOException(message, cause)
                : new BadInputException(message, cause);
    }
}
