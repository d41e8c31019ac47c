package dev.tidemark.window;

import java.time.Duration;
import java.util.Collection;

/**
 * Windows of one length that start at a fixed interval, the slide, in event time. They overlap if
 * the slide is shorter than the size; if it is longer, the records between them are in no window. A
 * record's windows are listed from the latest start to the earliest.
 *
 * <p>A size and slide that would put one record in more than a million windows are refused.
 */
public class SlidingEventTimeWindows extends WindowAssigner<Object, TimeWindow> {
    private static final long serialVersionUID = 1L;

    private final long size;
    private final long slide;
    private final long offset;

    /** Takes the size, the slide and the offset in milliseconds. */
    protected SlidingEventTimeWindows(long size, long slide, long offset) {
        this.size = WindowBounds.checkPositive("window size", size);
        this.slide = WindowBounds.checkSlide(size, slide);
        this.offset = WindowBounds.checkOffset(offset, "slide", slide);
    }

    /** Returns windows that start at the multiples of {@code slide} since 1970-01-01T00:00 UTC. */
    public static SlidingEventTimeWindows of(Duration size, Duration slide) {
        return of(size, slide, Duration.ZERO);
    }

    /** The same as {@link #of(Duration, Duration)}. */
    public static SlidingEventTimeWindows of(Time size, Time slide) {
        return of(size.toDuration(), slide.toDuration());
    }

    /**
     * Returns windows that start {@code offset} later, which may be negative and must be shorter
     * than the slide.
     */
    public static SlidingEventTimeWindows of(Duration size, Duration slide, Duration offset) {
        return new SlidingEventTimeWindows(size.toMillis(), slide.toMillis(), offset.toMillis());
    }

    /** The same as {@link #of(Duration, Duration, Duration)}. */
    public static SlidingEventTimeWindows of(Time size, Time slide, Time offset) {
        return of(size.toDuration(), slide.toDuration(), offset.toDuration());
    }

    /** Returns the length of a window in milliseconds. */
    public long getSize() {
        return size;
    }

    /** Returns the time from one start to the next in milliseconds. */
    public long getSlide() {
        return slide;
    }

    /** Returns the offset in milliseconds, as it was given: it may be negative. */
    public long getOffset() {
        return offset;
    }

    @Override
    public Collection<TimeWindow> assignWindows(
            Object element, long timestamp, WindowAssignerContext context) {
        return WindowBounds.sliding(WindowBounds.checkTimestamp(timestamp), size, slide, offset);
    }

    @Override
    public Trigger<Object, TimeWindow> getDefaultTrigger() {
        return EventTimeTrigger.create();
    }

    @Override
    public boolean isEventTime() {
        return true;
    }

    @Override
    public String toString() {
        return "SlidingEventTimeWindows("
                + size
                + ", "
                + slide
                + (offset == 0 ? "" : ", offset " + offset)
                + ")";
    }
}
