package dev.tidemark.engine.window;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.exchange.ExchangeWriter;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.state.Fold;
import dev.tidemark.engine.state.KeyTable;
import dev.tidemark.engine.state.Partial;
import dev.tidemark.internal.copy.FunctionCopier;
import dev.tidemark.plan.Operation;
import java.util.Objects;

/**
 * Folds records by key and slice before the exchange, so that few of them change core.
 *
 * <p>A {@link Partial} cannot be reported as late, so it must reach its window in time. It leaves
 * before the watermark that closes its first window, and a record with a window already closed
 * travels whole.
 */
public final class PreAggregator extends Operator {
    private static final int MOST_ACCUMULATORS = 1 << 18;

    private final Grid grid;
    private final Slices slices;
    private final Fold fold;
    private final PaneWriter writer;
    private final ProcessingClock clock;
    private final ExchangeWriter exchange;

    private long timesIdle;
    private boolean away;

    public PreAggregator(
            OperatorContext context, Operation.Windows windows, ExchangeWriter exchange) {
        super(context);
        this.exchange = exchange;
        grid = Objects.requireNonNull(Grid.of(windows.assigner()));
        slices = new Slices(grid);
        fold = Fold.of(FunctionCopier.copy(Objects.requireNonNull(windows.fold())));
        writer = new PaneWriter(grid, slices::of, fold, scope());
        clock = new ProcessingClock(context.job().clock());
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        away = away && !exchange.isCountedAgain(timesIdle);
        if (away) {
            output.emitAll(batch, from, to);
            return;
        }
        if (!writer.tryWrite(batch, from, to, watermark())) {
            foldOneByOne(batch, from, to);
        }
        if (slices.accumulators() > MOST_ACCUMULATORS) {
            release(Long.MAX_VALUE);
        }
    }

    private void foldOneByOne(Batch batch, int from, int to) throws Exception {
        for (int slot = from; slot < to; slot++) {
            Object record = batch.value(slot);
            long time = batch.time(slot);
            grid.check(record, time, clock);
            long last = grid.lastWindow(time);
            long first = grid.firstWindow(time, last);
            if (grid.maxTimestamp(first) > watermark()) {
                Pane slice = slices.of(first, last);
                slice.add(slice.slotOf(scope().span(), slot, scope().keys()), record, fold);
            } else {
                output.emit(Kind.RECORD, record, time);
            }
        }
    }

    @Override
    protected void onSignal(byte kind, Object value, long time) throws Exception {
        if (kind == Kind.IDLE) {
            // Time downstream now moves on without this subtask, which cannot be sure that a
            // window is still open there until every reader waits for it again.
            away = true;
            timesIdle++;
            release(Long.MAX_VALUE);
        }
        super.onSignal(kind, value, time);
    }

    @Override
    protected long openWindows() {
        return slices.accumulators();
    }

    @Override
    protected long nextDeadline() {
        Slices.Slice oldest = slices.oldest();
        return oldest == null ? NO_DEADLINE : grid.maxTimestamp(oldest.firstWindow);
    }

    @Override
    public boolean isForerunner() {
        return true;
    }

    @Override
    protected void onWatermark() {
        release(watermark());
    }

    /** Keeps nothing: the partial results go into the checkpoint of the windows. */
    @Override
    protected void onSnapshot(Snapshot snapshot) {
        release(Long.MAX_VALUE);
    }

    private void release(long watermark) {
        for (Slices.Slice slice = slices.pollClosedBy(watermark);
                slice != null;
                slice = slices.pollClosedBy(watermark)) {
            KeyTable<Object> table = slice.accumulators;
            long withinSlice = grid.sliceStart(slice.firstWindow, slice.lastWindow);
            for (int slot = 0; slot < table.slotLimit(); slot++) {
                output.emit(
                        Kind.RECORD, new Partial(table.key(slot), table.value(slot)), withinSlice);
            }
        }
    }
}
