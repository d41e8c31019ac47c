package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.time.Watermark;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs one writer of a sink. */
public final class WriterSinkOperator extends SinkOperator {
    private final Sink<Object> sink;
    private final WriterTimers timers;
    private @Nullable SinkWriter<Object> writer;
    private boolean finished;

    public WriterSinkOperator(OperatorContext context, Sink<?> sink) {
        super(context);
        this.sink = host.adopt(sink);
        this.timers = new WriterTimers(context.job().clock());
    }

    private SinkWriter<Object> writer() {
        return Objects.requireNonNull(writer, "The sink created no writer.");
    }

    @Override
    protected void onOpen() throws Exception {
        writer = sink.createWriter(new WriterContext(host, context.job(), timers));
        host.enlist(writer());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        SinkWriter<Object> target = writer();
        for (int slot = from; slot < to; slot++) {
            target.write(enter(batch, slot), this);
        }
    }

    /**
     * Unlike a sink function, a writer takes {@code Long.MIN_VALUE} for no timestamp, as in Flink.
     */
    @Override
    public @Nullable Long timestamp() {
        Long time = super.timestamp();
        return time == null || time == Long.MIN_VALUE ? null : time;
    }

    @Override
    protected void onWatermark() throws Exception {
        writer().writeWatermark(new Watermark(watermark()));
    }

    @Override
    protected long onClock() throws Exception {
        return timers.fire();
    }

    @Override
    protected void onCaughtUp() throws Exception {
        writer().caughtUp();
    }

    @Override
    protected void onSnapshot(Snapshot snapshot) throws Exception {
        if (!finished) {
            writer().flush(false);
        }
    }

    @Override
    protected void onStopUnsaved() throws Exception {
        writer().flush(false);
    }

    @Override
    protected void onFinish() throws Exception {
        finished = true;
        writer().flush(true);
    }

    @Override
    protected void onClose() {
        try {
            if (writer != null) {
                writer.close();
            }
        } catch (Throwable cause) {
            context.place().reportFromClose(cause);
        }
    }
}
