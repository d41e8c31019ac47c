package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.status.Cause;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the one cause of a wait. The rules are tried from the most certain to the least. */
final class WaitCauses {
    private final Wait wait;
    private final Survey survey;
    private final Origin holder;
    private final Station maker;

    private WaitCauses(Wait wait) {
        this.wait = wait;
        this.survey = wait.survey;
        this.holder = wait.holder;
        this.maker = wait.maker;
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
            return wait.finding(
                    Cause.ORDINARY_WAIT,
                    false,
                    text + ", though its input has delivered some: no step has passed one on yet.",
                    "");
        }
        return wait.finding(
                Cause.ALL_INPUT_QUIET,
                false,
                text
                        + ", because "
                        + maker.quotedName()
                        + " has delivered nothing"
                        + wait.inAll()
                        + ".",
                "Check that the source reads the right place, and from the right position.");
    }

    private boolean hasRecords() {
        return wait.trace.makers.stream().anyMatch(station -> station.recordsOut() > 0);
    }

    private Verdict ofDeadline() {
        StrategyCauses strategy = new StrategyCauses(wait);
        SilenceCauses silence = new SilenceCauses(wait);
        Verdict found = heldOnTheWay();
        found = found != null ? found : strategy.makesNoWatermarks();
        found = found != null ? found : silence.paused();
        found = found != null ? found : strategy.boundExceedsSpan();
        found = found != null ? found : silence.unread();
        found = found != null ? found : silence.silent();
        found = found != null ? found : strategy.producerBehind();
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

    private Verdict delivering() {
        long backlog = holder.backlog().records();
        long stuck = wait.stuckMillis();
        // One record since the watermark moved may merely have been out of order.
        long deliveredFor = stuck - survey.silenceMillis(holder);
        if (deliveredFor >= Wait.PATIENCE_MILLIS && wait.isOverdueFrom(wait.newest, stuck)) {
            return wait.verdict(
                    Cause.WATERMARK_NOT_ADVANCING,
                    wait.isStuck() && backlog <= 0 && deliveredFor >= Wait.RARE_WATERMARK_MILLIS,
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
            return wait.verdict(
                    Cause.CATCHING_UP,
                    false,
                    wait.heldBackBy()
                            + ", which is working off "
                            + Words.count(backlog, "unread record")
                            + ".",
                    "");
        }
        return wait.verdict(
                Cause.ORDINARY_WAIT,
                false,
                "It follows " + survey.describe(holder) + ", and moves on with later records.",
                "");
    }
}
