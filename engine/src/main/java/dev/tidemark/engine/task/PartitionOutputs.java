package dev.tidemark.engine.task;

import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.ReuseGuard;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.operator.Outputs;
import dev.tidemark.function.OutputTag;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.merge.TimeListener;

/** What one reader emits: records to its main and side outputs, and its time to all of them. */
final class PartitionOutputs implements TimeListener {
    private final Outputs outputs;
    private final Output main;
    private final ReuseGuard guard;
    private long watermark = Long.MIN_VALUE;
    private long withheld = Long.MIN_VALUE;
    private boolean withholding;
    private boolean idle;

    PartitionOutputs(OperatorContext context) {
        outputs = new Outputs(context);
        main = outputs.main();
        guard = new ReuseGuard(context.objectReuse());
    }

    void emit(Object record, long timestamp) {
        main.emit(Kind.RECORD, guard.own(record), timestamp);
    }

    boolean emitAside(OutputTag<?> tag, Object record) {
        outputs.collect(tag, record, Kind.RECORD, TimestampAssigner.NO_TIMESTAMP);
        return outputs.isRead(tag);
    }

    /** Sets whether watermarks are kept until {@link #release}, instead of being emitted. */
    void setWithholding(boolean withhold) {
        withholding = withhold;
    }

    void release() {
        onWatermark(withheld);
    }

    /** Moves time on without ending idleness. */
    void advanceQuietly(long time) {
        boolean wasIdle = idle;
        onWatermark(time);
        if (wasIdle) {
            onIdle();
        }
    }

    @Override
    public void onWatermark(long time) {
        if (time <= watermark) {
            return;
        }
        if (withholding) {
            withheld = time;
            return;
        }
        watermark = time;
        onActive();
        outputs.signal(Kind.WATERMARK, null, time);
    }

    @Override
    public void onIdle() {
        if (!idle) {
            withholding = false;
            release();
            idle = true;
            outputs.signal(Kind.IDLE, null, 0);
        }
    }

    @Override
    public void onActive() {
        if (idle) {
            idle = false;
            outputs.signal(Kind.ACTIVE, null, 0);
        }
    }

    long watermark() {
        return watermark;
    }

    void push() {
        outputs.push();
    }
}
