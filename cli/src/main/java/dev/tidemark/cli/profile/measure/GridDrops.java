package dev.tidemark.cli.profile.measure;

import dev.tidemark.format.Row;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.WindowAssigner;

/** Tumbling and sliding windows drop a record when the last of its windows has expired. */
public final class GridDrops extends WindowAssigner.WindowAssignerContext implements DropRule {
    private final WindowAssigner<Object, TimeWindow> assigner;
    private final long latenessMillis;

    public GridDrops(WindowAssigner<Object, TimeWindow> assigner, long latenessMillis) {
        this.assigner = assigner;
        this.latenessMillis = latenessMillis;
    }

    @Override
    public long boundToKeep(Row row, int partition, long front) {
        return front <= row.timestamp() ? 0 : front - lastEnd(row) - latenessMillis + 1;
    }

    private long lastEnd(Row row) {
        long time = row.timestamp();
        // Saves making a list of what may be thousands of windows.
        if (assigner instanceof SlidingEventTimeWindows sliding) {
            long start = time - Math.floorMod(time - sliding.getOffset(), sliding.getSlide());
            return start + sliding.getSize();
        }
        long end = time;
        for (TimeWindow window : assigner.assignWindows(row, time, this)) {
            end = Math.max(end, window.getEnd());
        }
        return end;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public long getCurrentProcessingTime() {
        throw new UnsupportedOperationException("Windows of event time read no clock.");
    }
}
