package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.SlotSaver;
import dev.tidemark.engine.state.SpanKeys;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Overlapping windows with no allowed lateness, whose function must see each window's records in
 * arrival order. A record opens its windows at once, but touches thirty accumulators if it is in
 * thirty windows, so it is {@linkplain HeldRecords held} and folded with the others of its key.
 */
final class OverlappingWindowOperator extends WindowOperator {
    private final Grid grid;

    /** Windows that only keep their records share them until they fire, which saves the heap. */
    private final boolean copiesWhenFiring = fold.keepsRecords();

    private final KeyTable<KeyWindows> byKey = new KeyTable<>();
    private final Numbered<SlotList> members = new Numbered<>();
    private final HeldRecords held;
    private final SlotSaver saver = new SlotSaver();
    private long opened;
    private long openWindows;

    OverlappingWindowOperator(OperatorContext context, Operation.Windows windows, Grid grid) {
        super(context, windows);
        this.grid = grid;
        this.held = new HeldRecords(byKey, this::fold, context.job().clock());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        scope().prefetcher().fetchShallow(byKey);
        for (int slot = from; slot < to; slot++) {
            hold(scope().span(), slot, batch.value(slot), batch.time(slot));
        }
        held.onEndOfSpan();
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
            keySlot = span.addTo(byKey, slot, keys);
            byKey.setValue(keySlot, new KeyWindows());
        }
        saver.saveFirst(keySlot);
        for (long number = byKey.value(keySlot).firstInDoubt(first); number <= last; number++) {
            open(keySlot, number);
        }
        held.add(keySlot, first, last, record);
    }

    private void open(int keySlot, long number) {
        if (byKey.value(keySlot).open(number, opened++)) {
            SlotList ofWindow = members.get(number);
            if (ofWindow == null) {
                ofWindow = new SlotList();
                members.put(number, ofWindow);
            }
            ofWindow.add(keySlot);
            openWindows++;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void fold(int keySlot, long first, long last, Object record, long arrival)
            throws Exception {
        context.job().fate().throwIfStopping();
        KeyWindows windows = byKey.value(keySlot);
        int firstIndex = windows.indexOf(first);
        @Nullable Object[] accumulators = windows.accumulators();
        int lastIndex = firstIndex + (int) (last - first);
        if (windowsShareRecords || copiesWhenFiring) {
            fold.addToEach(accumulators, firstIndex, lastIndex, record, copier);
            return;
        }
        for (int index = lastIndex; index >= firstIndex; index--) {
            Object before = accumulators[index];
            Object after = fold.add(before, index > firstIndex ? copyOf(record) : record);
            if (after != before) {
                accumulators[index] = after;
            }
        }
    }

    @Override
    protected long onClock() throws Exception {
        return held.onClock();
    }

    @Override
    protected void onWatermark() throws Exception {
        ranks.reset();
        while (!members.isEmpty() && isExpired(nextDeadline())) {
            held.release();
            long number = members.firstNumber();
            fire(grid.window(number), members.removeFirst().toArray());
        }
    }

    @Override
    protected long openWindows() {
        return openWindows;
    }

    @Override
    protected long nextDeadline() {
        return members.isEmpty() ? NO_DEADLINE : grid.maxTimestamp(members.firstNumber());
    }

    private void fire(TimeWindow window, int[] asOpened) throws Exception {
        openWindows -= asOpened.length;
        int[] slots = context.repeatable() ? FiringOrder.byKey(asOpened, byKey) : asOpened;
        @Nullable Object[] closed = new Object[slots.length];
        for (int index = 0; index < slots.length; index++) {
            saver.saveFirst(slots[index]);
            closed[index] = byKey.value(slots[index]).closeFirst();
        }
        for (int index = 0; index < slots.length; index++) {
            if (copiesWhenFiring && closed[index] instanceof List<?> shared) {
                closed[index] = copiesOf(shared);
            }
            fireOnTime(byKey.key(slots[index]), window, closed[index]);
            closed[index] = null;
            if (byKey.value(slots[index]).isEmpty()) {
                byKey.remove(slots[index]);
            }
        }
    }

    private List<Object> copiesOf(List<?> records) {
        List<Object> copies = new ArrayList<>(records.size());
        for (Object record : records) {
            copies.add(copyOf(record));
        }
        return copies;
    }

    @Override
    void saveWindows(WindowWriter writer) throws Exception {
        held.release();
        saver.start(
                writer.windows,
                byKey.slotLimit(),
                slot -> {
                    if (byKey.isUsed(slot)) {
                        byKey.value(slot).write(byKey.key(slot), writer, grid);
                    }
                });
    }

    @Override
    void restoreWindow(Object key, Window window, boolean fired, @Nullable Object contents) {
        int keySlot = byKey.find(key);
        if (keySlot == KeyTable.ABSENT) {
            keySlot = byKey.add(key, new KeyWindows());
        }
        long number = grid.numberOf(window);
        open(keySlot, number);
        KeyWindows windows = byKey.value(keySlot);
        windows.accumulators()[windows.indexOf(number)] = contents;
    }
}
