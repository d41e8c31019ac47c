package dev.tidemark.engine.status;

import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.job.TimeControls;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.plan.Plan;
import dev.tidemark.status.Cause;
import dev.tidemark.time.merge.GeneratorTraits;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds the one cause of a wait. The rules are tried from the most certain to the least. */
final class WaitCauses {
    /** Some generators and source functions emit only every few minutes, on purpose. */
    private static final long RARE_WATERMARK_MILLIS = TimeUnit.MINUTES.toMillis(5);

    /** A producer's name is taken from a record, and may be of any length. */
    private static final int LONGEST_PRODUCER_NAME = 80;

    private final Wait wait;
    private final Survey survey;
    private final Origin holder;
    private final Station maker;

    private WaitCauses(Wait wait) {
        this.wait = wait;
        this.survey = wait.survey;
        this.holder = wait.holder;
        this.maker = survey.stationOf(holder);
    }

    /** Null if nothing waits and there is nothing to say about that. */
    static @Nullable Verdict of(Wait wait) {
        WaitCauses causes = new WaitCauses(wait);
        return wait.hasDeadline() ? causes.ofDeadline() : causes.ofEmptyOperator();
    }

    private @Nullable Verdict ofEmptyOperator() {
        if (wait.station.recordsIn() > 0 || (wait.watermark != Long.MIN_VALUE && !hasRecords())) {
            return null;
        }
        String text = wait.station.quotedName() + " has received no record";
        if (hasRecords()) {
            return finding(
                    Cause.ORDINARY_WAIT,
                    false,
                    text + ", though its input has delivered some: no step has passed one on yet.",
                    "");
        }
        return finding(
                Cause.ALL_INPUT_QUIET,
                false,
                text + ", because " + maker.quotedName() + " has delivered nothing" + inAll() + ".",
                "Check that the source reads the right place, and from the right position.");
    }

    private boolean hasRecords() {
        return wait.trace.makers.stream().anyMatch(station -> station.recordsOut() > 0);
    }

    private Verdict ofDeadline() {
        Verdict found = heldOnTheWay();
        found = found != null ? found : makesNoWatermarks();
        found = found != null ? found : paused();
        found = found != null ? found : boundExceedsSpan();
        found = found != null ? found : unread();
        found = found != null ? found : silent();
        found = found != null ? found : producerBehind();
        return found != null ? found : delivering();
    }

    /** An asynchronous function keeps a watermark until the calls before it have returned. */
    private @Nullable Verdict heldOnTheWay() {
        for (int id : wait.trace.nodes.stream().toArray()) {
            Station step = survey.stations.get(id);
            if (!step.makesTime()
                    && step.inputWatermark() >= wait.needed
                    && step.outputWatermark() < wait.needed
                    && wait.stuckMillis() >= Wait.NOTICE_MILLIS) {
                return new Verdict(
                        Cause.SLOW_FUNCTION,
                        wait.isStuck(),
                        id,
                        Optional.empty(),
                        survey.instantOf(wait.station.stuckSinceNanos()),
                        wait.describe()
                                + " Time is held back by "
                                + step.quotedName()
                                + ", which has not finished the records that came before"
                                + " watermark "
                                + Words.time(step.inputWatermark())
                                + ".",
                        "Give its calls a timeout, as the third argument of"
                                + " AsyncDataStream.orderedWait(...) or unorderedWait(...).");
            }
        }
        return null;
    }

    private @Nullable Verdict makesNoWatermarks() {
        if (holder.watermark() != Long.MIN_VALUE) {
            return null;
        }
        String atTheEnd = wait.inputWillEnd() ? " Results will come when the input ends." : "";
        boolean looksOverdue = wait.isOverdueFrom(wait.newest, wait.stuckMillis());
        if (holder.generator().makesNone() || (!maker.hasStrategy() && holder.records() > 0)) {
            return ofWait(
                    Cause.NO_WATERMARK_STRATEGY,
                    wait.isStuck() && (holder.generator().makesNone() || looksOverdue),
                    maker.quotedName()
                            + (maker.hasStrategy()
                                    ? " has a strategy that makes no watermarks."
                                    : " has emitted no watermark, and no strategy follows it.")
                            + atTheEnd,
                    (maker.hasStrategy()
                                    ? "Replace noWatermarks() with"
                                    : "Call assignTimestampsAndWatermarks(...) on it, with")
                            + " WatermarkStrategy.forBoundedOutOfOrderness(...).");
        }
        Plan plan = survey.job.plan();
        if (plan.config().getAutoWatermarkInterval() <= 0
                && !plan.repeatable()
                && holder.records() > 0) {
            return ofWait(
                    Cause.WATERMARK_INTERVAL_ZERO,
                    wait.isStuck() && (holder.generator().needsTicks() || looksOverdue),
                    "The auto-watermark interval is 0, so the strategy of "
                            + maker.quotedName()
                            + " is never asked for a watermark."
                            + atTheEnd,
                    "Call env.getConfig().setAutoWatermarkInterval(200), or leave it at that default.");
        }
        return null;
    }

