package dev.tidemark.internal.kafka;

import dev.tidemark.internal.Incurable;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Kafka cannot be used as asked. The message is fit to show to the user, and holds no secret. */
public sealed class KafkaAccessException extends KafkaException {
    private static final long serialVersionUID = 1L;

    public KafkaAccessException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** A failure that a restart would only meet again, so that it ends the job. */
    public static KafkaAccessException incurable(String message, @Nullable Throwable cause) {
        return new Lasting(message, cause);
    }

    KafkaAccessException asIncurable() {
        return new Lasting(String.valueOf(getMessage()), getCause());
    }

    private static final class Lasting extends KafkaAccessException implements Incurable {
        private static final long serialVersionUID = 1L;

        Lasting(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }
}
