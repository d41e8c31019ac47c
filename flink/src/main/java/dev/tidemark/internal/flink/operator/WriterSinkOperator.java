package dev.tidemark.internal.flink.operator;

import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.time.Watermark;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Runs a sink's writer. One that takes part in checkpoints commits when Flink's complete. */
@SuppressWarnings("NullAway.Init")
public final class WriterSinkOperator extends HostOperator
        implements OneInputStreamOperator<Object, Object>, SinkWriter.Context {
    private static final long serialVersionUID = 1L;

    /** Flink does not say when it has no more records at hand, so a writer is told this soon. */
    private static final long CAUGHT_UP_AFTER_MILLIS = 10;

    private final Shipped<?> shipped;
    private transient Sink<Object> sink;
    private transient SinkWriter<Object> writer;
    private transient boolean catchingUp;
    private transient boolean finished;

    public WriterSinkOperator(Setup setup, Shipped<?> sink) {
        super(setup);
        this.shipped = sink;
    }

    @Override
    void onSetUp() {
        sink = userFunction.adopt(shipped);
    }

    @Override
    void onOpen() throws Exception {
        writer = sink.createWriter(new WriterContext(userFunction, getProcessingTimeService()));
        userFunction.enlist(writer);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A timer's failure fails the task.
    public void processElement(StreamRecord<Object> record) throws Exception {
        writer.write(enter(record), this);
        if (!catchingUp) {
            catchingUp = true;
            getProcessingTimeService()
                    .registerTimer(
                            currentProcessingTime() + CAUGHT_UP_AFTER_MILLIS,
                            time -> {
                                catchingUp = false;
                                writer.caughtUp();
                            });
        }
    }

    @Override
    public @Nullable Long timestamp() {
        Long time = currentTimestamp();
        return time == null || time == Long.MIN_VALUE ? null : time;
    }

    @Override
    void onWatermark() throws Exception {
        writer.writeWatermark(new Watermark(currentWatermark()));
    }

    @Override
    public void prepareSnapshotPreBarrier(long checkpointId) throws Exception {
        if (!finished) {
            writer.flush(false);
        }
    }

    @Override
    public void finish() throws Exception {
        finished = true;
        writer.flush(true);
    }

    @Override
    public void close() throws Exception {
        IOUtils.closeAll(writer, super::close);
    }
}
