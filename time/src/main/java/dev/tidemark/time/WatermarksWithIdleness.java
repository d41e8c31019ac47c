package dev.tidemark.time;

import java.time.Duration;
import java.util.Objects;

/**
 * Wraps a generator and marks its input idle when no record has come for a while, so that a silent
 * input does not hold back the others.
 *
 * <p>Records cost no clock read. Silence is measured from the first call of {@link #onPeriodicEmit}
 * that finds no new record, so it is noticed up to two auto-watermark intervals after the timeout.
 * While the input is idle, the wrapped generator is not asked for watermarks.
 *
 * @param <T> the type of the records
 */
public class WatermarksWithIdleness<T> implements WatermarkGenerator<T> {

    private enum State {
        /** Nothing has come yet, or a record came before the previous tick. */
        ACTIVE,
        /** A record has come since the previous tick. */
        RECORD_SEEN,
        /** The timeout is running. */
        QUIET,
        IDLE
    }

    private final WatermarkGenerator<T> generator;
    private final long timeoutNanos;
    private final RelativeClock clock;

    private State state = State.ACTIVE;
    private long quietSinceNanos;

    /**
     * Measures silence on the system's clock, which also runs while the input is blocked. In a job,
     * prefer {@link WatermarkStrategy#withIdleness}.
     *
     * @throws IllegalArgumentException unless the timeout is positive
     */
    public WatermarksWithIdleness(WatermarkGenerator<T> watermarks, Duration idleTimeout) {
        this(watermarks, idleTimeout, SystemClock.getInstance());
    }

    /**
     * Measures silence on the given clock.
     *
     * @throws IllegalArgumentException unless the timeout is positive
     */
    public WatermarksWithIdleness(
            WatermarkGenerator<T> watermarks, Duration idleTimeout, RelativeClock clock) {
        this.generator = Objects.requireNonNull(watermarks, "The watermark generator is null.");
        this.timeoutNanos = Durations.nanos(Durations.positive(idleTimeout, "idleTimeout"));
        this.clock = Objects.requireNonNull(clock, "The clock is null.");
    }

    final long timeoutNanos() {
        return timeoutNanos;
    }

    final WatermarkGenerator<T> wrapped() {
        return generator;
    }

    @Override
    public void onEvent(T event, long eventTimestamp, WatermarkOutput output) {
        generator.onEvent(event, eventTimestamp, output);
        // An enum store has a garbage collector's barrier, which most records can be spared.
        if (state != State.RECORD_SEEN) {
            state = State.RECORD_SEEN;
        }
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput output) {
        if (state == State.RECORD_SEEN) {
            state = State.ACTIVE;
        } else if (state == State.ACTIVE) {
            state = State.QUIET;
            quietSinceNanos = clock.relativeTimeNanos();
        } else if (state == State.QUIET
                && clock.relativeTimeNanos() - quietSinceNanos > timeoutNanos) {
            state = State.IDLE;
            output.markIdle();
        }
        if (state != State.IDLE) {
            generator.onPeriodicEmit(output);
        }
    }
}
