package dev.tidemark.engine.window;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.operator.Timers;
import dev.tidemark.engine.state.Fold;
import dev.tidemark.engine.state.KeyedCells;
import dev.tidemark.engine.state.SavableCell;
import dev.tidemark.engine.state.Tally;
import dev.tidemark.engine.state.Timer;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.internal.type.FieldAggregations;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.Evictor;
import dev.tidemark.window.FiringKind;
import dev.tidemark.window.GlobalWindow;
import dev.tidemark.window.TimestampedValue;
import dev.tidemark.window.Trigger;
import dev.tidemark.window.TriggerResult;
import dev.tidemark.window.Window;
import dev.tidemark.window.WindowAssigner;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Windows of any assigner, trigger and evictor, with state and timers for each key and window. */
class GeneralWindowOperator extends WindowOperator {
    final WindowAssigner<Object, Window> assigner;
    final Trigger<Object, Window> trigger;
    final KeyedCells cells = scope().cells();
    private final Tally filled = new Tally();
    final SavableCell contents = cells.newWindowCell(filled);
    final TriggerScope triggerScope;

    /** How contents are kept. An evictor needs the records, so they are then folded per firing. */
    final Fold keeping;

    private final @Nullable Evictor<Object, Window> evictor;
    private final Timers timers;
    private final TimeDomain domain;
    private final boolean sums;

    /** Restored cleanup timers at the end of a window that has fired, which must not fire again. */
    private final Set<Timer> silentCleanups = new HashSet<>();

    private boolean restoredWithoutTimers;
    private boolean restoredOtherLateness;

    /** The last millisecond of the latest window so far. */
    private long latestEnd = Long.MIN_VALUE;

    GeneralWindowOperator(OperatorContext context, Operation.Windows windows) {
        super(context, windows);
        assigner = host.adopt(windows.assigner());
        trigger = host.adopt(windows.trigger());
        evictor = windows.evictor() == null ? null : host.adopt(windows.evictor());
        keeping = evictor == null ? fold : Fold.of(null);
        domain = assigner.isEventTime() ? TimeDomain.EVENT_TIME : TimeDomain.PROCESSING_TIME;
        sums = FieldAggregations.isSum(windows.fold());
        timers = new Timers(context, scope(), outputs, this::onTimer);
        triggerScope =
                new TriggerScope(
                        cells,
                        windowState,
                        timers,
                        host.getMetricGroup(),
                        context.job().clock(),
                        this::watermark);
    }

    /** The window that takes a record assigned to this one, or null if that has expired. */
    @Nullable Window admit(Window assigned) throws Exception {
        return hasExpired(assigned) ? null : assigned;
    }

    /** Whether a timer's window still exists. */
    boolean exists(Window window) {
        return true;
    }

    void forget(Window window) {}

    final boolean hasExpired(Window window) {
        return domain == TimeDomain.EVENT_TIME && isExpired(window.maxTimestamp());
    }

    @Override
    protected final void onRecords(Batch batch, int from, int to) throws Exception {
        clock.expire();
        for (int slot = from; slot < to; slot++) {
            cells.setKey(keys.toKeep(scope().span().at(slot)));
            onRecord(batch.value(slot), batch.kind(slot), batch.time(slot));
        }
    }

    private void onRecord(Object record, byte kind, long time) throws Exception {

        boolean taken = false;
        long firstMaxTimestamp = Long.MAX_VALUE;
        Iterator<Window> windows = assigner.assignWindows(record, time, clock).iterator();
        while (windows.hasNext()) {
            Window assigned = windows.next();
            firstMaxTimestamp = Math.min(firstMaxTimestamp, assigned.maxTimestamp());
            Window window = admit(assigned);
            if (window != null) {
                taken = true;
                add(window, windows.hasNext() ? copyOf(record) : record, kind, time);
            }
        }
        if (!taken && domain == TimeDomain.EVENT_TIME) {
            onUntaken(record, time, firstMaxTimestamp == Long.MAX_VALUE ? time : firstMaxTimestamp);
        }
    }

