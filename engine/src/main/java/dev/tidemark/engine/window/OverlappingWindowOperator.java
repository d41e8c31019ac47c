package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.KeyOrder;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.Prefetchable;
import dev.tidemark.engine.state.Prefetcher;
import dev.tidemark.engine.state.SlotSaver;
import dev.tidemark.engine.state.SpanKeys;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Overlapping windows with no allowed lateness, whose function must see each window's records in
 * arrival order.
 *
 * <p>A record in thirty windows touches thirty accumulators, and with many keys each is a cache
 * miss. So records are held back briefly and then folded key by key: the first record of a key
 * fetches its accumulators, and the others find them in the cache.
 */
final class OverlappingWindowOperator extends WindowOperator {
    private static final int MOST_HELD = 1 << 17;
    private static final long LONGEST_HELD_MILLIS = 50;

    /** A key in a window, and when its first record came. */
    private record Member(KeyWindows windows, long arrival) {}

    private final Grid grid;

    /** Windows that only keep their records share them until they fire, which saves the heap. */
    private final boolean copiesWhenFiring = fold.keepsRecords();

    private final KeyTable<KeyWindows> byKey = new KeyTable<>();
    private final Numbered<List<Member>> members = new Numbered<>();
    private final HeldRecords held = new HeldRecords();
    private final SlotSaver saver = new SlotSaver();
    private final Comparator<Member> firingOrder;
    private long earliestHeldDeadline = Long.MAX_VALUE;
    private long heldSince;
    private long folded;
    private long openWindows;

    @SuppressWarnings("UnusedVariable")
    private long loaded;

    OverlappingWindowOperator(OperatorContext context, Operation.Windows windows, Grid grid) {
        super(context, windows);
        this.grid = grid;
        this.firingOrder =
                context.repeatable()
                        ? (left, right) -> KeyOrder.compare(left.windows.key, right.windows.key)
                        : (left, right) -> Long.compare(left.arrival, right.arrival);
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        if (held.size() == 0) {
            heldSince = context.job().clock().relativeTimeMillis();
        }
        scope().prefetcher().fetchCells(byKey);
        for (int slot = from; slot < to; slot++) {
            hold(scope().span(), slot, batch.value(slot), batch.time(slot));
        }
        if (held.size() >= MOST_HELD || byKey.size() < Prefetcher.WORTHWHILE_KEYS) {
            foldHeld();
        }
    }

    private void hold(SpanKeys span, int slot, Object record, long time) {
        grid.check(record, time, clock);
        long last = grid.lastWindow(time);
        long first = grid.firstWindow(time, last);
        if (isExpired(grid.maxTimestamp(last))) {
            onUntaken(record, time, grid.maxTimestamp(first));
            return;
        }
        while (isExpired(grid.maxTimestamp(first))) {
            first++;
        }
        int keySlot = span.findIn(byKey, slot);
        if (keySlot == KeyTable.ABSENT) {
            KeyWindows windows = new KeyWindows(keys.toKeep(span.at(slot)));
            keySlot = byKey.add(windows.key, windows);
        }
        held.add(keySlot, first, last, record);
        earliestHeldDeadline = Math.min(earliestHeldDeadline, grid.maxTimestamp(first));
    }

    private void foldHeld() throws Exception {
        int[] order = held.byKey(byKey.slotLimit());
        for (int from = 0; from < order.length; from += Prefetcher.SPAN) {
            context.job().fate().throwIfStopping();
            int to = Math.min(order.length, from + Prefetcher.SPAN);
            prefetch(order, from, to);
            for (int index = from; saver.isSaving() && index < to; index++) {
                saver.saveFirst(held.keySlot(order[index]));
            }
            for (int index = from; index < to; index++) {
                foldHeld(order[index]);
            }
        }
        folded += order.length;
        held.clear();
        earliestHeldDeadline = Long.MAX_VALUE;
    }

    private void prefetch(int[] order, int from, int to) {
        long sum = 0;
        for (int index = from; index < to; index++) {
            int position = order[index];
            sum += held.keySlot(position) + held.firstWindow(position) + held.lastWindow(position);
            sum += Prefetchable.touch(held.record(position));
        }
        loaded += sum;
    }