    private @Nullable Verdict paused() {
        if (holder.pausedBy() == null) {
            return null;
        }
        Origin awaited = Pauses.awaitedBy(survey, holder);
        boolean stall =
                wait.isStuck()
                        && (holder.backlog().records() > 0 || wait.isOverdue())
                        && (awaited == null || isSilentForTooLong(awaited));
        return ofWait(
                Cause.PAUSED_BY_ALIGNMENT,
                stall,
                wait.heldBackBy()
                        + ", which watermark alignment has paused until "
                        + Pauses.describeAwaited(survey, holder)
                        + ".",
                Pauses.REMEDY);
    }

    /** After a restore, the earliest record of this attempt says nothing about the span. */
    private @Nullable Verdict boundExceedsSpan() {
        // What a producer holds back is no part of the bound.
        long frontier =
                wait.inputs.stream()
                        .mapToLong(WaitCauses::watermarkOfLeadingProducer)
                        .max()
                        .orElse(Long.MIN_VALUE);
        if (holder.watermark() == Long.MIN_VALUE
                || !maker.hasStrategy()
                || survey.job.epoch() > 0
                || wait.newest < wait.needed
                || Saturating.plus(frontier, 1) >= wait.earliest) {
            return null;
        }
        return ofWait(
                Cause.BOUND_EXCEEDS_DATA_SPAN,
                wait.isStuck()
                        && wait.isSilent(holder, Wait.PATIENCE_MILLIS + quietAdvanceMillis()),
                "The watermark of "
                        + maker.quotedName()
                        + " trails the newest record by "
                        + Words.span(Saturating.minus(wait.newest, frontier) - 1)
                        + ", but all records so far span only "
                        + Words.span(Saturating.minus(wait.newest, wait.earliest))
                        + ".",
                "Unless records really come that late, give forBoundedOutOfOrderness(...) a"
                        + " smaller bound. `tidemark profile` measures the one that the data needs.");
    }

