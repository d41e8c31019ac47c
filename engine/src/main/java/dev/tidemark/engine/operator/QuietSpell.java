package dev.tidemark.engine.operator;

import dev.tidemark.time.RelativeClock;

/** Tells when an operator has had no record for some seconds. */
final class QuietSpell {
    private static final long LENGTH_MILLIS = 5_000;

    private final RelativeClock clock;
    private long recordsAtStart = -1;
    private long sinceMillis;

    QuietSpell(RelativeClock clock) {
        this.clock = clock;
    }

    /**
     * The milliseconds until a spell is over, given the records so far. At zero the next begins.
     */
    long millisLeft(long records) {
        long now = clock.relativeTimeMillis();
        if (recordsAtStart != records) {
            recordsAtStart = records;
            sinceMillis = now;
        }
        long left = Math.max(0, sinceMillis + LENGTH_MILLIS - now);
        if (left == 0) {
            sinceMillis = now;
        }
        return left;
    }
}
