package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.host.FunctionHost;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.host.Totals;
import org.apache.flink.streaming.api.operators.AbstractUdfStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;

/** Follows a {@link PartitionedSource}, and does for it what Flink's sources cannot. */
@SuppressWarnings("NullAway.Init")
public final class OutletOperator extends AbstractUdfStreamOperator<Object, FunctionHost>
        implements OneInputStreamOperator<Object, Object> {
    private static final long serialVersionUID = 1L;

    private transient TimeOutput time;

    public OutletOperator(Setup setup) {
        super(new FunctionHost(setup));
    }

    @Override
    public void open() throws Exception {
        super.open();
        time = new TimeOutput(output);
    }

    @Override
    public void processElement(StreamRecord<Object> record) {
        if (record.getValue() instanceof Messages.Aside aside) {
            output.collect(userFunction.tag(aside.tag()), record.replace(aside.value()));
        } else if (record.getValue() instanceof Messages.TooFarAhead jumps) {
            Totals.recordsTooFarAhead(userFunction.context()).add(jumps.change());
        } else {
            output.collect(record);
        }
    }

    @Override
    public void processWatermark(Watermark mark) {
        time.raiseTo(mark.getTimestamp());
    }

    @Override
    public void processWatermarkStatus(WatermarkStatus status) {
        if (status.isIdle()) {
            time.markIdle();
        } else {
            time.markActive();
        }
    }

    /** Flink drops the final watermark of a source that is idle. */
    @Override
    public void finish() {
        time.raiseTo(Long.MAX_VALUE);
    }
}