    private void add(Window window, Object record, byte kind, long time) throws Exception {
        latestEnd = Math.max(latestEnd, window.maxTimestamp());
        triggerScope.enter(window);
        Object kept = record;
        if (evictor != null) {
            kept =
                    kind == Kind.RECORD
                            ? new TimestampedValue<>(record, time)
                            : new TimestampedValue<>(record);
        } else if (sums && contents.get() == null) {
            // A trigger may remember this record, and Flink's sum does not write to it.
            kept = copyOf(record);
        }
        contents.set(keeping.add(contents.get(), kept));
        TriggerResult result = trigger.onElement(record, time, window, triggerScope);
        act(result, window, kindBetweenTimers(window));
        setCleanupTimer(window);
    }

    private void setCleanupTimer(Window window) {

        if (cleanupTime(window) != Long.MAX_VALUE) {
            timers.register(domain, cleanupTime(window), window);
        }
    }

    final void deleteCleanupTimer(Window window) {
        timers.delete(domain, cleanupTime(window), window);
    }

    private long cleanupTime(Window window) {
        return domain == TimeDomain.EVENT_TIME
                ? expiryOf(window.maxTimestamp())
                : window.maxTimestamp();
    }

    private void onTimer(Timer timer, TimeDomain timerDomain) throws Exception {
        Window window = Objects.requireNonNull(timer.window());
        if (!exists(window)) {
            return;
        }
        long time = timer.time();
        triggerScope.enter(window);
        boolean ownTime = timerDomain == domain;
        if (silentCleanups.isEmpty() || !silentCleanups.remove(timer)) {
            TriggerResult result =
                    timerDomain == TimeDomain.EVENT_TIME
                            ? trigger.onEventTime(time, window, triggerScope)
                            : trigger.onProcessingTime(time, window, triggerScope);
            act(result, window, ownTime ? kindAt(time, window) : kindBetweenTimers(window));
        }
        if (ownTime && time == cleanupTime(window)) {
            contents.set(null);
            trigger.clear(window, triggerScope);
            results.clear(cells.key(), window);
            forget(window);
        }
    }

    private static FiringKind kindAt(long time, Window window) {
        if (time < window.maxTimestamp()) {
            return FiringKind.EARLY;
        }
        return time == window.maxTimestamp() ? FiringKind.ON_TIME : FiringKind.LATE;
    }

    private FiringKind kindBetweenTimers(Window window) {
        return domain == TimeDomain.EVENT_TIME && window.maxTimestamp() <= watermark()
                ? FiringKind.LATE
                : FiringKind.EARLY;
    }

    private void act(TriggerResult result, Window window, FiringKind kind) throws Exception {
        Object held = result.isFire() ? contents.get() : null;
        if (held != null) {
            // A global window has no end to be early for.
            FiringKind told = window instanceof GlobalWindow ? FiringKind.ON_TIME : kind;
            if (evictor == null) {
                results.fire(cells.key(), window, fold.contents(held), told);
            } else {
                fireEvicting(evictor, held, window, told);
            }
        }
        if (result.isPurge()) {
            contents.set(null);
        }
    }

    private void fireEvicting(
            Evictor<Object, Window> evicting, Object held, Window window, FiringKind kind)
            throws Exception {
        @SuppressWarnings("unchecked")
        List<TimestampedValue<Object>> records = (List<TimestampedValue<Object>>) held;
        evicting.evictBefore(records, records.size(), window, triggerScope);
        Object accumulator = null;
        for (TimestampedValue<Object> record : records) {
            accumulator = fold.add(accumulator, copyOf(record.getValue()));
        }
        if (accumulator != null) {
            results.fire(cells.key(), window, fold.contents(accumulator), kind);
        } else if (fold.keepsRecords()) {
            results.fire(cells.key(), window, List.of(), kind);
        }
        evicting.evictAfter(records, records.size(), window, triggerScope);
        if (records.isEmpty()) {
            contents.set(null);
        }
    }

