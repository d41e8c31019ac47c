package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.host.HostedMetrics;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.time.Clock;
import dev.tidemark.time.SystemClock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.flink.util.concurrent.ExecutorThreadFactory;
import org.jspecify.annotations.Nullable;

/** What our reader is offered, and the wake-ups that tell Flink to poll it again. */
final class ReaderContext implements SourceReaderContext {
    private final org.apache.flink.api.connector.source.SourceReaderContext flink;
    private final boolean checkpointing;
    private final MetricGroup metrics;
    private final ScheduledThreadPoolExecutor alarms =
            new ScheduledThreadPoolExecutor(
                    1,
                    new ExecutorThreadFactory("tidemark-source-alarm"),
                    new ThreadPoolExecutor.DiscardPolicy());
    private volatile CompletableFuture<Void> wakeUp = CompletableFuture.completedFuture(null);
    private @Nullable ScheduledFuture<?> asked;

    ReaderContext(
            org.apache.flink.api.connector.source.SourceReaderContext flink,
            boolean checkpointing) {
        this.flink = flink;
        this.checkpointing = checkpointing;
        this.metrics = new HostedMetrics(flink.metricGroup());
    }

    /** Whether there has been a wake-up since the last call. */
    boolean takeWakeUp() {
        if (!wakeUp.isDone()) {
            return false;
        }
        wakeUp = new CompletableFuture<>();
        return true;
    }

    CompletableFuture<Void> nextWakeUp() {
        return wakeUp;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It ends with the executor.
    void wakeUpEvery(long millis) {
        alarms.scheduleWithFixedDelay(this::wakeUp, millis, millis, TimeUnit.MILLISECONDS);
    }

    @Override
    public void wakeUp() {
        wakeUp.complete(null);
    }

    @Override
    public synchronized void wakeUpAfter(long millis) {
        if (asked == null
                || asked.getDelay(TimeUnit.NANOSECONDS) <= 0
                || asked.getDelay(TimeUnit.MILLISECONDS) > millis) {
            asked = alarms.schedule(this::wakeUp, millis, TimeUnit.MILLISECONDS);
        }
    }

    void close() {
        alarms.shutdownNow();
    }

    @Override
    public int getIndexOfSubtask() {
        return flink.getIndexOfSubtask();
    }

    @Override
    public int currentParallelism() {
        return flink.currentParallelism();
    }

    @Override
    public boolean isCheckpointing() {
        return checkpointing;
    }

    @Override
    public MetricGroup metricGroup() {
        return metrics;
    }

    @Override
    public Clock clock() {
        return SystemClock.getInstance();
    }
}
