package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.state.KeyShare;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.Tally;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Overlapping windows with a combinable function. A record is folded once, into its slice, and a
 * window is put together from slices when it fires.
 *
 * <p>A slice is {@linkplain SealedSlices sealed} when its first window fires. A straggler, whose
 * slice is sealed while some of its windows are open, is folded into each of those instead.
 */
final class SlicedWindowOperator extends WindowOperator {
    private static final long NONE = Numbered.NONE;

    private final Grid grid;
    private final Slices slices;
    private final PaneWriter writer;
    private final Numbered<Pane> stragglers = new Numbered<>();
    private final SealedSlices sealed = new SealedSlices(fold);
    private final Tally stragglersHeld = new Tally();
    private long lastFired;

    SlicedWindowOperator(OperatorContext context, Operation.Windows windows, Grid grid) {
        super(context, windows);
        this.grid = grid;
        this.slices = new Slices(grid);
        this.writer = new PaneWriter(grid, slices::of, fold, scope());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        if (writer.tryWrite(batch, from, to, watermark())) {
            return;
        }
        for (int slot = from; slot < to; slot++) {
            Object record = batch.value(slot);
            long time = batch.time(slot);
            grid.check(record, time, clock);

            long last = grid.lastWindow(time);
            long first = grid.firstWindow(time, last);
            if (grid.maxTimestamp(first) > watermark()) {
                Pane slice = slices.of(first, last);
                slice.add(slice.slotOf(scope().span(), slot, keys), record, fold);
            } else if (grid.maxTimestamp(last) > watermark()) {
                addStraggler(slot, record, last);
            } else {
                onUntaken(record, time, grid.maxTimestamp(first));
            }
        }
    }

    private void addStraggler(int slot, Object record, long lastWindow) throws Exception {
        for (long window = lastWindow; grid.maxTimestamp(window) > watermark(); window--) {
            Pane pane = stragglersOf(window);
            addTo(pane, pane.slotOf(scope().span(), slot, keys), record, true);
        }
    }

    private Pane stragglersOf(long window) {
        Pane pane = stragglers.get(window);
        if (pane == null) {
            pane = new Pane(stragglersHeld);
            stragglers.put(window, pane);
        }
        return pane;
    }

    @Override
    protected void onWatermark() throws Exception {
        ranks.reset();
        for (long window = nextWindow();
                window != NONE && grid.maxTimestamp(window) <= watermark();
                window = nextWindow()) {
            sealed.finishSaving();
            seal(window);
            fire(window);
            lastFired = window;
        }
    }

    /** Windows do not exist here before they fire, so this counts their parts. */
    @Override
    protected long openWindows() {
        return slices.accumulators() + sealed.keys().size() + stragglersHeld.count();
    }

    @Override
    protected long nextDeadline() {
        long window = nextWindow();
        return window == NONE ? NO_DEADLINE : grid.maxTimestamp(window);
    }

    /** The earliest window that holds a record. */
    private long nextWindow() {
        if (sealed.keys().size() > 0) {
            return lastFired + 1;
        }
        Slices.Slice slice = slices.oldest();
        return Math.min(slice == null ? NONE : slice.firstWindow, stragglers.firstNumber());
    }

    private void seal(long window) throws Exception {
        long end = grid.maxTimestamp(window);
        for (Slices.Slice slice = slices.pollClosedBy(end);
                slice != null;
                slice = slices.pollClosedBy(end)) {
            slice.saver.saveAllFirst();
            KeyTable<Object> table = slice.accumulators;
            for (int slot = 0; slot < table.slotLimit(); slot++) {
                sealed.add(table.key(slot), slice.lastWindow, table.value(slot));
            }
        }
    }

    private void fire(long number) throws Exception {
        TimeWindow window = grid.window(number);
        Pane straggling = stragglers.remove(number);
        if (straggling != null) {
            straggling.saver.saveAllFirst();
            straggling.leaveTally();
        }
        KeyTable<Object> extras = straggling == null ? new KeyTable<>() : straggling.accumulators;
        for (int slot = 0; slot < extras.slotLimit(); slot++) {
            sealed.enter(extras.key(slot));
        }
        for (int slot : FiringOrder.of(sealed.keys(), context.repeatable())) {
            Object key = sealed.keys().key(slot);
            Object extra = straggling == null ? null : extras.get(key);
            fireOnTime(key, window, fold.mergePresent(sealed.total(slot), extra));
        }
        sealed.dropThrough(number);
    }

    @Override
    void saveWindows(WindowWriter out) throws Exception {
        sealed.save(lastFired + 1, grid, out);
        for (Slices.Slice slice : slices.all()) {
            out.partsOf(
                    slice,
                    grid.window(slice.firstWindow),
                    slice.lastWindow - slice.firstWindow + 1);
        }
        for (Map.Entry<Long, Pane> straggling : stragglers.entries()) {
            out.partsOf(straggling.getValue(), grid.window(straggling.getKey()), 1);
        }
    }

    @Override
    void restoreWindow(Object key, Window window, boolean fired, @Nullable Object contents)
            throws Exception {
        stragglersOf(grid.numberOf(window)).restore(key, contents, fold);
    }

    @Override
    void restoreParts(KeyShare share) throws Exception {
        long watermark = share.lowestWatermark();
        SavedWindows.readParts(
                share,
                (key, window, count, accumulator) -> {
                    long first = grid.numberOf(window);
                    restorePart(key, first, first + count - 1, accumulator, watermark);
                });
    }

    /** Puts a part where it costs one merge, if its windows allow that, and else into each. */
    private void restorePart(
            Object key, long first, long last, Object accumulator, long savedWatermark)
            throws Exception {
        if (grid.sliceStart(first, last) < grid.sliceEnd(first, last)) {
            slices.of(first, last).restore(key, accumulator, fold);
        } else if (grid.maxTimestamp(first - 1) <= savedWatermark) {
            sealed.add(key, last, accumulator);
            lastFired = first - 1;
        } else {
            for (long window = first; window <= last; window++) {
                stragglersOf(window).restore(key, copyOf(accumulator), fold);
            }
        }
    }
}
