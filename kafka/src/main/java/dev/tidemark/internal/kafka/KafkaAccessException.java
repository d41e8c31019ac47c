package dev.tidemark.internal.kafka;

import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Kafka cannot be used as asked. The message is fit to show to the user, and holds no secret. */
public final class KafkaAccessException extends KafkaException {
    private static final long serialVersionUID = 1L;

    public KafkaAccessException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
