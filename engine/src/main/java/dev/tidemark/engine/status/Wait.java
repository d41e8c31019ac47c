package dev.tidemark.engine.status;

import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.job.TimeControls;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Vitals;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.internal.source.ElementsFunction;
import dev.tidemark.internal.source.FileMonitor;
import dev.tidemark.internal.source.SequenceFunction;
import dev.tidemark.plan.Operation;
import dev.tidemark.source.Boundedness;
import dev.tidemark.status.Cause;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The facts about one operator's wait for event time, and the rules for when it is too long. */
final class Wait {
    /** How long something must have lasted to be worth a word, and to be a stall. */
    static final long NOTICE_MILLIS = 5_000;

    static final long PATIENCE_MILLIS = 30_000;

    /** Some generators and source functions emit only every few minutes, on purpose. */
    static final long RARE_WATERMARK_MILLIS = TimeUnit.MINUTES.toMillis(5);

    /** A partition is taken to have a usual pace once it has delivered this many records. */
    private static final int RECORDS_FOR_A_PACE = 5;

    /**
     * Of gaps between records that come at random, fewer than 1 in 100 is this many times the mean.
     */
    private static final int UNUSUAL_GAP = 5;

    final Survey survey;
    final Station station;
    final Trace trace;
    final long watermark;
    final long needed;

    /** The one of the holders that has been silent for longest. */
    final Origin holder;

    /** The step that makes the holder's time. */
    final Station maker;

    /** All unfinished origins whose time reaches the operator. */
    final List<Origin> inputs = new ArrayList<>();

    /** The greatest watermark among them, and the least and greatest timestamp. */
    final long frontier;

    final long earliest;
    final long newest;

    /** The trace must have a holder. */
    Wait(Survey survey, Station station, Trace trace) {
        this.survey = survey;
        this.station = station;
        this.trace = trace;
        watermark = station.inputWatermark();
        needed = station.deadline();
        holder =
                Collections.min(
                        trace.holders,
                        Comparator.comparing((Origin origin) -> !origin.generator().makesNone())
                                .thenComparing(Origin::awaitsTurn)
                                .thenComparingLong(Origin::lastRecordNanos)
                                .thenComparingLong(Origin::records));
        maker = survey.stationOf(holder);
        trace.makers.forEach(step -> inputs.addAll(step.origins));
        frontier = inputs.stream().mapToLong(Origin::watermark).max().orElse(Long.MIN_VALUE);
        earliest = trace.makers.stream().mapToLong(step -> step.earliest).min().orElseThrow();
        newest = trace.makers.stream().mapToLong(step -> step.newest).max().orElseThrow();
    }

    boolean hasDeadline() {
        return needed != Vitals.NO_DEADLINE;
    }

    /** For how long something has waited while the watermark stood still. */
    long stuckMillis() {
        return survey.millisSince(station.stuckSinceNanos());
    }

    /** Whether an origin has been silent for longer than a time, and for longer than is usual. */
    boolean isSilent(Origin origin, long millis) {
        long usualGapNanos =
                origin.records() < RECORDS_FOR_A_PACE
                        ? 0
                        : (origin.lastRecordNanos() - origin.openedNanos()) / origin.records();
        long unusual = UNUSUAL_GAP * TimeUnit.NANOSECONDS.toMillis(usualGapNanos);
        return survey.silenceMillis(origin) >= Math.max(millis, unusual);
    }

    /** How long the maker waits before time follows the clock, or zero if it never does. */
    long quietAdvanceMillis() {
        Duration quiet = TimeControls.quietWaitOf(maker.node);
        return quiet == null
                ? 0
                : TimeUnit.NANOSECONDS.toMillis(TimeUnit.NANOSECONDS.convert(quiet));
    }

    /** The time since any input delivered. */
    long quietMillis() {
        long quiet = survey.silenceMillis(holder);
        for (Origin input : inputs) {
            quiet = Math.min(quiet, survey.silenceMillis(input));
        }
        return quiet;
    }

    /**
     * Whether the next result would be out by now, had event time gone on from a point at the pace
     * of the clock. This is what keeps a long window from being taken for a stall.
     */
    boolean isOverdueFrom(long eventTime, long elapsedMillis) {
        long reached = Saturating.plus(eventTime, Math.max(0, elapsedMillis - PATIENCE_MILLIS));
        return eventTime != Long.MIN_VALUE && reached >= needed;
    }

