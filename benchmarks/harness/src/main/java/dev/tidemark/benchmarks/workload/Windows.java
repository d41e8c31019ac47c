package dev.tidemark.benchmarks.workload;

/** The windows of the jobs. */
public enum Windows {
    TUMBLING(10_000, 10_000),
    TUMBLING_1S(1_000, 1_000),
    SLIDING(60_000, 2_000),
    SLIDING_300(600_000, 2_000),
    SESSIONS(300, 0),
    NEXMARK_SLIDING(10_000, 2_000),
    NEXMARK_SESSIONS(10_000, 0);

    private final long sizeMillis;
    private final long slideMillis;

    Windows(long sizeMillis, long slideMillis) {
        this.sizeMillis = sizeMillis;
        this.slideMillis = slideMillis;
    }

    /** The length of a window, or the gap that ends a session. */
    public long sizeMillis() {
        return sizeMillis;
    }

    public long slideMillis() {
        return slideMillis;
    }

    public boolean areSessions() {
        return slideMillis == 0;
    }

    /** The number of windows that each event is in. */
    public long overlap() {
        return areSessions() ? 1 : sizeMillis / slideMillis;
    }
}
