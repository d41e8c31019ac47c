package dev.tidemark.dashboard.internal.http;

import dev.tidemark.dashboard.internal.watch.Daemons;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs a server's exchanges on a bounded number of threads, and interrupts one that takes too long,
 * which closes its connection. The JDK's own time limits can only be set for the whole JVM.
 */
final class TimedExchanges implements Executor {
    private static final int THREADS = 32;
    private static final long MILLIS_TO_FINISH = 500;

    private final Duration patience;
    private final ScheduledThreadPoolExecutor deadlines =
            new ScheduledThreadPoolExecutor(1, new Daemons("tidemark dashboard deadlines"));
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(
                    THREADS,
                    THREADS,
                    5,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(),
                    new Daemons("tidemark dashboard"));

    TimedExchanges(Duration patience) {
        this.patience = patience;
        threads.allowCoreThreadTimeOut(true);
        deadlines.setRemoveOnCancelPolicy(true);
        deadlines.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    @Override
    public void execute(Runnable exchange) {
        threads.execute(() -> runWithDeadline(new FutureTask<>(exchange, true)));
    }

    private void runWithDeadline(FutureTask<?> exchange) {
        Future<?> deadline =
                deadlines.schedule(
                        () -> exchange.cancel(true), patience.toNanos(), TimeUnit.NANOSECONDS);
        exchange.run();
        deadline.cancel(false);
    }

    /** Lets the answers that are on their way arrive, and ends all threads. */
    void finish() {
        threads.shutdown();
        try {
            threads.awaitTermination(MILLIS_TO_FINISH, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        threads.shutdownNow();
        deadlines.shutdownNow();
    }
}
