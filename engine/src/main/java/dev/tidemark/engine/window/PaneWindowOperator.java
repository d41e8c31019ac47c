package dev.tidemark.engine.window;

import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.Tally;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.FiringKind;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Event-time windows that are the same for all keys. Each window is one table of accumulators with
 * one deadline, so there are no timers, and a window is forgotten in one step.
 */
abstract class PaneWindowOperator extends WindowOperator {

    /** One window, with its next deadline: first to fire, then to be forgotten. */
    static final class WindowPane extends Pane implements Comparable<WindowPane> {
        final TimeWindow window;
        private long deadline;
        private boolean fired;

        /** The slots that had fired before a restore. The others fire right after it, if due. */
        private @Nullable BitSet firedBefore;

        WindowPane(TimeWindow window, Tally tally) {
            super(tally);
            this.window = window;
        }

        @Override
        public int compareTo(WindowPane other) {
            int order = Long.compare(deadline, other.deadline);
            return order != 0 ? order : Long.compare(window.getStart(), other.window.getStart());
        }
    }

    private final PriorityQueue<WindowPane> deadlines = new PriorityQueue<>();
    private final PriorityQueue<Long> unfiredEnds = new PriorityQueue<>();
    private final Tally unfired = new Tally();
    private final Tally keptForLateness = new Tally();
    private boolean restoring;

    PaneWindowOperator(OperatorContext context, Operation.Windows windows) {
        super(context, windows);
    }

    /** Finds or starts a window. */
    abstract WindowPane paneOf(TimeWindow window);

    abstract Iterable<WindowPane> panes();

    /** Removes an expired window from the subclass's index. */
    abstract void forget(TimeWindow window);

    /** Starts a window that has not expired. */
    final WindowPane open(TimeWindow window) {
        WindowPane pane = new WindowPane(window, unfired);
        if (window.maxTimestamp() > watermark() || restoring) {
            pane.deadline = window.maxTimestamp();
            unfiredEnds.add(pane.deadline);
            deadlines.add(pane);
        } else {
            awaitExpiry(pane);
        }
        return pane;
    }

    private void awaitExpiry(WindowPane pane) {
        pane.fired = true;
        pane.moveTo(keptForLateness);
        pane.deadline = expiryOf(pane.window.maxTimestamp());
        if (pane.deadline != Long.MAX_VALUE) {
            deadlines.add(pane);
        }
    }

    /** Adds a record to a window, and fires that again if it has already closed. */
    final void add(WindowPane pane, int recordSlot, Object record, boolean othersFollow)
            throws Exception {
        int slot = pane.slotOf(scope().span(), recordSlot, keys);
        Object accumulator = addTo(pane, slot, record, othersFollow);
        if (pane.fired && accumulator != null) {
            results.fire(
                    pane.accumulators.key(slot),
                    pane.window,
                    fold.contents(accumulator),
                    FiringKind.LATE);
        }
    }

    @Override
    protected final void onWatermark() throws Exception {
        ranks.reset();
        while (!deadlines.isEmpty() && deadlines.element().deadline <= watermark()) {
            WindowPane pane = deadlines.remove();
            if (pane.fired) {
                expire(pane);
            } else {
                fire(pane);
            }
        }
    }

    private void fire(WindowPane pane) throws Exception {
        pane.saver.saveAllFirst();
        BitSet firedBefore = pane.firedBefore;
        pane.firedBefore = null;
        KeyTable<Object> table = pane.accumulators;
        for (int slot : FiringOrder.of(table, context.repeatable())) {
            if (firedBefore == null || !firedBefore.get(slot)) {
                fireOnTime(table.key(slot), pane.window, table.value(slot));
            }
        }
        unfiredEnds.remove();
        if (allowedLateness == 0) {
            pane.leaveTally();
            forget(pane.window);
        } else {
            awaitExpiry(pane);
        }
    }

    private void expire(WindowPane pane) throws Exception {
        for (int slot : FiringOrder.of(pane.accumulators, context.repeatable())) {
            Object key = pane.accumulators.key(slot);
            ranks.announce(pane.deadline, pane.window.getStart(), key);
            results.clear(key, pane.window);
        }
        pane.leaveTally();
        forget(pane.window);
    }

    @Override
    protected final long openWindows() {
        return unfired.count();
    }

    @Override
    protected final long nextDeadline() {
        return unfiredEnds.isEmpty() ? NO_DEADLINE : unfiredEnds.element();
    }

    @Override
    protected final long heldEntries() {
        return unfired.count() + keptForLateness.count();
    }

    @Override
    final void saveWindows(WindowWriter writer) throws Exception {
        for (WindowPane pane : panes()) {
            writer.windowsOf(pane, pane.window, pane.fired);
        }
    }

    /**
     * Subtasks may have stood at different watermarks, so a window can have fired for some keys.
     */
    @Override
    final void restoreWindow(Object key, Window window, boolean fired, @Nullable Object contents)
            throws Exception {
        restoring = true;
        WindowPane pane = paneOf((TimeWindow) window);
        restoring = false;
        int slot = pane.restore(key, contents, fold);
        if (fired && window.maxTimestamp() <= watermark()) {
            if (pane.firedBefore == null) {
                pane.firedBefore = new BitSet();
            }
            pane.firedBefore.set(slot);
        }
    }
}
