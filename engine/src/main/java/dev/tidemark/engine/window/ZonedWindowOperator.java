package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.WindowAssigner;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/** Windows that follow a time zone. Their lengths vary, so the assigner is asked each time. */
final class ZonedWindowOperator extends PaneWindowOperator {
    private final WindowAssigner<Object, TimeWindow> assigner;
    private final Map<TimeWindow, WindowPane> panes = new HashMap<>();

    ZonedWindowOperator(OperatorContext context, Operation.Windows windows) {
        super(context, windows);
        assigner = host.adopt(windows.assigner());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        for (int slot = from; slot < to; slot++) {
            onRecord(slot, batch.value(slot), batch.time(slot));
        }
    }

    private void onRecord(int slot, Object record, long time) throws Exception {
        boolean taken = false;
        long firstMaxTimestamp = time;
        Iterator<TimeWindow> windows = assigner.assignWindows(record, time, clock).iterator();
        while (windows.hasNext()) {
            TimeWindow window = windows.next();
            firstMaxTimestamp = window.maxTimestamp();
            if (!isExpired(window.maxTimestamp())) {
                taken = true;
                add(paneOf(window), slot, record, windows.hasNext());
            }
        }
        if (!taken) {
            onUntaken(record, time, firstMaxTimestamp);
        }
    }

    @Override
    WindowPane paneOf(TimeWindow window) {
        return panes.computeIfAbsent(window, this::open);
    }

    @Override
    Iterable<WindowPane> panes() {
        return panes.values();
    }

    @Override
    void forget(TimeWindow window) {
        panes.remove(window);
    }
}
