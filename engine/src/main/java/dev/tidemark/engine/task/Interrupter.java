package dev.tidemark.engine.task;

import org.jspecify.annotations.Nullable;

/** Interrupts a thread only while it runs the code in question, never its clean-up afterwards. */
final class Interrupter {
    private @Nullable Thread thread;
    private boolean sent;

    synchronized void enter() {
        thread = Thread.currentThread();
        sent = false;
    }

    synchronized void leave() {
        thread = null;
        Thread.interrupted();
    }

    /** Leaves a lent thread, whose owner keeps an interrupt that came from elsewhere. */
    synchronized void giveBack() {
        thread = null;
        if (sent) {
            Thread.interrupted();
        }
    }

    synchronized void interrupt() {
        if (thread != null) {
            sent = true;
            thread.interrupt();
        }
    }
}
