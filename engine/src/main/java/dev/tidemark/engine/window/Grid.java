package dev.tidemark.engine.window;

import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.Window;
import dev.tidemark.window.WindowAssigner;
import org.jspecify.annotations.Nullable;

/**
 * Tumbling or sliding event-time windows, by number: window {@code n} starts at {@code n * slide +
 * offset}. A slice is a stretch of time in which no window starts or ends.
 */
final class Grid {
    private final WindowAssigner<Object, TimeWindow> assigner;
    private final long size;
    private final long slide;
    private final long offset;
    private final long wholeSlides;
    private final long remainder;
    private final long lowestSafeTime;
    private final long highestSafeTime;

    private Grid(WindowAssigner<Object, TimeWindow> assigner, long size, long slide, long offset) {
        this.assigner = assigner;
        this.size = size;
        this.slide = slide;
        this.offset = Math.floorMod(offset, slide);
        this.wholeSlides = size / slide;
        this.remainder = size % slide;
        this.lowestSafeTime = Long.MIN_VALUE + Math.max(size, slide) + 1;
        this.highestSafeTime = Long.MAX_VALUE - size;
    }

    /** The grid of a built-in assigner, or null for any other. */
    static @Nullable Grid of(WindowAssigner<?, ?> assigner) {
        if (assigner.getClass() == TumblingEventTimeWindows.class) {
            TumblingEventTimeWindows tumbling = (TumblingEventTimeWindows) assigner;
            return new Grid(tumbling, tumbling.getSize(), tumbling.getSize(), tumbling.getOffset());
        }
        if (assigner.getClass() == SlidingEventTimeWindows.class) {
            SlidingEventTimeWindows sliding = (SlidingEventTimeWindows) assigner;
            return new Grid(sliding, sliding.getSize(), sliding.getSlide(), sliding.getOffset());
        }
        return null;
    }

    boolean overlaps() {
        return size > slide;
    }

    boolean hasGaps() {
        return size < slide;
    }

    /**
     * Leaves a missing timestamp, or one whose windows might not fit in a long, to the assigner,
     * which refuses it in its own words.
     */
    void check(Object record, long time, WindowAssigner.WindowAssignerContext context) {
        if (time < lowestSafeTime || time > highestSafeTime) {
            assigner.assignWindows(record, time, context);
        }
    }

    /** Whether a stretch of time needs no {@link #check}, has no gap and spans few slices. */
    boolean isPlain(long earliest, long latest, int mostSlices) {
        return earliest >= lowestSafeTime
                && latest <= highestSafeTime
                && !hasGaps()
                && lastWindow(latest) < lastWindow(earliest) + mostSlices / 2;
    }

    /** The first time in the slice that lies in exactly these windows. */
    long sliceStart(long firstWindow, long lastWindow) {
        return Math.max(start(lastWindow), maxTimestamp(firstWindow - 1) + 1);
    }

    /** The first time after the slice that lies in exactly these windows. */
    long sliceEnd(long firstWindow, long lastWindow) {
        return Math.min(start(lastWindow + 1), maxTimestamp(firstWindow) + 1);
    }

    /** The last window that starts at or before a time. */
    long lastWindow(long time) {
        long slides = Math.floorDiv(time, slide);
        return time - slides * slide < offset ? slides - 1 : slides;
    }

    /** The first window that ends after a time. In a gap it comes after the last. */
    long firstWindow(long time, long lastWindow) {
        return lastWindow - wholeSlides + (time - start(lastWindow) < remainder ? 0 : 1);
    }

    /** Numbers the slice that lies in exactly these windows. Later slices have higher numbers. */
    long slice(long firstWindow, long lastWindow) {
        return remainder == 0 ? lastWindow : firstWindow + lastWindow;
    }

    long start(long window) {
        return window * slide + offset;
    }

    long maxTimestamp(long window) {
        return start(window) + size - 1;
    }

    /** How far it is from a time to the next that lies {@code delay} after a window's last. */
    long untilNextEnd(long time, long delay) {
        long sinceStart = Math.floorMod(Math.floorMod(time, slide) - offset, slide);
        long sinceEnd = Math.floorMod(sinceStart - (size - 1) % slide, slide);
        return slide - Math.floorMod(sinceEnd - delay % slide, slide);
    }

    TimeWindow window(long window) {
        return new TimeWindow(start(window), start(window) + size);
    }

    long numberOf(Window window) {
        return lastWindow(((TimeWindow) window).getStart());
    }
}