    /** A partition that may have records, and does not deliver them. */
    private @Nullable Verdict unread() {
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
            return ofWait(
                    Cause.CATCHING_UP,
                    false,
                    wait.heldBackBy() + ", which waits its turn while others are read.",
                    "");
        }
        if (!silent) {
            return null;
        }
        return ofSilence(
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

    private @Nullable Verdict silent() {
        boolean neverDelivered = holder.records() == 0 && holder.watermark() == Long.MIN_VALUE;
        if (!neverDelivered && !holder.idle() && !wait.isSilent(holder, Wait.NOTICE_MILLIS)) {
            return null;
        }
        if (holder.idle() || !(neverDelivered || othersAreAhead())) {
            return allQuiet();
        }
        long timeout = TimeUnit.NANOSECONDS.toMillis(holder.generator().idleTimeoutNanos());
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
        return ofSilence(
                neverDelivered ? Cause.PARTITION_NEVER_DELIVERED : Cause.PARTITION_FELL_SILENT,
                wait.isStuck()
                        && (wait.isOverdue() || wait.blocksABackfill())
                        && isSilentForTooLong(holder),
                wait.heldBackBy()
                        + (neverDelivered
                                ? ", which has delivered nothing" + inAll()
                                : ", which has been silent for "
                                        + Words.span(survey.silenceMillis(holder)))
                        + ".",
                remedy);
    }

    /** About where an origin's watermark would be, if it waited for none of its producers. */
    private static long watermarkOfLeadingProducer(Origin origin) {
        GeneratorTraits.Producer slowest = origin.generator().slowestProducer();
        return slowest == null || origin.watermark() == Long.MIN_VALUE
                ? origin.watermark()
                : Saturating.plus(origin.watermark(), slowest.trailMillis());
    }

    /**
     * A producer's usual pace is not known, so it gets as long as a generator that emits rarely.
     */
    private @Nullable Verdict producerBehind() {
        GeneratorTraits.Producer slowest = holder.generator().slowestProducer();
        if (slowest == null
                || wait.stuckMillis() < Wait.NOTICE_MILLIS
                || slowest.trailMillis() == 0
                || watermarkOfLeadingProducer(holder) < wait.needed) {
            return null;
        }
        String name = slowest.name();
        return ofWait(
                Cause.PRODUCER_BEHIND,
                wait.isStuck()
                        && holder.backlog().records() <= 0
                        && wait.stuckMillis() >= RARE_WATERMARK_MILLIS,
                wait.heldBackBy()
                        + ", whose producer "
                        + Words.quoted(
                                name.length() > LONGEST_PRODUCER_NAME
                                        ? name.substring(0, LONGEST_PRODUCER_NAME) + "..."
                                        : name)
                        + " is "
                        + Words.span(slowest.trailMillis())
                        + " behind the newest record.",
                "Time will go on without it once it is "
                        + Words.span(slowest.forgetAfterMillis())
                        + " behind. To wait less, shorten the duration in withWatermarkPer(...).");
    }

    private String inAll() {
        long silence = survey.silenceMillis(holder);
        return silence < Wait.NOTICE_MILLIS ? " yet" : " in " + Words.span(silence);
    }

    private boolean isSilentForTooLong(Origin origin) {
        long timeout = TimeUnit.NANOSECONDS.toMillis(origin.generator().idleTimeoutNanos());
        return wait.isSilent(origin, timeout + Wait.PATIENCE_MILLIS);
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
        long advanceAfter = quietAdvanceMillis();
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

    private long quietAdvanceMillis() {
        Duration quiet = TimeControls.quietWaitOf(maker.node);
        return quiet == null
                ? 0
                : TimeUnit.NANOSECONDS.toMillis(TimeUnit.NANOSECONDS.convert(quiet));
    }

    private Verdict delivering() {
        long backlog = holder.backlog().records();
        long stuck = wait.stuckMillis();
        // One record since the watermark moved may merely have been out of order.
        long deliveredFor = stuck - survey.silenceMillis(holder);
        if (deliveredFor >= Wait.PATIENCE_MILLIS && wait.isOverdueFrom(wait.newest, stuck)) {
            return ofWait(
                    Cause.WATERMARK_NOT_ADVANCING,
                    wait.isStuck() && backlog <= 0 && deliveredFor >= RARE_WATERMARK_MILLIS,
                    wait.heldBackBy()
                            + ", which delivers records but has not moved the watermark for "
                            + Words.span(stuck)
                            + ". The newest timestamp is "
                            + Words.time(maker.newest)
                            + ".",
                    "Check that withTimestampAssigner(...) reads the right field, and that a"
                            + " generator or source function of your own calls emitWatermark(...).");
        }
        if (backlog > 0) {
            return ofWait(
                    Cause.CATCHING_UP,
                    false,
                    wait.heldBackBy()
                            + ", which is working off "
                            + Words.count(backlog, "unread record")
                            + ".",
                    "");
        }
        return ofWait(
                Cause.ORDINARY_WAIT,
                false,
                "It follows " + survey.describe(holder) + ", and moves on with later records.",
                "");
    }

    private Verdict ofWait(Cause cause, boolean stall, String why, String remedy) {
        return finding(cause, stall, wait.describe() + " " + why, remedy);
    }

    private Verdict ofSilence(Cause cause, boolean stall, String why, String remedy) {
        return finding(cause, stall, holder.lastRecordNanos(), wait.describe() + " " + why, remedy);
    }

    private Verdict finding(Cause cause, boolean stall, String text, String remedy) {
        return finding(cause, stall, wait.station.stuckSinceNanos(), text, remedy);
    }

    private Verdict finding(
            Cause cause, boolean stall, long sinceNanos, String text, String remedy) {
        return new Verdict(
                cause,
                stall,
                maker.id(),
                Optional.of(survey.nameOf(holder)),
                survey.instantOf(sinceNanos),
                text,
                remedy);
    }
}
