package dev.tidemark.benchmarks.workload;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a job computes. */
public enum Task {
    TUMBLING(Windows.TUMBLING, 2_500_000),
    TUMBLING_1S(Windows.TUMBLING_1S, 500_000),
    SLIDING(Windows.SLIDING, 250_000),
    SLIDING_300(Windows.SLIDING_300, 100_000),
    SESSIONS(Windows.SESSIONS, 500_000),

    /**
     * Each event adds its value to its key's state and sets a timer. Each timer emits the state
     * plus 1 and resets it, so the sum of all results counts both the values and the timers.
     */
    TIMERS(null, 1_000_000),

    /** Pairs events of even value with those of odd value nearby, and emits both values' sum. */
    JOIN(null, 500_000),

    /** Nexmark's hot items: in each window, the auction with the most bids. */
    Q5(Windows.NEXMARK_SLIDING, 1_000_000),

    /** Nexmark's highest bid of each window. */
    Q7(Windows.TUMBLING, 1_000_000),

    /** Nexmark's new users: those who sign up and open an auction in one window. */
    Q8(Windows.TUMBLING, 500_000),

    /** Nexmark's user sessions: the number of bids in each. */
    Q11(Windows.NEXMARK_SESSIONS, 1_000_000);

    /** How long after its event a timer is due. */
    public static final long TIMER_MILLIS = 1_000;

    /** How far apart the events of a pair may be. An event has one partner on average. */
    public static final long JOIN_MILLIS = 100;

    private final @Nullable Windows windows;
    private final long commonEvents;

    Task(@Nullable Windows windows, long commonEvents) {
        this.windows = windows;
        this.commonEvents = commonEvents;
    }

    public Windows windows() {
        return Objects.requireNonNull(windows, "This task has no windows.");
    }

    /** The length of the input on which all engines must agree. The slowest takes seconds. */
    public long commonEvents() {
        return commonEvents;
    }

    public boolean isNexmark() {
        return this == Q5 || this == Q7 || this == Q8 || this == Q11;
    }

    public Job with(Variant... variants) {
        return new Job(this, Set.of(variants), 0);
    }
}
