package dev.tidemark.engine.task;

import dev.tidemark.time.RelativeClock;
import java.util.concurrent.TimeUnit;

/** Time that passes only while input could be read, so that being held up is not being idle. */
public final class ActivityClock implements RelativeClock {
    private final RelativeClock base;
    private long pausedNanos;
    private long pausedAt;
    private boolean paused;

    public ActivityClock(RelativeClock base) {
        this.base = base;
    }

    void setPaused(boolean pause) {
        if (pause == paused) {
            return;
        }
        paused = pause;
        if (pause) {
            pausedAt = base.relativeTimeNanos();
        } else {
            pausedNanos += base.relativeTimeNanos() - pausedAt;
        }
    }

    /** The length of all pauses that have ended. */
    long pausedNanos() {
        return pausedNanos;
    }

    @Override
    public long relativeTimeNanos() {
        return (paused ? pausedAt : base.relativeTimeNanos()) - pausedNanos;
    }

    @Override
    public long relativeTimeMillis() {
        return TimeUnit.NANOSECONDS.toMillis(relativeTimeNanos());
    }
}
