package dev.tidemark.dashboard.internal.watch;

import dev.tidemark.internal.Warnings;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Repeats a piece of work on a thread of its own, also after it has failed. */
public final class EverySecond implements AutoCloseable {
    private final ScheduledExecutorService thread;
    private boolean warned;

    @SuppressWarnings("FutureReturnValueIgnored") // The work reports its own failures.
    public EverySecond(String name, Runnable work) {
        thread = Executors.newSingleThreadScheduledExecutor(new Daemons(name));
        thread.scheduleWithFixedDelay(() -> attempt(name, work), 1, 1, TimeUnit.SECONDS);
    }

    private void attempt(String name, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            if (!warned) {
                warned = true;
                Warnings.warn(
                        EverySecond.class,
                        "An update of the "
                                + name
                                + " failed, and is tried again each second: "
                                + e);
            }
        }
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
