package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.KafkaAccessException;
import java.time.Duration;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Opens and closes Kafka's producers, and explains why they refuse a record. */
final class Producers {
    private Producers() {}

    static Producer<byte[], byte[]> open(ClientProperties properties) {
        return properties.create(
                settings ->
                        new KafkaProducer<>(
                                settings, new ByteArraySerializer(), new ByteArraySerializer()));
    }

    /** Gives the producer its time to finish even in a job that is stopped by an interrupt. */
    static void close(Producer<?, ?> producer, Duration patience) {
        boolean interrupted = Thread.interrupted();
        try {
            producer.close(patience);
        } catch (InterruptException closedByForce) {
            interrupted = true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    static KafkaException refusal(ClientProperties properties, String topic, Throwable cause) {
        KafkaAccessException explained =
                properties.explain("write to topic '" + topic + "'", cause);
        String remedy;
        if (cause instanceof RecordTooLargeException) {
            remedy =
                    " Make the record smaller, or raise the producer's max.request.size and the"
                            + " topic's max.message.bytes.";
        } else if (cause instanceof InvalidTimestampException) {
            remedy =
                    " Have the schema set another timestamp or none, or raise the topic's"
                            + " message.timestamp.after.max.ms or message.timestamp.before.max.ms.";
        } else if (cause instanceof InvalidRecordException) {
            remedy = " Have the schema make records that this topic takes.";
        } else {
            return explained;
        }
        return new CannotWriteException(explained.getMessage() + remedy, explained.getCause());
    }
}
