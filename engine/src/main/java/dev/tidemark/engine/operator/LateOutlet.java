package dev.tidemark.engine.operator;

import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.job.LateRecordLog;
import dev.tidemark.function.OutputTag;
import dev.tidemark.metrics.Counter;
import org.jspecify.annotations.Nullable;

/** Where an operator puts late records: always into the job's count, and into a side output. */
public final class LateOutlet {
    private final Outputs outputs;
    private final @Nullable OutputTag<?> tag;
    private final LateRecordLog log;
    private final Counter dropped;
    private final int subtask;

    public LateOutlet(
            OperatorContext context,
            Outputs outputs,
            FunctionHost host,
            @Nullable OutputTag<?> tag) {
        this.outputs = outputs;
        this.tag = tag;
        this.subtask = context.subtask();
        this.dropped = host.droppedRecords();
        this.log =
                context.job()
                        .totals()
                        .lateRecordsOf(context.node(), tag != null && outputs.isRead(tag));
    }

    /**
     * Takes a late record.
     *
     * @param lateFrom the first watermark at which it would have missed something
     */
    public void report(Object record, long time, long lateFrom, long watermark) {
        log.add(
                subtask,
                record,
                time,
                Saturating.minus(watermark, time),
                Saturating.plus(Math.max(0, Saturating.minus(watermark, lateFrom)), 1));
        if (tag != null) {
            outputs.collect(tag, record, Kind.RECORD, time);
        } else {
            dropped.inc();
        }
    }
}
