package dev.tidemark.source;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Lets so many records pass, and then no more until a checkpoint has completed. */
final class PerCheckpointRate implements RateLimiter {
    private final int records;
    private int left;
    private CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

    PerCheckpointRate(int records) {
        this.records = records;
        this.left = records;
    }

    @Override
    public CompletionStage<Void> acquire() {
        if (left > 0) {
            left--;
        } else if (gate.isDone()) {
            gate = new CompletableFuture<>();
        }
        return gate;
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) {
        // The record that waits at the gate is the first of the new allowance.
        left = gate.isDone() ? records : records - 1;
        gate.complete(null);
    }
}
