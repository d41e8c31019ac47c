package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.TimeWindow;

/** Tumbling and sliding event-time windows, with an accumulator for each key and window. */
final class GridWindowOperator extends PaneWindowOperator {
    private final Grid grid;
    private final PaneWriter writer;
    private final Numbered<WindowPane> panes = new Numbered<>();

    GridWindowOperator(OperatorContext context, Operation.Windows windows, Grid grid) {
        super(context, windows);
        this.grid = grid;
        this.writer = new PaneWriter(grid, (first, last) -> paneOf(last), fold, scope());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        if (!grid.overlaps() && writer.tryWrite(batch, from, to, watermark())) {
            return;
        }
        for (int slot = from; slot < to; slot++) {
            Object record = batch.value(slot);
            long time = batch.time(slot);
            grid.check(record, time, clock);

            long last = grid.lastWindow(time);
            long first = grid.firstWindow(time, last);
            if (first > last || isExpired(grid.maxTimestamp(last))) {
                onUntaken(record, time, first > last ? time : grid.maxTimestamp(first));
            } else {
                addToLiving(first, last, slot, record);
            }
        }
    }

    private void addToLiving(long first, long last, int slot, Object record) throws Exception {
        long window = last;
        for (; window > first && !isExpired(grid.maxTimestamp(window - 1)); window--) {
            add(paneOf(window), slot, record, true);
        }
        add(paneOf(window), slot, record, false);
    }

    private WindowPane paneOf(long window) {
        WindowPane pane = panes.get(window);
        if (pane == null) {
            pane = open(grid.window(window));
            panes.put(window, pane);
        }
        return pane;
    }

    @Override
    WindowPane paneOf(TimeWindow window) {
        return paneOf(grid.numberOf(window));
    }

    @Override
    Iterable<WindowPane> panes() {
        return panes.values();
    }

    @Override
    void forget(TimeWindow window) {
        panes.remove(grid.numberOf(window));
    }
}
