package dev.tidemark.engine.task;

import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.Rank;
import dev.tidemark.engine.flow.ReuseGuard;
import dev.tidemark.engine.measure.Vitals;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.operator.Outputs;
import dev.tidemark.function.OutputTag;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.merge.TimeListener;

/** What one reader emits: records to its main and side outputs, and its time to all of them. */
final class PartitionOutputs implements TimeListener {
    private final OperatorContext context;
    private final boolean ranksPartitions;
    private final Outputs outputs;
    private final Output main;
    private final ReuseGuard guard;
    private long watermark = Long.MIN_VALUE;
    private long withheld = Long.MIN_VALUE;
    private boolean withholding;
    private boolean idle;

    /** Indexes of partitions. After a watermark the stream is taken to come from the first. */
    private int origin;

    private int announcedOrigin;

    PartitionOutputs(OperatorContext context) {
        this.context = context;
        ranksPartitions = context.ranked() && context.job().ranksPartitions();
        Vitals vitals = context.job().board().newVitals(context.node());
        context.job().board().post(context.node(), context.subtask(), false, vitals);
        outputs = new Outputs(context, vitals);
        main = outputs.main();
        guard = new ReuseGuard(context.objectReuse());
    }

    void emit(Object record, long timestamp) {
        announceOrigin();
        main.emit(Kind.RECORD, guard.own(record), timestamp);
    }

    boolean emitAside(OutputTag<?> tag, Object record) {
        announceOrigin();
        outputs.collect(tag, record, Kind.RECORD, TimestampAssigner.NO_TIMESTAMP);
        return outputs.isRead(tag);
    }

    /** Sets the partition that the next records come from, by its index. */
    void setOrigin(int partition) {
        origin = ranksPartitions ? partition : 0;
    }

    /** Ranks only rise between watermarks, so a partition that is out of turn shares the last. */
    void announceOrigin() {
        if (origin > announcedOrigin) {
            announcedOrigin = origin;
            Rank rank = Rank.ofOrigin(context.node().id(), origin, context.job().epoch());
            outputs.signal(Kind.RANK, rank, 0);
        }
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
        announcedOrigin = 0;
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
