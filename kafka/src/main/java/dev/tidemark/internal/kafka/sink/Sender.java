package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.KafkaAccessException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** At least once: sends each record at once, and lets no checkpoint pass one that Kafka lacks. */
final class Sender implements Delivery, Callback {
    private static final Duration CLOSING = Duration.ofSeconds(5);

    private final ClientProperties properties;
    private final boolean dropsFailures;
    private final Topics topics;
    private final Producer<byte[], byte[]> producer;
    private final Silence silence;
    private final AtomicLong failed = new AtomicLong();
    private volatile @Nullable KafkaException failure;
    private boolean reported;
    private boolean closed;

    Sender(SinkSettings<?> settings, Subtask subtask, Topics topics) {
        ClientProperties given = settings.client();
        String client = given.get("client.id");
        // Producers that share an id clash in JMX.
        this.properties =
                client == null || subtask.task().getNumberOfParallelSubtasks() == 1
                        ? given
                        : given.with(
                                "client.id", client + "-" + subtask.task().getIndexOfThisSubtask());
        this.dropsFailures = settings.dropsFailures();
        this.topics = topics;
        this.producer = Producers.open(properties);
        this.silence = new Silence(properties.bootstrapServers());
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears the same.
    public void send(ProducerRecord<byte[], byte[]> record) {
        topics.requirePlaceFor(record);
        silence.onQuestion();
        try {
            producer.send(record, this);
        } catch (InterruptException e) {
            throw e;
        } catch (KafkaException e) {
            check();
            throw Producers.refusal(properties, record.topic(), e);
        }
        check();
    }

    @Override
    public void onCompletion(RecordMetadata place, @Nullable Exception problem) {
        silence.onAnswer();
        if (problem != null && failed.getAndIncrement() == 0) {
            KafkaException refusal = Producers.refusal(properties, place.topic(), problem);
            failure = refusal;
            if (dropsFailures) {
                KafkaWriter.warn(
                        refusal.getMessage()
                                + " Such records are dropped, as setLogFailuresOnly asks.");
            }
        }
    }

    @Override
    public void check() {
        KafkaException first = failure;
        if (first != null && !dropsFailures) {
            reported = true;
            throw first;
        }
    }

    @Override
    public void flush() {
        check();
        producer.flush();
        check();
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        silence.close();
        Producers.close(producer, reported ? Duration.ZERO : CLOSING);
        KafkaException first = failure;
        if (first != null && !reported) {
            String total =
                    "Records that did not reach Kafka: " + failed + ". " + first.getMessage();
            if (!dropsFailures) {
                throw new KafkaAccessException(total, first.getCause());
            }
            KafkaWriter.warn(total);
        }
    }
}
