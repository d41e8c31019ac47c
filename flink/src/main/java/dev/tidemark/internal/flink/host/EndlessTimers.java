package dev.tidemark.internal.flink.host;

import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.streaming.api.operators.InternalTimerService;
import org.apache.flink.streaming.api.operators.InternalTimerServiceImpl;

/** Ends a job whose timers go on setting others after its input has ended. */
public final class EndlessTimers {
    private static final long FIRED_AFTER_END = 1_000_000;
    private static final long FIRED_AFTER_END_PER_PENDING = 100;

    private final String operator;
    private final InternalTimerService<?> timers;
    private long allowance = -1;

    public EndlessTimers(String operator, InternalTimerService<?> timers) {
        this.operator = operator;
        this.timers = timers;
    }

    /** Notes that an event-time timer fires. */
    public void onTimer(Object key) {
        if (timers.currentWatermark() < Long.MAX_VALUE) {
            return;
        }
        if (allowance < 0) {
            long pending =
                    timers instanceof InternalTimerServiceImpl<?, ?> queue
                            ? queue.numEventTimeTimers()
                            : 0;
            allowance = FIRED_AFTER_END + FIRED_AFTER_END_PER_PENDING * pending;
        }
        if (--allowance == 0) {
            throw new SuppressRestartsException(
                    new IllegalStateException(
                            "The input has ended, but the timers of '"
                                    + operator
                                    + "' keep setting further timers, the last of them for the key '"
                                    + key
                                    + "'. They were stopped after more than "
                                    + FIRED_AFTER_END
                                    + ". Set no new timer once currentWatermark() is Long.MAX_VALUE."));
        }
    }
}
