package dev.tidemark.flink;

import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.merge.QuietAdvance;
import dev.tidemark.time.merge.QuietInput;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Quiet advance for the generators of one subtask. Flink calls them all on each tick, and never
 * says which partitions there are. So a tick is over when a generator is called again, and a
 * partition has ended when its generator no longer is.
 */
final class SubtaskSilence {
    private final QuietInput input = new QuietInput(0);
    private final QuietAdvance advance;

    /** A clock that runs only while all partitions' do, and so not while one is held up. */
    private long nowNanos;

    private Tick tick = new Tick();
    private long reached = Long.MIN_VALUE;

    SubtaskSilence(Duration wait) {
        advance = new QuietAdvance(TimeUnit.NANOSECONDS.convert(wait), List.of(input));
    }

    Member join(RelativeClock activity) {
        return new Member(activity);
    }

    private void conclude() {
        nowNanos += tick.lengthNanos;
        if (tick.hadRecords) {
            input.onRecords(nowNanos);
        }
        boolean anyActive = tick.leastActive < Long.MAX_VALUE;
        input.reportReadUp(nowNanos, anyActive ? tick.leastActive : tick.largestIdle, !anyActive);
        reached = advance.watermark();
        tick = new Tick();
    }

    /** What the generators have said on one tick. */
    private static final class Tick {
        long lengthNanos = Long.MAX_VALUE;
        boolean hadRecords;
        long leastActive = Long.MAX_VALUE;
        long largestIdle = Long.MIN_VALUE;
    }

    /** One generator's part. */
    final class Member {
        private final RelativeClock activity;
        private long calledAtNanos;
        private Tick calledOn = new Tick();

        private Member(RelativeClock activity) {
            this.activity = activity;
            calledAtNanos = activity.relativeTimeNanos();
        }

        /**
         * Returns how far silence had moved time by the previous tick, or {@code Long.MIN_VALUE}.
         */
        long onTick(boolean hadRecords, long watermark, boolean idle) {
            if (calledOn == tick) {
                conclude();
            }
            calledOn = tick;
            long now = activity.relativeTimeNanos();
            tick.lengthNanos = Math.min(tick.lengthNanos, now - calledAtNanos);
            calledAtNanos = now;
            tick.hadRecords |= hadRecords;
            if (idle) {
                tick.largestIdle = Math.max(tick.largestIdle, watermark);
            } else if (watermark > Long.MIN_VALUE) {
                tick.leastActive = Math.min(tick.leastActive, watermark);
            }
            return reached;
        }
    }
}
