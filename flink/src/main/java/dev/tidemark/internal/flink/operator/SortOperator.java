package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.OutputTag;
import dev.tidemark.internal.flink.host.LateLog;
import dev.tidemark.internal.flink.host.Setup;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeutils.base.LongSerializer;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/** Holds each record under its key and timestamp until a timer for that time releases it. */
@SuppressWarnings("NullAway.Init")
public final class SortOperator extends HostOperator
        implements OneInputStreamOperator<Object, Object> {
    private static final long serialVersionUID = 1L;

    private final @Nullable OutputTag<?> lateTag;
    private transient ListStateDescriptor<Object> waiting;
    private transient LateLog late;
    private transient org.apache.flink.metrics.Counter dropped;

    public SortOperator(Setup setup, @Nullable OutputTag<?> lateTag) {
        super(setup);
        // A plain tag, since the user's may be a class of the job.
        this.lateTag = lateTag == null ? null : new OutputTag<>(lateTag.getId());
    }

    @Override
    void onSetUp() throws Exception {
        waiting = new ListStateDescriptor<>("waiting", userFunction.setup().type().serializer());
        late = new LateLog(userFunction, getOperatorStateBackend());
        dropped = getMetricGroup().counter("numLateRecordsDropped");
    }

    @Override
    public void processElement(StreamRecord<Object> record) throws Exception {
        long time = Timestamps.require(record, "sortByEventTime()");
        if (time > currentWatermark()) {
            waitingFor(time).add(record.getValue());
            registerEventTimeTimer(time);
            return;
        }
        late.add(time, time, currentWatermark());
        if (lateTag != null) {
            sideOutput(lateTag, enter(record));
        } else {
            dropped.inc();
        }
    }

    @Override
    void onTimer(long time) throws Exception {
        ListState<Object> due = waitingFor(time);
        for (Object record : due.get()) {
            emit(record);
        }
        due.clear();
    }

    private ListState<Object> waitingFor(long time) throws Exception {
        return getPartitionedState(time, LongSerializer.INSTANCE, waiting);
    }
}
