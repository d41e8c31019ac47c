package dev.tidemark.testkit;

import dev.tidemark.time.ManualClock;
import java.util.concurrent.TimeUnit;

/**
 * Moves the clock from alarm to alarm. A day has 432,000 ticks, so those that are known to have no
 * effect are left out. Ticks resume only at a time when one was due anyway, and so keep their beat.
 */
final class Timekeeper {

    /** The last millisecond that a {@link ManualClock} can show. */
    static final long LAST_MILLIS = TimeUnit.NANOSECONDS.toMillis(Long.MAX_VALUE);

    /** The most ticks that one move may have to run: 115 days at the default interval. */
    private static final long MOST_TICKS = 50_000_000;

    /** How many ticks a move gets for the need for them to pass, as it does when inputs go idle. */
    private static final long TICKS_ON_TRIAL = 1_000_000;

    private final ManualClock clock;
    private final SteppedScheduler scheduler;
    private final TestHarness harness;
    private final long firstMillis;
    private final long tickMillis;

    Timekeeper(
            ManualClock clock, SteppedScheduler scheduler, TestHarness harness, long tickMillis) {
        this.clock = clock;
        this.scheduler = scheduler;
        this.harness = harness;
        this.firstMillis = clock.absoluteTimeMillis();
        this.tickMillis = Math.max(1, tickMillis);
    }

    static void requireReachable(long now, long target) {
        if (target < now || target > LAST_MILLIS) {
            throw new IllegalArgumentException(
                    "The clock shows "
                            + now
                            + " and cannot move to "
                            + target
                            + ". It only moves forward, up to the year 2262.");
        }
    }

    long now() {
        return clock.absoluteTimeMillis();
    }

    /** Moves the clock, and calls {@code settle} at each stop. */
    void advanceTo(long target, Runnable settle) {
        requireReachable(now(), target);
        long trialFrom = now();
        while (now() < target) {
            if (tickAtOrBefore(target) > now() && !harness.needsTicks()) {
                skipTicksUntil(tickAtOrBefore(target), settle);
            } else {
                requireFewTicks(trialFrom, target);
                moveToNextAlarm(target);
            }
            settle.run();
        }
        if (harness.advancesQuietly()) {
            // In one round every input says that it is still silent, and in the next all know it.
            for (int round = 0; round < 2; round++) {
                scheduler.wakeAll();
                settle.run();
            }
        }
    }

    /** Stops at a tick that has not run yet: the given one, or the first that is needed. */
    private void skipTicksUntil(long lastTick, Runnable settle) {
        harness.setSkippingTicks(true);
        try {
            long resumeAt = lastTick;
            for (moveToNextAlarm(resumeAt); now() < resumeAt; moveToNextAlarm(resumeAt)) {
                settle.run();
                if (harness.needsTicks()) {
                    resumeAt = tickAtOrBefore(now()) + tickMillis;
                }
            }
        } finally {
            harness.setSkippingTicks(false);
            scheduler.wakeAll();
        }
    }

    private void moveToNextAlarm(long latest) {
        long next = Math.max(now(), Math.min(latest, scheduler.nextAlarm()));
        clock.advanceTime(next - now(), TimeUnit.MILLISECONDS);
    }

    private long tickAtOrBefore(long time) {
        return time - (time - firstMillis) % tickMillis;
    }

    private void requireFewTicks(long from, long target) {
        if ((now() - from) / tickMillis > TICKS_ON_TRIAL
                && (target - now()) / tickMillis > MOST_TICKS) {
            throw new IllegalArgumentException(
                    "The clock stopped at "
                            + now()
                            + " on its way to "
                            + target
                            + ". The job may need each of the "
                            + (target - now()) / tickMillis
                            + " ticks that are left, which would take too long. Start nearer with startClockAt, or raise the auto-watermark interval.");
        }
    }
}
