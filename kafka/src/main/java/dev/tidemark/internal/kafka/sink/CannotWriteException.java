package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.Incurable;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** A failure that a restart would repeat or make worse. Its message and cause hold no secret. */
final class CannotWriteException extends KafkaException implements Incurable {
    private static final long serialVersionUID = 1L;

    CannotWriteException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
