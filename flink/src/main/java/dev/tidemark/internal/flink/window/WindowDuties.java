package dev.tidemark.internal.flink.window;

import dev.tidemark.accumulator.LongCounter;
import dev.tidemark.internal.flink.host.EndlessTimers;
import dev.tidemark.internal.flink.host.LateLog;
import dev.tidemark.internal.flink.host.Totals;
import dev.tidemark.internal.flink.host.WatermarkFloor;
import dev.tidemark.window.Window;
import org.apache.flink.api.common.state.State;
import org.apache.flink.api.common.state.StateDescriptor;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.InternalTimerService;
import org.apache.flink.util.WrappingRuntimeException;

/** What we add to either of Flink's window operators: totals, limits and a saved watermark. */
final class WindowDuties {
    /** Of the states that are kept per window, by triggers and functions alike. */
    static final String STATE_PREFIX = "window.";

    final WatermarkFloor floor;

    /** RocksDB folds the window that is merged into after the others, and the heap before. */
    final boolean foldsTargetLast;

    private final WindowHost host;
    private final AbstractStreamOperator<Object> operator;
    private final TypeSerializer<HostedWindow> windows;
    private final InternalTimerService<HostedWindow> timers;
    private final EndlessTimers endless;
    private final LateLog late;

    WindowDuties(
            WindowHost host,
            AbstractStreamOperator<Object> operator,
            TypeSerializer<HostedWindow> windows,
            InternalTimerService<HostedWindow> timers)
            throws Exception {
        this.host = host;
        this.operator = operator;
        this.windows = windows;
        this.timers = timers;
        floor = new WatermarkFloor(operator.getOperatorStateBackend());
        foldsTargetLast =
                host.foldsOnArrival()
                        && !operator.getKeyedStateBackend()
                                .getBackendTypeIdentifier()
                                .equals("hashmap");
        endless = new EndlessTimers(host.setup().name(), timers);
        late = new LateLog(host, operator.getOperatorStateBackend());
    }

    /** Tells whether a record that no window took is late, and if so counts it. */
    boolean countIfLate(long timestamp) {
        if (!host.eventTime || expiryOf(timestamp) > floor.watermark()) {
            return false;
        }
        try {
            late.add(timestamp, expiryOf(host.firstMaxTimestamp), floor.watermark());
        } catch (Exception e) {
            throw new WrappingRuntimeException(e);
        }
        return true;
    }

    private long expiryOf(long time) {
        return Math.min(time, Long.MAX_VALUE - host.allowedLateness) + host.allowedLateness;
    }

    void onEventTimer(long time, HostedWindow window) {
        // A chain of timers within a window ends with the window.
        if (!window.isSpan || time > window.maxTimestamp()) {
            endless.onTimer(operator.getCurrentKey());
        }
    }

    State windowState(Window window, StateDescriptor<?, ?> descriptor) throws Exception {
        if (host.merges) {
            throw new UnsupportedOperationException(
                    "Windows that merge have no windowState(). Use globalState(), or keep the data in the accumulator.");
        }
        return operator.getPartitionedState(new HostedWindow(window), windows, descriptor);
    }

    void onEndOfInput() throws Exception {
        if (!host.eventTime) {
            LongCounter unfired = Totals.unfiredWindows(host.context());
            timers.forEachProcessingTimeTimer(
                    (window, time) -> unfired.add(time == window.maxTimestamp() ? 1L : 0L));
        }
    }
}
