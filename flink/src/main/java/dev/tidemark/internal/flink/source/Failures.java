package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.Incurable;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.util.WrappingRuntimeException;

/** Hands a source's failure to Flink. */
final class Failures {
    private Failures() {}

    /** As {@link #unchecked}, for a caller that may throw anything. */
    static Exception checked(Exception failure) {
        return Incurable.isIn(failure) ? new SuppressRestartsException(failure) : failure;
    }

    /** A failure that a restart would only meet again ends the job. */
    static RuntimeException unchecked(Throwable failure) {
        return Incurable.isIn(failure)
                ? new SuppressRestartsException(failure)
                : new WrappingRuntimeException(failure);
    }
}
