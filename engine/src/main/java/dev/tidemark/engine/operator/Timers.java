package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.state.Timer;
import dev.tidemark.engine.state.TimerFormat;
import dev.tidemark.engine.state.TimerQueue;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.internal.Incurable;
import dev.tidemark.time.Clock;
import dev.tidemark.time.ManualClock;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The timers of one keyed subtask, in both time domains. */
public final class Timers {

    /** What a timer calls, with its key current. */
    @FunctionalInterface
    public interface Callback {
        void onTimer(Timer timer, TimeDomain domain) throws Exception;
    }

    /** Tells at which times a saved event-time timer is now to be set. */
    @FunctionalInterface
    public interface Move {
        long[] timesOf(long time, @Nullable Window window);
    }

    private static final String EVENT_TIME_SECTION = "event-time timers";
    private static final String PROCESSING_TIME_SECTION = "processing-time timers";

    /** How many timers may fire after the end of input. */
    private static final long FIRED_AFTER_END = 1_000_000;

    /** How many more may fire for each timer that was pending at the end of input. */
    private static final long FIRED_AFTER_END_PER_PENDING = 100;

    private final OperatorContext context;
    private final KeyScope scope;
    private final Callback callback;
    private final TimerRanks ranks;
    private final TimerQueue eventTime;
    private final TimerQueue processingTime;
    private final Clock clock;

    /** A timer that was set for the past waits for the next watermark, also across a restore. */
    private long settledWatermark = Long.MIN_VALUE;

    public Timers(OperatorContext context, KeyScope scope, Outputs outputs, Callback callback) {
        this.context = context;
        this.scope = scope;
        this.callback = callback;
        this.ranks = new TimerRanks(context, outputs);
        this.eventTime = new TimerQueue(scope.keys(), context.repeatable());
        this.processingTime = new TimerQueue(scope.keys(), context.repeatable());
        this.clock = context.job().clock();
    }

    /** Sets a timer for the current key. */
    public void register(TimeDomain domain, long time, @Nullable Window window) {
        queue(domain).register(time, scope.cells().sharedKey(), window);
    }

    /** Deletes a timer of the current key. */
    public void delete(TimeDomain domain, long time, @Nullable Window window) {
        queue(domain).delete(time, scope.cells().sharedKey(), window);
    }

    private TimerQueue queue(TimeDomain domain) {
        return domain == TimeDomain.EVENT_TIME ? eventTime : processingTime;
    }

    /** The event-time timers, to be looked at. */
    public TimerQueue eventTime() {
        return eventTime;
    }

    /** About how many timers are set. */
    public long size() {
        return eventTime.sizeBound() + processingTime.sizeBound();
    }

    /** Fires the event-time timers that a watermark makes due, and those that they set. */
    public void advanceTo(long watermark) throws Exception {
        if (watermark <= settledWatermark) {
            return;
        }
        long allowance =
                watermark < Long.MAX_VALUE
                        ? Long.MAX_VALUE
                        : FIRED_AFTER_END + FIRED_AFTER_END_PER_PENDING * eventTime.sizeBound();
        ranks.reset();
        for (Timer timer = eventTime.pollDue(watermark);
                timer != null;
                timer = eventTime.pollDue(watermark)) {
            ranks.announce(timer.time(), timer.windowStart(), timer.key());
            fire(timer, TimeDomain.EVENT_TIME);
            // A chain of timers within a window ends with the window.
            boolean bounded =
                    timer.window() instanceof TimeWindow window
                            && timer.time() <= window.maxTimestamp();
            if (!bounded && --allowance < 0) {
                throw endlessTimers(timer);
            }
        }
    }

    /** Fires the processing-time timers that are due, and returns the delay until the next. */
    public long pollClock() throws Exception {
        if (processingTime.earliest() == Long.MAX_VALUE) {
            return Operator.NO_DEADLINE;
        }
        // A running clock has passed a millisecond only when it shows the next. A manual one stops
        // where it is set, so that counts as passed.
        long passed = clock.absoluteTimeMillis() - (clock instanceof ManualClock ? 0 : 1);
        for (Timer timer = processingTime.pollDue(passed);
                timer != null;
                timer = processingTime.pollDue(passed)) {
            fire(timer, TimeDomain.PROCESSING_TIME);
        }
        return processingTime.earliest() == Long.MAX_VALUE
                ? Operator.NO_DEADLINE
                : Math.max(0, processingTime.earliest() - passed);
    }

    /** Removes the processing-time timers that are pending, without firing them. */
    public List<Timer> drainProcessingTime() {
        List<Timer> pending = new ArrayList<>();
        for (Timer timer = processingTime.pollDue(Long.MAX_VALUE);
                timer != null;
                timer = processingTime.pollDue(Long.MAX_VALUE)) {
            pending.add(timer);
        }
        return pending;
    }

    public void snapshot(Snapshot snapshot) throws Exception {
        TimerFormat.save(eventTime, snapshot, EVENT_TIME_SECTION);
        TimerFormat.save(processingTime, snapshot, PROCESSING_TIME_SECTION);
    }

    /** Takes this subtask's share of the saved timers. */
    public void restore() throws Exception {
        settledWatermark = scope.share().settledWatermark();
        TimerFormat.read(scope.share(), EVENT_TIME_SECTION, eventTime::replay);
        TimerFormat.read(scope.share(), PROCESSING_TIME_SECTION, processingTime::replay);
    }

    /** Like {@link #restore}, with other event times. Those that are then due fire at once. */
    public void restoreMoved(Move move) throws Exception {
        TimerFormat.read(
                scope.share(),
                EVENT_TIME_SECTION,
                (time, key, window, deletes) -> {
                    for (long moved : move.timesOf(time, window)) {
                        eventTime.replay(moved, key, window, deletes);
                    }
                });
        TimerFormat.read(scope.share(), PROCESSING_TIME_SECTION, processingTime::replay);
    }

    private void fire(Timer timer, TimeDomain domain) throws Exception {
        context.job().fate().throwIfStopping();
        scope.cells().setKey(timer.key());
        callback.onTimer(timer, domain);
    }

    private static IllegalStateException endlessTimers(Timer last) {
        return Incurable.mark(
                new IllegalStateException(
                        "The input has ended, but timers keep setting further timers, the last of them for"
                                + " the key '"
                                + last.key()
                                + "'. They were stopped after more than "
                                + FIRED_AFTER_END
                                + ". Set no new timer once currentWatermark() is Long.MAX_VALUE."));
    }
}
