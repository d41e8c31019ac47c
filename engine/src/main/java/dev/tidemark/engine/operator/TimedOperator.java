package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.state.Timer;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.function.TimerService;
import dev.tidemark.internal.Incurable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the operators of all process functions share: timestamps, side outputs and timers. */
abstract class TimedOperator extends ContextOperator implements TimerService {
    private final @Nullable Timers timers;

    private TimeDomain currentDomain = TimeDomain.EVENT_TIME;

    TimedOperator(OperatorContext context) {
        super(context);
        timers = context.node().keyed() ? new Timers(context, scope(), outputs, this::fire) : null;
    }

    /** Handles a timer of the current key. A function that cannot set one never gets here. */
    void onTimer(long time) throws Exception {}

    @Override
    final Object enter(Batch batch, int slot) {
        output.stamp(batch.kind(slot), batch.time(slot));
        return super.enter(batch, slot);
    }

    private void fire(Timer timer, TimeDomain domain) throws Exception {
        setCurrent(Kind.RECORD, timer.time());
        currentDomain = domain;
        if (domain == TimeDomain.EVENT_TIME) {
            output.stamp(Kind.RECORD, timer.time());
        } else {
            output.stamp(Kind.UNTIMED_RECORD, Long.MIN_VALUE);
        }
        onTimer(timer.time());
    }

    final TimeDomain currentDomain() {
        return currentDomain;
    }

    /** Unlike the main output, a side output is stamped even when its input has no timestamp. */
    final void sideOutput(OutputTag<?> tag, Object record) {
        outputs.collect(tag, record, Kind.RECORD, currentTime());
    }

    @Override
    protected final void onWatermark() throws Exception {
        if (timers != null) {
            timers.advanceTo(watermark());
        }
    }

    @Override
    protected void onSnapshot(Snapshot snapshot) throws Exception {
        if (timers != null) {
            timers.snapshot(snapshot);
        }
    }

    @Override
    protected void onRestore(Restored restored) throws Exception {
        if (timers != null) {
            timers.restore();
        }
    }

    @Override
    protected final long nextDeadline() {
        return timers == null ? NO_DEADLINE : timers.eventTime().earliest();
    }

    @Override
    protected final long heldEntries() {
        return timers == null ? 0 : timers.size();
    }

    @Override
    protected final boolean hasRoughDeadline() {
        return timers != null && timers.eventTime().isRough();
    }

    @Override
    protected final void sharpenDeadline() {
        Objects.requireNonNull(timers).eventTime().compact();
    }

    @Override
    protected final long onClock() throws Exception {
        return timers == null ? NO_DEADLINE : timers.pollClock();
    }

    @Override
    public final void registerProcessingTimeTimer(long time) {
        timers(UNSUPPORTED_REGISTER_TIMER_MSG).register(TimeDomain.PROCESSING_TIME, time, null);
    }

    @Override
    public final void registerEventTimeTimer(long time) {
        timers(UNSUPPORTED_REGISTER_TIMER_MSG).register(TimeDomain.EVENT_TIME, time, null);
    }

    @Override
    public final void deleteProcessingTimeTimer(long time) {
        timers(UNSUPPORTED_DELETE_TIMER_MSG).delete(TimeDomain.PROCESSING_TIME, time, null);
    }

    @Override
    public final void deleteEventTimeTimer(long time) {
        timers(UNSUPPORTED_DELETE_TIMER_MSG).delete(TimeDomain.EVENT_TIME, time, null);
    }

    private Timers timers(String refusal) {
        if (timers == null) {
            throw Incurable.mark(new UnsupportedOperationException(refusal));
        }
        return timers;
    }
}
