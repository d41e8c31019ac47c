package dev.tidemark.benchmarks.workload;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The jobs whose throughput is measured, all on the same events. */
public enum Job {
    TUMBLING(Windows.TUMBLING, false, 2_500_000),
    TUMBLING_CHECKPOINTED(Windows.TUMBLING, false, 2_500_000),
    SLIDING(Windows.SLIDING, false, 250_000),
    SESSIONS(Windows.SESSIONS, false, 500_000),
    TUMBLING_COMBINABLE(Windows.TUMBLING, true, 2_500_000),
    SLIDING_COMBINABLE(Windows.SLIDING, true, 1_000_000),

    /**
     * Each event adds its value to its key's state and sets a timer. Each timer emits the state
     * plus 1 and resets it, so the sum of all results counts both the values and the timers.
     */
    TIMERS(null, false, 1_000_000),

    /** Pairs events of even value with those of odd value nearby, and emits both values' sum. */
    INTERVAL_JOIN(null, false, 500_000);

    /** How long after its event a timer is due. */
    public static final long TIMER_MILLIS = 1_000;

    /** How far apart the events of a pair may be. An event has one partner on average. */
    public static final long JOIN_MILLIS = 100;

    private final @Nullable Windows windows;
    private final boolean combinable;
    private final long commonEvents;

    Job(@Nullable Windows windows, boolean combinable, long commonEvents) {
        this.windows = windows;
        this.combinable = combinable;
        this.commonEvents = commonEvents;
    }

    /** The windows of a job that sums by key and window. */
    public Windows windows() {
        return Objects.requireNonNull(windows, "This job has no windows.");
    }

    /** Whether Tidemark's function has the mark. Flink has none, and Jet always combines. */
    public boolean combinable() {
        return combinable;
    }

    /** The length of the input on which all engines must agree. The slowest takes seconds. */
    public long commonEvents() {
        return commonEvents;
    }
}
