package dev.tidemark.internal.kafka.sink;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Warns when Kafka has stopped answering. The producer retries for minutes, which rides out a
 * restart, but it blocks the subtask and says nothing meanwhile.
 */
final class Silence implements AutoCloseable {
    private static final long SECONDS = 5;

    private final String servers;
    private final AtomicLong asked = new AtomicLong();
    private final AtomicLong answered = new AtomicLong();
    private volatile boolean closed;

    Silence(String servers) {
        this.servers = servers;
        lookLater(0, 0, false);
    }

    void onQuestion() {
        asked.incrementAndGet();
    }

    void onAnswer() {
        answered.incrementAndGet();
    }

    private void lookLater(long askedBefore, long answeredBefore, boolean warned) {
        CompletableFuture.delayedExecutor(SECONDS, TimeUnit.SECONDS, Runnable::run)
                .execute(() -> look(askedBefore, answeredBefore, warned));
    }

    private void look(long askedBefore, long answeredBefore, boolean warned) {
        if (closed) {
            return;
        }
        long answers = answered.get();
        boolean silent = answers == answeredBefore && askedBefore > answers;
        if (silent && !warned) {
            KafkaWriter.warn(
                    ("Kafka at %s has not answered the sink for %d s. The sink keeps its records and"
                                    + " goes on trying. The job fails if that outlasts"
                                    + " delivery.timeout.ms or max.block.ms.")
                            .formatted(servers, SECONDS));
        }
        lookLater(asked.get(), answers, silent);
    }

    @Override
    public void close() {
        closed = true;
    }
}
