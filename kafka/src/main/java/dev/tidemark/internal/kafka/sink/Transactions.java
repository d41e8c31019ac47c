package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.KafkaAccessException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.jspecify.annotations.Nullable;

/**
 * A transactional producer that is of no more use after its first failure. A commit that failed may
 * have taken effect all the same. Only a new producer, which fences this one and then reads the
 * markers, can know.
 */
final class Transactions implements AutoCloseable {
    static final Duration LONGEST = Duration.ofMinutes(1);

    private static final String TIMEOUT = "transaction.timeout.ms";
    private static final Duration TIME_TO_ABORT = Duration.ofSeconds(2);

    private record Refusal(String topic, Exception cause) {}

    private final ClientProperties properties;
    private final String id;
    private final Producer<byte[], byte[]> producer;
    private final Silence silence;
    private final AtomicReference<@Nullable Refusal> refusal = new AtomicReference<>();
    private final Callback onAnswer;
    private final Duration timeout;
    private boolean fenced;
    private @Nullable KafkaException failure;

    Transactions(ClientProperties properties, String id) {
        this.properties = properties;
        this.id = id;
        // Jobs from Flink ask for long ones. Here they would only block readers after a kill.
        timeout =
                Duration.ofMillis(
                        Math.min(LONGEST.toMillis(), properties.getLong(TIMEOUT, Long.MAX_VALUE)));
        producer =
                Producers.open(
                        properties
                                .with(SinkSettings.TRANSACTIONAL_ID, id)
                                .with(TIMEOUT, Long.toString(timeout.toMillis()))
                                .withDefault("retry.backoff.ms", "20"));
        silence = new Silence(properties.bootstrapServers());
        onAnswer =
                (place, problem) -> {
                    if (problem != null) {
                        refusal.compareAndSet(null, new Refusal(place.topic(), problem));
                    }
                };
    }

    /** Ends whatever an earlier producer with this id has left open, and shuts it out. */
    void fence() {
        attempt(
                "start transactions with the id '" + id + "'",
                () -> {
                    if (!fenced) {
                        producer.initTransactions();
                        fenced = true;
                    }
                });
    }

    /** Runs code that {@linkplain #send sends}, and makes all of it visible or none. */
    void commit(Runnable sends) {
        fence();
        attempt(
                "commit a transaction with the id '" + id + "'",
                () -> {
                    producer.beginTransaction();
                    sends.run();
                    producer.commitTransaction();
                });
    }

    /** Has the broker judge a record, in a transaction that is then aborted. */
    void rehearse(ProducerRecord<byte[], byte[]> record) {
        fence();
        attempt(
                "write to topic '" + record.topic() + "'",
                () -> {
                    producer.beginTransaction();
                    send(record);
                    flush();
                    producer.abortTransaction();
                });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears the same.
    void send(ProducerRecord<byte[], byte[]> record) {
        producer.send(record, onAnswer);
    }

    /** Returns when the broker has taken all that was sent. */
    void flush() {
        producer.flush();
        Refusal first = refusal.get();
        if (first != null) {
            throw new IllegalStateException(first.cause());
        }
    }

    private void attempt(String action, Runnable step) {
        if (failure != null) {
            throw failure instanceof CannotWriteException
                    ? new CannotWriteException(
                            String.valueOf(failure.getMessage()), failure.getCause())
                    : new KafkaAccessException(
                            String.valueOf(failure.getMessage()), failure.getCause());
        }
        long start = System.nanoTime();
        silence.onQuestion();
        try {
            step.run();
        } catch (RuntimeException e) {
            failure = explain(action, e, System.nanoTime() - start >= timeout.toNanos());
            throw e instanceof InterruptException ? e : failure;
        } finally {
            silence.onAnswer();
        }
    }

    private KafkaException explain(String action, RuntimeException thrown, boolean timedOut) {
        Refusal first = refusal.get();
        Throwable problem = first == null ? thrown : first.cause();
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProducerFencedException
                    || cause instanceof InvalidProducerEpochException) {
                // The broker says the same of both. A job that has been replaced must not restart,
                // or the two would shut each other out for ever.
                String start = "Cannot write to Kafka at " + properties.bootstrapServers() + ": ";
                return timedOut
                        ? new KafkaAccessException(
                                start
                                        + "a transaction took over "
                                        + timeout.toMillis()
                                        + " ms and was aborted. Its records are in the checkpoint, and are sent when the job resumes.",
                                cause)
                        : new CannotWriteException(
                                start
                                        + "another job has taken over the transactional id '"
                                        + id
                                        + "'. It has the same setTransactionalIdPrefix, or resumed from this job's state. If both are meant to run, give each its own prefix and state.",
                                cause);
            }
        }
        return first == null
                ? properties.explain(action, thrown)
                : Producers.refusal(properties, first.topic(), problem);
    }

    @Override
    public void close() {
        silence.close();
        Producers.close(producer, TIME_TO_ABORT);
    }
}
