package dev.tidemark.engine.window;

import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.plan.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** The times at which a watermark fires or expires a window of any of several operators. */
public final class Closings implements LongUnaryOperator {
    private record Series(Grid grid, long delay) {}

    private final List<Series> series = new ArrayList<>();

    /** Adds an operator's windows, or says that other watermarks can matter to it too. */
    public boolean tryAdd(Operation.Windows windows) {
        Grid grid = Grid.of(windows.assigner());
        // In a gap, every watermark moves the line between a late record and an unwanted one.
        if (grid == null || grid.hasGaps() || !WindowOperators.firesOnWatermarkAlone(windows)) {
            return false;
        }
        series.add(new Series(grid, 0));
        series.add(new Series(grid, windows.allowedLateness()));
        return true;
    }

    /** The first such time after a watermark, or the end of time. */
    @Override
    public long applyAsLong(long watermark) {
        long next = Long.MAX_VALUE;
        for (Series one : series) {
            long distance = one.grid().untilNextEnd(watermark, one.delay());
            next = Math.min(next, Saturating.plus(watermark, distance));
        }
        return next;
    }
}
