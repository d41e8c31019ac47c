package dev.tidemark.window;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Event-time windows that follow the wall clock of a time zone through daylight saving, so that a
 * day runs from local midnight to local midnight, be that 23, 24 or 25 hours.
 *
 * <pre>{@code
 * orders.keyBy(Order::shop).window(ZonedEventTimeWindows.days(1, ZoneId.of("Europe/Berlin")))
 * }</pre>
 *
 * <p>A window starts when the local clock shows a multiple of the slide, counted from local
 * 1970-01-01T00:00, and ends when the clock shows the size more. That day was a Thursday, and so
 * windows of seven days start on Thursdays. When the clock is changed:
 *
 * <ul>
 *   <li><b>Windows no longer than the change keep their length.</b> A repeated hour gives two
 *       windows of an hour, and a skipped hour gives none. If the change is not a whole number of
 *       slides, its remainder follows the next rule.
 *   <li><b>Longer windows shrink or stretch.</b> A boundary in skipped time moves to the moment of
 *       the change. A boundary in repeated time counts the first time only, so a day whose midnight
 *       comes twice is still one window.
 * </ul>
 *
 * <p>Tumbling windows always cover all time, with no gap, overlap or empty window. The zone's rules
 * are those of the JVM that runs the job.
 *
 * <p>A size and slide that would put one record in more than a million windows are refused.
 */
public final class ZonedEventTimeWindows extends WindowAssigner<Object, TimeWindow> {
    private static final long serialVersionUID = 1L;

    private final long size;
    private final long slide;
    private final ZoneId zone;
    private transient @Nullable ZonedGrid grid;

    private ZonedEventTimeWindows(long size, long slide, ZoneId zone) {
        this.size = WindowBounds.checkPositive("window size", size);
        this.slide = WindowBounds.checkSlide(size, slide);
        this.zone = Objects.requireNonNull(zone, "The time zone of the windows is null.");
    }

    /** Returns tumbling windows of {@code size} on the local clock. */
    public static ZonedEventTimeWindows of(Duration size, ZoneId zone) {
        return of(size, size, zone);
    }

    /** Returns windows of {@code size} that start every {@code slide}, both on the local clock. */
    public static ZonedEventTimeWindows of(Duration size, Duration slide, ZoneId zone) {
        return new ZonedEventTimeWindows(size.toMillis(), slide.toMillis(), zone);
    }

    /** Returns tumbling windows of so many local days. */
    public static ZonedEventTimeWindows days(int days, ZoneId zone) {
        return of(Duration.ofDays(days), zone);
    }

    /** Returns tumbling windows of so many local hours. */
    public static ZonedEventTimeWindows hours(int hours, ZoneId zone) {
        return of(Duration.ofHours(hours), zone);
    }

    /** Returns the length of a window on the local clock, in milliseconds. */
    public long getSize() {
        return size;
    }

    /** Returns the local time from one start to the next, in milliseconds. */
    public long getSlide() {
        return slide;
    }

    /** Returns the time zone. */
    public ZoneId getZone() {
        return zone;
    }

    /** Returns the windows of the timestamp, from the latest start to the earliest. */
    @Override
    public Collection<TimeWindow> assignWindows(
            Object element, long timestamp, WindowAssignerContext context) {
        ZonedGrid current = grid;
        if (current == null) {
            current = new ZonedGrid(zone.getRules(), size, slide);
            grid = current;
        }
        return current.windowsAt(WindowBounds.checkTimestamp(timestamp));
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
        return "ZonedEventTimeWindows(" + size + ", " + slide + ", " + zone + ")";
    }
}