    /** Whether it would be out, had time followed the input that is furthest ahead. */
    boolean isOverdue() {
        return isOverdueFrom(frontier != Long.MIN_VALUE ? frontier : newest, quietMillis());
    }

    /**
     * Whether the result is of a time that has passed, while another input is kept from reading its
     * records. Repeatable mode and alignment do that, and its watermark then hides how far it is.
     */
    boolean blocksABackfill() {
        return needed < survey.nowMillis - PATIENCE_MILLIS
                && inputs.stream()
                        .anyMatch(
                                input ->
                                        input.backlog().records() > 0
                                                && survey.silenceMillis(input) >= PATIENCE_MILLIS);
    }

    /**
     * Whether the wait can be a fault at all. An interval join's results do not wait, and the end
     * of an input that is still being read will release everything.
     */
    boolean canStall() {
        return hasDeadline()
                && !(station.node.operation() instanceof Operation.IntervalJoin)
                && !(inputWillEnd() && quietMillis() < PATIENCE_MILLIS);
    }

    /** The same, and the watermark has stood still for long enough. */
    boolean isStuck() {
        return canStall() && stuckMillis() >= PATIENCE_MILLIS;
    }

    boolean inputWillEnd() {
        BitSet upstream = survey.upstreamOf(station);
        return upstream.stream()
                .mapToObj(survey.stations::get)
                .allMatch(source -> !source.isSource() || willEnd(source));
    }

    private static boolean willEnd(Station source) {
        if (source.node.operation() instanceof Operation.PartitionedSource read) {
            // A pipe is bounded too, but one that has been read up may not end for a long time.
            return read.source().getBoundedness() == Boundedness.BOUNDED
                    && (source.origins.isEmpty()
                            || source.origins.stream()
                                    .anyMatch(
                                            origin ->
                                                    origin.awaitsTurn()
                                                            || origin.backlog().records() != 0));
        }
        Object function = ((Operation.FunctionSource) source.node.operation()).function();
        return source.outputWatermark() == Long.MAX_VALUE
                || function instanceof ElementsFunction<?>
                || function instanceof SequenceFunction
                || (function instanceof FileMonitor monitor && monitor.isBounded());
    }

    /** Says what waits, and how far the watermark is from releasing it. */
    String describe() {
        long windows = station.openWindows();
        String waiting;
        if (windows > 0) {
            waiting =
                    Words.count(windows, "open window")
                            + (windows == 1 ? ", which needs" : ", of which the next needs");
        } else if (station.node.operation() instanceof Operation.SortByEventTime) {
            waiting = "records to sort, of which the next needs";
        } else {
            waiting = "timers, of which the next needs";
        }
        String stands =
                watermark == Long.MIN_VALUE
                        ? "It has no watermark yet."
                        : "Its watermark is "
                                + Words.time(watermark)
                                + ", "
                                + Words.span(Saturating.minus(needed, watermark))
                                + " short.";
        return station.quotedName()
                + " has "
                + waiting
                + " watermark "
                + Words.time(needed)
                + ". "
                + stands;
    }

    /** The start of a sentence about the holder. */
    String heldBackBy() {
        int others = trace.holders.size() - 1;
        return "Time is held back by "
                + (others > 0 ? Words.count(others + 1L, "input") + ", among them " : "")
                + survey.describe(holder);
    }

    /** The end of a sentence that says that the holder has delivered nothing. */
    String inAll() {
        long silence = survey.silenceMillis(holder);
        return silence < Wait.NOTICE_MILLIS ? " yet" : " in " + Words.span(silence);
    }

    /** Blames the holder, after saying what waits. */
    Verdict verdict(Cause cause, boolean stall, String why, String remedy) {
        return finding(cause, stall, describe() + " " + why, remedy);
    }

    /** The same, dated from the holder's last record. */
    Verdict verdictOnSilence(Cause cause, boolean stall, String why, String remedy) {
        return finding(cause, stall, holder.lastRecordNanos(), describe() + " " + why, remedy);
    }

    /** Blames the holder in just these words. */
    Verdict finding(Cause cause, boolean stall, String text, String remedy) {
        return finding(cause, stall, station.stuckSinceNanos(), text, remedy);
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
