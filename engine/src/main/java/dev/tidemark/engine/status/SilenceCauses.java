package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.status.Cause;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The causes of a wait in which an input delivers nothing. Each is null if it does not hold. */
final class SilenceCauses {
    private final Wait wait;
    private final Survey survey;
    private final Origin holder;
    private final Station maker;

    SilenceCauses(Wait wait) {
        this.wait = wait;
        this.survey = wait.survey;
        this.holder = wait.holder;
        this.maker = wait.maker;
    }

    @Nullable Verdict paused() {
        if (holder.pausedBy() == null) {
            return null;
        }
        Origin awaited = Pauses.awaitedBy(survey, holder);
        boolean stall =
                wait.isStuck()
                        && (holder.backlog().records() > 0 || wait.isOverdue())
                        && (awaited == null || isSilentForTooLong(awaited));
        return wait.verdict(
                Cause.PAUSED_BY_ALIGNMENT,
                stall,
                wait.heldBackBy()
                        + ", which watermark alignment has paused until "
                        + Pauses.describeAwaited(survey, holder)
                        + ".",
                Pauses.REMEDY);
    }

    /** A partition that may have records, and does not deliver them. */
    @Nullable Verdict unread() {
        long backlog = holder.backlog().records();
        if (holder.partition() == null || (backlog == 0 && !holder.awaitsTurn())) {
            return null;
        }
        boolean silent = survey.silenceMillis(holder) >= Wait.NOTICE_MILLIS;
        boolean othersAreRead =
                maker.origins.stream()
                        .anyMatch(
                                other ->
                                        other.subtask() == holder.subtask()
                                                && survey.silenceMillis(other)
                                                        < Wait.NOTICE_MILLIS);
        if (holder.awaitsTurn() && othersAreRead && (silent || holder.records() == 0)) {
            return wait.verdict(
                    Cause.CATCHING_UP,
                    false,
                    wait.heldBackBy() + ", which waits its turn while others are read.",
                    "");
        }
        if (!silent) {
            return null;
        }
        return wait.verdictOnSilence(
                Cause.PARTITION_UNREADABLE,
                wait.isStuck()
                        && survey.silenceMillis(holder) >= Wait.PATIENCE_MILLIS
                        && (backlog > 0 || wait.isOverdue()),
                wait.heldBackBy()
                        + ", which has delivered nothing for "
                        + Words.span(survey.silenceMillis(holder))
                        + (backlog > 0
                                ? " though it has " + Words.count(backlog, "unread record") + "."
                                : " and cannot tell whether records are waiting."),
                "Check that the source can be reached, and that no open transaction blocks it."
                        + " withIdleness(...) never passes over records that may be unread.");
    }

    @Nullable Verdict silent() {
        boolean neverDelivered = holder.records() == 0 && holder.watermark() == Long.MIN_VALUE;
        if (!neverDelivered && !holder.idle() && !wait.isSilent(holder, Wait.NOTICE_MILLIS)) {
            return null;
        }
        if (holder.idle() || !(neverDelivered || othersAreAhead())) {
            return allQuiet();
        }
        long timeout = idleTimeoutMillis(holder);
        String remedy;
        if (timeout > 0) {
            remedy =
                    "Time will go on without it after "
                            + Words.span(timeout)
                            + " of silence. To wait less, shorten withIdleness(...).";
        } else if (maker.hasStrategy()) {
            remedy =
                    "Declare idleness with withIdleness(...) on the watermark strategy, so that"
                            + " time goes on without a silent input."
                            + (holder.partition() == null
                                            && maker.subtasks.size() > 1
                                            && neverDelivered
                                    ? " Or call setParallelism(...), so that each subtask gets records."
                                    : "");
        } else {
            remedy =
                    "Have the source function declare idleness with markAsTemporarilyIdle() while"
                            + " it has nothing to read.";
        }
        return wait.verdictOnSilence(
                neverDelivered ? Cause.PARTITION_NEVER_DELIVERED : Cause.PARTITION_FELL_SILENT,
                wait.isStuck()
                        && (wait.isOverdue() || wait.blocksABackfill())
                        && isSilentForTooLong(holder),
                wait.heldBackBy()
                        + (neverDelivered
                                ? ", which has delivered nothing" + wait.inAll()
                                : ", which has been silent for "
                                        + Words.span(survey.silenceMillis(holder)))
                        + ".",
                remedy);
    }

    /** Whether doing without the holders would release something, now or soon. */
    private boolean othersAreAhead() {
        for (Origin input : wait.inputs) {
            if (input.watermark() > holder.watermark()
                    && (input.watermark() >= wait.needed
                            || input.backlog().records() > 0
                            || !wait.isSilent(input, Wait.NOTICE_MILLIS))) {
                return true;
            }
        }
        return false;
    }

    private Verdict allQuiet() {
        long advanceAfter = wait.quietAdvanceMillis();
        boolean allSilent =
                wait.inputs.stream()
                        .allMatch(
                                input -> wait.isSilent(input, Wait.PATIENCE_MILLIS + advanceAfter));
        String remedy;
        if (wait.frontier == Long.MIN_VALUE && maker.hasStrategy()) {
            remedy =
                    "Send another record: time can follow the clock only once there is a watermark."
                            + " With withMaxJump(...), a partition has none until its second record.";
        } else if (advanceAfter > 0) {
            remedy =
                    "Time will follow the clock after "
                            + Words.span(advanceAfter)
                            + " of quiet. To wait less, shorten withQuietAdvance(...).";
        } else if (maker.hasStrategy()) {
            remedy =
                    "Call withQuietAdvance(...) on the watermark strategy, so that time follows"
                            + " the clock while nothing comes. withIdleness(...) does not do that.";
        } else {
            remedy =
                    "Have the source function call emitWatermark(...) while it has nothing to read.";
        }
        return new Verdict(
                Cause.ALL_INPUT_QUIET,
                wait.isStuck() && wait.isOverdue() && allSilent,
                maker.id(),
                Optional.empty(),
                survey.instantOf(survey.nowNanos).minusMillis(wait.quietMillis()),
                wait.describe()
                        + " No input has delivered for "
                        + Words.span(wait.quietMillis())
                        + ", and it takes a later record to move the watermark.",
                remedy);
    }

    private boolean isSilentForTooLong(Origin origin) {
        long timeout = idleTimeoutMillis(origin);
        return wait.isSilent(origin, timeout + Wait.PATIENCE_MILLIS);
    }

    private static long idleTimeoutMillis(Origin origin) {
        return TimeUnit.NANOSECONDS.toMillis(origin.generator().idleTimeoutNanos());
    }
}