    @Override
    protected final void onWatermark() throws Exception {
        timers.advanceTo(watermark());
    }

    @Override
    protected final long onClock() throws Exception {
        return timers.pollClock();
    }

    @Override
    protected final void onFinish() {
        if (domain == TimeDomain.EVENT_TIME) {
            return;
        }
        long unfired = 0;
        for (Timer timer : timers.drainProcessingTime()) {
            Window window = Objects.requireNonNull(timer.window());
            cells.setKey(timer.key());
            cells.setWindow(window);
            if (timer.time() == window.maxTimestamp() && contents.get() != null) {
                unfired++;
            }
        }
        context.job().totals().addUnfiredWindows(context.node(), unfired);
    }

    /** Whether all windows are past their end, and are kept only for late records. */
    private boolean haveAllEnded() {
        return domain == TimeDomain.EVENT_TIME && latestEnd <= watermark();
    }

    @Override
    protected final long openWindows() {
        return haveAllEnded() ? 0 : filled.count();
    }

    @Override
    protected final long nextDeadline() {
        return haveAllEnded() ? NO_DEADLINE : timers.eventTime().earliest();
    }

    @Override
    protected final long heldEntries() {
        return filled.count() + timers.size();
    }

    @Override
    protected final boolean hasRoughDeadline() {
        return timers.eventTime().isRough();
    }

    @Override
    protected final void sharpenDeadline() {
        timers.eventTime().compact();
    }

    @Override
    final boolean hasTimers() {
        return true;
    }

    @Override
    protected void onSnapshot(Snapshot snapshot) throws Exception {
        super.onSnapshot(snapshot);
        timers.snapshot(snapshot);
    }

    @Override
    final void saveWindows(WindowWriter writer) throws Exception {
        long passed = domain == TimeDomain.EVENT_TIME ? watermark() : Long.MIN_VALUE;
        contents.save(
                writer.windows,
                (key, window, held) -> {
                    boolean fired = Objects.requireNonNull(window).maxTimestamp() <= passed;
                    writer.window(key, window, 0, fired, held);
                });
    }

    @Override
    void restoreOwn(Restored restored) throws Exception {
        long formerLateness = WindowSettings.formerLateness(restored);
        restoredWithoutTimers = !WindowSettings.hadTimers(restored);
        restoredOtherLateness =
                domain == TimeDomain.EVENT_TIME && formerLateness != allowedLateness;
        if (restoredOtherLateness) {
            timers.restoreMoved(
                    (time, window) ->
                            moveCleanup(time, Objects.requireNonNull(window), formerLateness));
        } else {
            timers.restore();
        }
    }

    /** A timer at the very end of a window may be the trigger's as well, so it also stays. */
    private long[] moveCleanup(long time, Window window, long formerLateness) {
        long end = window.maxTimestamp();
        if (time != Saturating.plus(end, formerLateness)) {
            return new long[] {time};
        }
        long cleanup = cleanupTime(window);
        if (cleanup == Long.MAX_VALUE) {
            return time == end ? new long[] {time} : new long[0];
        }
        return time == end ? new long[] {time, cleanup} : new long[] {cleanup};
    }

    @Override
    void restoreWindow(Object key, Window window, boolean fired, @Nullable Object held) {
        cells.setKey(key);
        cells.setWindow(window);
        contents.set(held);
        latestEnd = Math.max(latestEnd, window.maxTimestamp());
        if (restoredWithoutTimers && !fired) {
            timers.register(TimeDomain.EVENT_TIME, window.maxTimestamp(), window);
        }
        if (restoredWithoutTimers || restoredOtherLateness) {
            setCleanupTimer(window);
        }
        if (fired && allowedLateness == 0 && restoredOtherLateness) {
            silentCleanups.add(new Timer(window.maxTimestamp(), key, window));
        }
    }
}
