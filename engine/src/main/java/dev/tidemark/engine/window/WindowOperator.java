package dev.tidemark.engine.window;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.operator.LateOutlet;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.operator.TimerRanks;
import dev.tidemark.engine.state.Fold;
import dev.tidemark.engine.state.KeyShare;
import dev.tidemark.engine.state.Keys;
import dev.tidemark.engine.state.StateStore;
import dev.tidemark.function.AggregateFunction;
import dev.tidemark.internal.copy.RecordCopier;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.FiringKind;
import dev.tidemark.window.MergingWindowAssigner;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all window operators share: the user's functions, expiry, and late records. */
abstract class WindowOperator extends Operator {
    final Keys keys = scope().keys();
    final StateStore windowState = scope().windowState();
    final Fold fold;
    final WindowResults results;
    final ProcessingClock clock;
    final TimerRanks ranks;
    final long allowedLateness;
    final boolean windowsShareRecords;
    final RecordCopier copier = new RecordCopier();
    private final LateOutlet late;
    private final Operation.Windows definition;
    private boolean wasRestored;

    /** Restored windows that were kept only for a lateness which is no longer allowed. */
    private final List<Map.Entry<Object, Window>> outlived = new ArrayList<>();

    WindowOperator(OperatorContext context, Operation.Windows windows) {
        super(context);
        definition = windows;
        fold = Fold.of(windows.fold() == null ? null : host.adopt(windows.fold()));
        boolean merging = windows.assigner() instanceof MergingWindowAssigner<?, ?>;
        results =
                new WindowResults(
                        windows.function() == null ? null : host.adopt(windows.function()),
                        outputs,
                        scope(),
                        merging ? new NoWindowState() : windowState,
                        context.job().clock(),
                        this::watermark);
        clock = new ProcessingClock(context.job().clock());
        ranks = new TimerRanks(context, outputs);
        allowedLateness = windows.allowedLateness();
        // Reducers change their arguments as a matter of course, object reuse or not.
        windowsShareRecords =
                context.objectReuse() && windows.fold() instanceof AggregateFunction<?, ?, ?>;
        late = new LateOutlet(context, outputs, host, windows.lateTag());
    }

    /** Has all windows written, in later steps if they are many. */
    abstract void saveWindows(WindowWriter writer) throws Exception;

    /**
     * Takes a saved window. They come in firing order, and may be due at the restored watermark.
     */
    abstract void restoreWindow(Object key, Window window, boolean fired, @Nullable Object contents)
            throws Exception;

    /** Takes the windows that were saved in parts. */
    void restoreParts(KeyShare share) throws Exception {
        JoinedParts parts = new JoinedParts(this, definition, context.node().name());
        SavedWindows.readParts(share, parts);
        parts.handTo(this::restoreWindow);
    }

    /** Takes the timers and whatever else only this kind of operator saves, before the windows. */
    void restoreOwn(Restored restored) throws Exception {}

    boolean hasTimers() {
        return false;
    }

    @Override
    protected void onSnapshot(Snapshot snapshot) throws Exception {
        new WindowSettings(definition, hasTimers()).save(snapshot);
        saveWindows(new WindowWriter(snapshot, ContentsFormat.of(definition)));
    }

    @Override
    protected final void onRestore(Restored restored) throws Exception {
        new WindowSettings(definition, hasTimers()).require(restored);
        wasRestored = true;
        restoreOwn(restored);
        SavedWindows.readWindows(
                scope().share(),
                ContentsFormat.of(definition),
                (key, window, fired, contents) -> {
                    if (fired && allowedLateness == 0 && !hasTimers()) {
                        outlived.add(Map.entry(key, window));
                    } else {
                        restoreWindow(key, window, fired, contents);
                    }
                });
        restoreParts(scope().share());
    }

    @Override
    protected final void onOpen() throws Exception {
        for (Map.Entry<Object, Window> window : outlived) {
            results.clear(window.getKey(), window.getValue());
        }
        outlived.clear();
        if (wasRestored) {
            // Also at the same watermark, a shorter lateness or a key that has moved may be due.
            onWatermark();
        }
    }

    /** The watermark at which an event-time window is forgotten. */
    final long expiryOf(long maxTimestamp) {
        return Saturating.plus(maxTimestamp, allowedLateness);
    }

    final boolean isExpired(long maxTimestamp) {
        return expiryOf(maxTimestamp) <= watermark();
    }

    /** A record as one of several windows may have it, so that it cannot change the others'. */
    final Object forOneOfSeveral(Object record) {
        return windowsShareRecords ? record : copyOf(record);
    }

    @SuppressWarnings("NullAway") // Only null is copied to null.
    final Object copyOf(Object value) {
        return copier.copy(value);
    }

    /**
     * Folds a record into one of its windows, and returns the accumulator.
     *
     * @param othersFollow whether further windows are yet to get the same record
     */
    @SuppressWarnings("ReferenceEquality")
    final @Nullable Object addTo(Pane pane, int slot, Object record, boolean othersFollow)
            throws Exception {
        Object accumulator = pane.add(slot, othersFollow ? forOneOfSeveral(record) : record, fold);
        if (othersFollow && accumulator == record) {
            accumulator = copyOf(record);
            pane.accumulators.setValue(slot, accumulator);
        }
        return accumulator;
    }

    /** Fires a window that the watermark has just reached. */
    final void fireOnTime(Object key, TimeWindow window, @Nullable Object accumulator)
            throws Exception {
        context.job().fate().throwIfStopping();
        ranks.announce(window.maxTimestamp(), window.getStart(), key);
        if (accumulator != null) {
            results.fire(key, window, fold.contents(accumulator), FiringKind.ON_TIME);
        }
        if (allowedLateness == 0) {
            results.clear(key, window);
        }
    }

    /**
     * Handles a record that no window took. It is late unless it merely fell into a gap.
     *
     * @param firstMaxTimestamp that of its first window, or its own time if it has none
     */
    final void onUntaken(Object record, long time, long firstMaxTimestamp) {
        if (isExpired(time)) {
            late.report(record, time, expiryOf(firstMaxTimestamp), watermark());
        }
    }
}
