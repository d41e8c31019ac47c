package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.Collector;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.function.TimerService;
import dev.tidemark.internal.flink.host.EndlessTimers;
import dev.tidemark.internal.flink.host.FunctionHost;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.host.WatermarkFloor;
import dev.tidemark.internal.flink.value.StableKey;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.streaming.api.operators.AbstractUdfStreamOperator;
import org.apache.flink.streaming.api.operators.InternalTimer;
import org.apache.flink.streaming.api.operators.InternalTimerService;
import org.apache.flink.streaming.api.operators.Triggerable;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/** What the operators that call a user's function share: outputs, timestamps and timers. */
@SuppressWarnings("NullAway.Init") // Flink opens an operator before it gets records.
abstract class HostOperator extends AbstractUdfStreamOperator<Object, FunctionHost>
        implements TimerService, Triggerable<Object, VoidNamespace> {
    private static final long serialVersionUID = 1L;

    private transient StreamRecord<Object> outgoing;
    private transient @Nullable InternalTimerService<VoidNamespace> timers;
    private transient @Nullable WatermarkFloor floor;
    private transient EndlessTimers endless;
    private transient long watermark;
    private transient long time;
    private transient boolean hasTime;
    private transient boolean stampsResults;
    private transient TimeDomain domain;

    HostOperator(Setup setup) {
        super(new FunctionHost(setup));
    }

    /** Where a subclass adopts its functions, before they are opened. */
    void onSetUp() throws Exception {}

    void onTimer(long timestamp) throws Exception {}

    @Override
    public void initializeState(StateInitializationContext context) throws Exception {
        outgoing = new StreamRecord<>(null);
        watermark = Long.MIN_VALUE;
        super.initializeState(context);
        floor =
                getKeyedStateBackend() == null
                        ? null
                        : new WatermarkFloor(context.getOperatorStateStore());
        onSetUp();
    }

    @Override
    public void open() throws Exception {
        if (floor != null) {
            timers = getInternalTimerService("timers", VoidNamespaceSerializer.INSTANCE, this);
            endless = new EndlessTimers(userFunction.setup().name(), timers);
        }
        super.open();
        onOpen();
        if (floor != null) {
            processWatermark(floor.restored());
        }
    }

    void onOpen() throws Exception {}

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        super.snapshotState(context);
        if (floor != null) {
            floor.save();
        }
    }

    @Override
    public void processWatermark(org.apache.flink.streaming.api.watermark.Watermark mark)
            throws Exception {
        if (floor == null || floor.raiseTo(mark)) {
            watermark = mark.getTimestamp();
            onWatermark();
            super.processWatermark(mark);
        }
    }

    void onWatermark() throws Exception {}

    /** Makes a record the one whose timestamp results get. */
    final Object enter(StreamRecord<Object> record) {
        time = record.getTimestamp();
        hasTime = record.hasTimestamp();
        stampsResults = hasTime;
        return record.getValue();
    }

    @Override
    public final void onEventTime(InternalTimer<Object, VoidNamespace> timer) throws Exception {
        endless.onTimer(timer.getKey());
        fire(timer.getTimestamp(), TimeDomain.EVENT_TIME);
    }

    @Override
    public final void onProcessingTime(InternalTimer<Object, VoidNamespace> timer)
            throws Exception {
        fire(timer.getTimestamp(), TimeDomain.PROCESSING_TIME);
    }

    private void fire(long timestamp, TimeDomain timerDomain) throws Exception {
        time = timestamp;
        hasTime = true;
        domain = timerDomain;
        stampsResults = timerDomain == TimeDomain.EVENT_TIME;
        onTimer(timestamp);
    }

    final @Nullable Long currentTimestamp() {
        return hasTime ? time : null;
    }

    final Object usersKey() {
        return StableKey.unwrap(getCurrentKey());
    }

    final TimeDomain currentDomain() {
        return domain;
    }

    /** A collector for the user, who must not be able to close the operator. */
    final Collector<Object> results() {
        return new Collector<>() {
            @Override
            public void collect(Object record) {
                emit(record);
            }

            @Override
            public void close() {}
        };
    }

    final void emit(Object record) {
        if (stampsResults) {
            outgoing.replace(record, time);
        } else {
            outgoing.replace(record).eraseTimestamp();
        }
        output.collect(outgoing);
    }

    final void sideOutput(OutputTag<?> tag, Object record) {
        output.collect(userFunction.tag(tag.getId()), outgoing.replace(record, time));
    }

    @Override
    public final long currentProcessingTime() {
        return getProcessingTimeService().getCurrentProcessingTime();
    }

    @Override
    public final long currentWatermark() {
        return watermark;
    }

    @Override
    public final void registerProcessingTimeTimer(long at) {
        timers(UNSUPPORTED_REGISTER_TIMER_MSG)
                .registerProcessingTimeTimer(VoidNamespace.INSTANCE, at);
    }

    @Override
    public final void registerEventTimeTimer(long at) {
        timers(UNSUPPORTED_REGISTER_TIMER_MSG).registerEventTimeTimer(VoidNamespace.INSTANCE, at);
    }

    @Override
    public final void deleteProcessingTimeTimer(long at) {
        timers(UNSUPPORTED_DELETE_TIMER_MSG).deleteProcessingTimeTimer(VoidNamespace.INSTANCE, at);
    }

    @Override
    public final void deleteEventTimeTimer(long at) {
        timers(UNSUPPORTED_DELETE_TIMER_MSG).deleteEventTimeTimer(VoidNamespace.INSTANCE, at);
    }

    private InternalTimerService<VoidNamespace> timers(String refusal) {
        if (timers == null) {
            throw new UnsupportedOperationException(refusal);
        }
        return timers;
    }
}
