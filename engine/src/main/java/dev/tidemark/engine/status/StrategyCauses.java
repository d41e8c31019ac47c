package dev.tidemark.engine.status;

import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.plan.Plan;
import dev.tidemark.status.Cause;
import dev.tidemark.time.merge.GeneratorTraits;
import org.jspecify.annotations.Nullable;

/** The causes of a wait that lie in how watermarks are made. Each is null if it does not hold. */
final class StrategyCauses {
    /** A producer's name is taken from a record, and may be of any length. */
    private static final int LONGEST_PRODUCER_NAME = 80;

    private final Wait wait;
    private final Survey survey;
    private final Origin holder;
    private final Station maker;

    StrategyCauses(Wait wait) {
        this.wait = wait;
        this.survey = wait.survey;
        this.holder = wait.holder;
        this.maker = wait.maker;
    }

    @Nullable Verdict makesNoWatermarks() {
        if (holder.watermark() != Long.MIN_VALUE) {
            return null;
        }
        String atTheEnd = wait.inputWillEnd() ? " Results will come when the input ends." : "";
        boolean looksOverdue = wait.isOverdueFrom(wait.newest, wait.stuckMillis());
        if (holder.generator().makesNone() || (!maker.hasStrategy() && holder.records() > 0)) {
            return wait.verdict(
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
            return wait.verdict(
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

    /** After a restore, the earliest record of this attempt says nothing about the span. */
    @Nullable Verdict boundExceedsSpan() {
        // What a producer holds back is no part of the bound.
        long frontier =
                wait.inputs.stream()
                        .mapToLong(StrategyCauses::watermarkOfLeadingProducer)
                        .max()
                        .orElse(Long.MIN_VALUE);
        if (holder.watermark() == Long.MIN_VALUE
                || !maker.hasStrategy()
                || survey.job.epoch() > 0
                || wait.newest < wait.needed
                || Saturating.plus(frontier, 1) >= wait.earliest) {
            return null;
        }
        return wait.verdict(
                Cause.BOUND_EXCEEDS_DATA_SPAN,
                wait.isStuck()
                        && wait.isSilent(holder, Wait.PATIENCE_MILLIS + wait.quietAdvanceMillis()),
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

    /**
     * A producer's usual pace is not known, so it gets as long as a generator that emits rarely.
     */
    @Nullable Verdict producerBehind() {
        GeneratorTraits.Producer slowest = holder.generator().slowestProducer();
        if (slowest == null
                || wait.stuckMillis() < Wait.NOTICE_MILLIS
                || slowest.trailMillis() == 0
                || watermarkOfLeadingProducer(holder) < wait.needed) {
            return null;
        }
        String name = slowest.name();
        return wait.verdict(
                Cause.PRODUCER_BEHIND,
                wait.isStuck()
                        && holder.backlog().records() <= 0
                        && wait.stuckMillis() >= Wait.RARE_WATERMARK_MILLIS,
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

    /** About where an origin's watermark would be, if it waited for none of its producers. */
    private static long watermarkOfLeadingProducer(Origin origin) {
        GeneratorTraits.Producer slowest = origin.generator().slowestProducer();
        return slowest == null || origin.watermark() == Long.MIN_VALUE
                ? origin.watermark()
                : Saturating.plus(origin.watermark(), slowest.trailMillis());
    }
}
