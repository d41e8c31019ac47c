package dev.tidemark.internal.flink.source;

/** Calls an operator at an interval, each time counted from the end of the call before. */
final class Ticks {
    private Ticks() {}

    @SuppressWarnings("FutureReturnValueIgnored") // A timer's failure fails the task.
    static void start(
            org.apache.flink.api.common.operators.ProcessingTimeService timers,
            long intervalMillis,
            Runnable tick) {
        long now = timers.getCurrentProcessingTime();
        if (intervalMillis > 0 && intervalMillis < Long.MAX_VALUE - now) {
            timers.registerTimer(
                    now + intervalMillis,
                    time -> {
                        tick.run();
                        start(timers, intervalMillis, tick);
                    });
        }
    }
}
