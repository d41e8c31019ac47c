package dev.tidemark.file.sink;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.sink.ProcessingTimeService;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import java.io.IOException;

/** One subtask of a {@link FileSink}. */
final class FileWriter<IN> implements SinkWriter<IN>, CheckpointedFunction, CheckpointListener {
    private final RowFiles<IN, String> settings;
    private final Buckets<IN, String> buckets;
    private final ProcessingTimeService time;

    FileWriter(RowFiles<IN, String> settings, WriterInitContext context) throws IOException {
        this.settings = settings;
        this.buckets = new Buckets<>(settings, null, JobCheckpoints.of(context));
        this.time = context.getProcessingTimeService();
        scheduleCheck();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A timer's failure fails the job.
    private void scheduleCheck() {
        time.registerTimer(
                settings.checkAfter(time.getCurrentProcessingTime()),
                due -> {
                    buckets.rollWhatIsDue(time.getCurrentProcessingTime());
                    scheduleCheck();
                });
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        buckets.initializeState(context);
    }

    @Override
    public void write(IN element, Context context) throws IOException {
        long now = time.getCurrentProcessingTime();
        buckets.write(element, now, context.currentWatermark(), context.timestamp());
    }

    @Override
    public void flush(boolean endOfInput) throws IOException {
        if (endOfInput) {
            buckets.rollAll();
        }
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        buckets.snapshot(context.getCheckpointId());
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) throws Exception {
        buckets.publishUpTo(checkpointId);
    }

    @Override
    public void close() throws IOException {
        buckets.abandon();
    }
}
