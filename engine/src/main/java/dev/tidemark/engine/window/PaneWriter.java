package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Slots;
import dev.tidemark.engine.operator.KeyScope;
import dev.tidemark.engine.state.Fold;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.Keys;
import dev.tidemark.engine.state.Prefetcher;
import dev.tidemark.engine.state.SpanKeys;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for the usual span of records: all on time, and within a few neighbouring slices.
 * It finds those slices once instead of dividing for each record, and goes over the span once for
 * each step from key to accumulator, so that cache misses overlap (see {@link Prefetcher}).
 */
final class PaneWriter {

    /** Finds or starts the pane of the slice that lies in exactly these windows. */
    interface Panes {
        Pane of(long firstWindow, long lastWindow);
    }

    private static final int MOST_SLICES = 16;

    private final Grid grid;
    private final Panes source;
    private final Fold fold;
    private final Keys keys;
    private final SpanKeys span;
    private final Prefetcher prefetcher;
    private final @Nullable Pane[] panes = new Pane[MOST_SLICES];
    private final int[] paneOfRecord = new int[Prefetcher.SPAN];
    private final int[] selection = new int[Prefetcher.SPAN];
    private final int[] slots = new int[Prefetcher.SPAN];

    PaneWriter(Grid grid, Panes source, Fold fold, KeyScope scope) {
        this.grid = grid;
        this.source = source;
        this.fold = fold;
        this.keys = scope.keys();
        this.span = scope.span();
        this.prefetcher = scope.prefetcher();
    }

    /** Folds the whole span, or nothing of it, and says which. */
    boolean tryWrite(Batch batch, int from, int to, long watermark) throws Exception {
        long earliest = Long.MAX_VALUE;
        long latest = Long.MIN_VALUE;
        for (int slot = from; slot < to; slot++) {
            earliest = Math.min(earliest, batch.time(slot));
            latest = Math.max(latest, batch.time(slot));
        }
        if (!grid.isPlain(earliest, latest, MOST_SLICES)
                || grid.maxTimestamp(grid.firstWindow(earliest, grid.lastWindow(earliest)))
                        <= watermark) {
            return false;
        }
        int used = findPanes(batch, from, to - from, earliest, latest);
        for (int pane = 0; pane < used; pane++) {
            int count =
                    used == 1
                            ? selectAll(from, to - from)
                            : Slots.select(paneOfRecord, pane, from, to, selection);
            write(panes[pane], batch, count);
            panes[pane] = null;
        }
        return true;
    }

    private int selectAll(int from, int count) {
        for (int index = 0; index < count; index++) {
            selection[index] = from + index;
        }
        return count;
    }

    private void write(Pane pane, Batch batch, int count) throws Exception {
        if (!prefetcher.findSlots(pane.accumulators, selection, count, slots)
                || pane.saver.isSaving()) {
            for (int member = 0; member < count; member++) {
                if (slots[member] == KeyTable.ABSENT) {
                    slots[member] = pane.slotOf(span, selection[member], keys);
                } else {
                    pane.saver.saveFirst(slots[member]);
                }
            }
        }
        fold.addEach(pane.accumulators, slots, batch, selection, count);
    }

    private int findPanes(Batch batch, int from, int count, long earliest, long latest) {
        Arrays.fill(paneOfRecord, 0, count, 0);
        int used = 0;
        long time = earliest;
        while (true) {
            long last = grid.lastWindow(time);
            long first = grid.firstWindow(time, last);
            panes[used++] = source.of(first, last);
            time = grid.sliceEnd(first, last);
            if (time > latest) {
                return used;
            }
            for (int index = 0; index < count; index++) {
                // Adds 1 from the boundary on, with no branch for disorder to mislead.
                paneOfRecord[index] += (int) ((time - 1 - batch.time(from + index)) >>> 63);
            }
        }
    }
}
