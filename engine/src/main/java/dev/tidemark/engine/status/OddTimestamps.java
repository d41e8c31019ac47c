package dev.tidemark.engine.status;

import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.SecondsWarning;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.status.Cause;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds timestamps that cannot be what was meant, among those that a waiting operator gets. */
final class OddTimestamps {
    /** More than clocks are usually out by. */
    private static final long SKEW_MILLIS = TimeUnit.MINUTES.toMillis(10);

    /** More than a wrong time zone explains. */
    private static final long FAR_AHEAD_MILLIS = TimeUnit.DAYS.toMillis(1);

    /** A clock before 2001 is a test's, and says nothing about timestamps. */
    private static final long FIRST_REAL_CLOCK = 1_000_000_000_000L;

    private static final long MICROS_PER_MILLI = 1_000;

    private OddTimestamps() {}

    static @Nullable Verdict seconds(Wait wait) {
        Survey survey = wait.survey;
        for (Station maker : wait.trace.makers) {
            if (maker.hasTimestamps()
                    && SecondsWarning.looksLikeSeconds(maker.earliest, survey.nowMillis)
                    && SecondsWarning.looksLikeSeconds(maker.newest, survey.nowMillis)) {
                long since = Math.min(wait.station.waitingSinceNanos(), survey.nowNanos);
                return new Verdict(
                        Cause.SECONDS_AS_MILLISECONDS,
                        wait.canStall()
                                && wait.station.recordsOut() == 0
                                && survey.millisSince(since) >= Wait.PATIENCE_MILLIS,
                        maker.id(),
                        Optional.empty(),
                        survey.instantOf(since),
                        SecondsWarning.describe(maker.node, maker.newest),
                        SecondsWarning.REMEDY);
            }
        }
        return null;
    }

    /**
     * Generated data may run ahead of the clock and do no harm. So this is a stall only once
     * records that lie far behind the watermark are coming late.
     */
    static @Nullable Verdict future(Wait wait) {
        Survey survey = wait.survey;
        Origin leader = wait.holder;
        for (Origin input : wait.inputs) {
            leader = input.watermark() > leader.watermark() ? input : leader;
        }
        Station maker = survey.stationOf(leader);
        long ahead = Saturating.minus(leader.watermark(), survey.nowMillis);
        long late = wait.station.lateRecords;
        boolean harmful =
                late > 0
                        && maker.hasTimestamps()
                        && Saturating.minus(wait.watermark, survey.nowMillis) > SKEW_MILLIS
                        && Saturating.minus(wait.watermark, maker.recent) > SKEW_MILLIS;
        if (!harmful && (ahead <= FAR_AHEAD_MILLIS || survey.nowMillis < FIRST_REAL_CLOCK)) {
            return null;
        }
        boolean finerUnit =
                survey.nowMillis >= FIRST_REAL_CLOCK
                        && maker.earliest / MICROS_PER_MILLI >= FIRST_REAL_CLOCK;
        return new Verdict(
                Cause.TIMESTAMP_FROM_THE_FUTURE,
                harmful && wait.stuckMillis() >= Wait.PATIENCE_MILLIS,
                maker.id(),
                Optional.of(survey.nameOf(leader)),
                survey.instantOf(wait.station.stuckSinceNanos()),
                "A timestamp from the future has moved the watermark of "
                        + survey.describe(leader)
                        + " to "
                        + Words.time(leader.watermark())
                        + ", "
                        + Words.span(ahead)
                        + " ahead of the clock. A watermark never goes back."
                        + (harmful
                                ? " "
                                        + wait.station.quotedName()
                                        + " has had "
                                        + Words.count(late, "late record")
                                        + ", and records from around "
                                        + Words.time(maker.recent)
                                        + " will all be late."
                                : ""),
                finerUnit
                        ? "The values may be microseconds or nanoseconds. Return milliseconds from"
                                + " withTimestampAssigner(...)."
                        : "Call withMaxJump(...) on the watermark strategy, so that one record"
                                + " cannot move time that far. Then start the job afresh, or from"
                                + " a savepoint before that record.");
    }
}