    @SuppressWarnings("ReferenceEquality")
    private void foldHeld(int position) throws Exception {
        KeyWindows windows = byKey.value(held.keySlot(position));
        long first = held.firstWindow(position);
        long last = held.lastWindow(position);
        int firstIndex = windows.indexOfAll(first, last);
        if (firstIndex < 0) {
            open(windows, first, last, folded + position);
            firstIndex = windows.indexOfAll(first, last);
        }
        Object record = held.record(position);
        @Nullable Object[] accumulators = windows.accumulators();
        for (int index = firstIndex + (int) (last - first); index >= firstIndex; index--) {
            boolean othersFollow = index > firstIndex && !copiesWhenFiring;
            Object before = accumulators[index];
            Object after = fold.add(before, othersFollow ? forOneOfSeveral(record) : record);
            if (after != before) {
                accumulators[index] = othersFollow && after == record ? copyOf(record) : after;
            }
        }
    }

    private void open(KeyWindows windows, long first, long last, long arrival) {
        Member member = new Member(windows, arrival);
        for (long number = first; number <= last; number++) {
            if (windows.open(number, arrival)) {
                List<Member> ofWindow = members.get(number);
                if (ofWindow == null) {
                    ofWindow = new ArrayList<>();
                    members.put(number, ofWindow);
                }
                ofWindow.add(member);
                openWindows++;
            }
        }
    }

    @Override
    protected long onClock() throws Exception {
        if (held.size() == 0) {
            return NO_DEADLINE;
        }
        long left = heldSince + LONGEST_HELD_MILLIS - context.job().clock().relativeTimeMillis();
        if (left > 0) {
            return left;
        }
        foldHeld();
        return NO_DEADLINE;
    }

    @Override
    protected void onWatermark() throws Exception {
        // A key whose last window closes gives its slot back, so no record may still refer to it.
        if (earliestHeldDeadline <= watermark() || nextDue() != null) {
            foldHeld();
        }
        ranks.reset();
        for (Map.Entry<Long, List<Member>> due = nextDue(); due != null; due = nextDue()) {
            members.remove(due.getKey());
            openWindows -= due.getValue().size();
            fire(grid.window(due.getKey()), due.getValue());
        }
    }

    private Map.@Nullable Entry<Long, List<Member>> nextDue() {
        Map.Entry<Long, List<Member>> first = members.first();
        return first != null && isExpired(grid.maxTimestamp(first.getKey())) ? first : null;
    }

    @Override
    protected long openWindows() {
        return openWindows;
    }

    @Override
    protected long nextDeadline() {
        Map.Entry<Long, List<Member>> first = members.first();
        return Math.min(
                earliestHeldDeadline,
                first == null ? NO_DEADLINE : grid.maxTimestamp(first.getKey()));
    }

    private List<Object> copiesOf(List<?> records) {
        List<Object> copies = new ArrayList<>(records.size());
        for (Object record : records) {
            copies.add(copyOf(record));
        }
        return copies;
    }

    private void fire(TimeWindow window, List<Member> ofWindow) throws Exception {
        for (int index = 0; saver.isSaving() && index < ofWindow.size(); index++) {
            saver.saveFirst(byKey.find(ofWindow.get(index).windows.key));
        }
        ofWindow.sort(firingOrder);
        @Nullable Object[] closed = new Object[ofWindow.size()];
        for (int index = 0; index < closed.length; index++) {
            closed[index] = ofWindow.get(index).windows.closeFirst();
        }
        for (int index = 0; index < closed.length; index++) {
            KeyWindows windows = ofWindow.get(index).windows;
            if (copiesWhenFiring && closed[index] instanceof List<?> shared) {
                closed[index] = copiesOf(shared);
            }
            fireOnTime(windows.key, window, closed[index]);
            closed[index] = null;
            if (windows.isEmpty()) {
                byKey.remove(byKey.find(windows.key));
            }
        }
    }

    @Override
    void saveWindows(WindowWriter writer) throws Exception {
        foldHeld();
        saver.start(
                writer.windows,
                byKey.slotLimit(),
                slot -> {
                    if (byKey.isUsed(slot)) {
                        byKey.value(slot).write(writer, grid);
                    }
                });
    }

    @Override
    void restoreWindow(Object key, Window window, boolean fired, @Nullable Object contents) {
        KeyWindows windows = byKey.get(key);
        if (windows == null) {
            windows = new KeyWindows(key);
            byKey.add(key, windows);
        }
        long number = grid.numberOf(window);
        open(windows, number, number, folded++);
        windows.accumulators()[windows.indexOfAll(number, number)] = contents;
    }
}
