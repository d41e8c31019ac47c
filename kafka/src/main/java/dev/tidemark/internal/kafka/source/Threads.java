package dev.tidemark.internal.kafka.source;

/** Waits for the source's own threads. */
final class Threads {
    private Threads() {}

    /** A cancelled task is interrupted, and must still leave no thread behind. */
    static void awaitEnd(Thread thread, long millis) {
        boolean interrupted = Thread.interrupted();
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
