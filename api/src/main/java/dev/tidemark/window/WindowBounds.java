package dev.tidemark.window;

import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.WindowLimit;
import java.util.ArrayList;
import java.util.List;

/** The arithmetic and the checks that the assigners share. Nothing here wraps round. */
final class WindowBounds {
    private WindowBounds() {}

    static TimeWindow tumbling(long time, long size, long offset) {
        return window(time, sinceStart(time, offset, size), size);
    }

    /** Lists the windows from the latest start to the earliest. */
    static List<TimeWindow> sliding(long time, long size, long slide, long offset) {
        long sinceLatest = sinceStart(time, offset, slide);
        if (sinceLatest >= size) {
            return List.of();
        }
        long count = (size - 1 - sinceLatest) / slide + 1;
        List<TimeWindow> windows = new ArrayList<>(Math.toIntExact(count));
        for (long i = 0; i < count; i++) {
            windows.add(window(time, sinceLatest + i * slide, size));
        }
        return windows;
    }

    static TimeWindow session(long time, long gap) {
        return window(time, 0, gap);
    }

    /** Returns floorMod(time - offset, period), for which the difference need not fit a long. */
    static long sinceStart(long time, long offset, long period) {
        long since = Math.floorMod(time, period) - Math.floorMod(offset, period);
        return since < 0 ? since + period : since;
    }

    static long start(long time, long sinceStart) {
        if (time < Long.MIN_VALUE + sinceStart) {
            throw outOfRange(time);
        }
        return time - sinceStart;
    }

    private static TimeWindow window(long time, long sinceStart, long size) {
        long start = start(time, sinceStart);
        if (start > Long.MAX_VALUE - size) {
            throw outOfRange(time);
        }
        return new TimeWindow(start, start + size);
    }

    static IllegalArgumentException outOfRange(long time) {
        return new IllegalArgumentException(
                "Cannot put a record with timestamp "
                        + time
                        + " into a window: the window's "
                        + (time < 0 ? "start" : "end")
                        + " does not fit in a long. Check that the timestamp assigner returns"
                        + " milliseconds since 1970 and that the window is not too long, or filter"
                        + " such records out before the window.");
    }

    static long checkTimestamp(long timestamp) {
        if (timestamp == Long.MIN_VALUE) {
            throw Incurable.mark(
                    new IllegalArgumentException(
                            "A record without a timestamp (it reads as Long.MIN_VALUE) has reached an"
                                    + " event-time window. Call assignTimestampsAndWatermarks(...) before the"
                                    + " window, with a strategy that has withTimestampAssigner(...), or use"
                                    + " processing-time windows."));
        }
        return timestamp;
    }

    static long checkPositive(String what, long millis) {
        if (millis <= 0) {
            throw new IllegalArgumentException(
                    "The " + what + " must be at least 1 ms, but is " + millis + " ms.");
        }
        return millis;
    }

    /** Returns the slide of windows whose size has been checked. */
    static long checkSlide(long size, long slide) {
        checkPositive("window slide", slide);
        if (WindowLimit.perRecord(size, slide) > WindowLimit.PER_RECORD) {
            throw new IllegalArgumentException(
                    "Windows of "
                            + size
                            + " ms that start every "
                            + slide
                            + " ms would put each record in "
                            + WindowLimit.perRecord(size, slide)
                            + " windows, and the limit is "
                            + WindowLimit.PER_RECORD
                            + ". Choose a slide of at least "
                            + WindowLimit.shortestSlide(size)
                            + " ms.");
        }
        return slide;
    }

    static long checkOffset(long offset, String periodName, long period) {
        if (offset <= -period || offset >= period) {
            throw new IllegalArgumentException(
                    "The window offset ("
                            + offset
                            + " ms) must be shorter than the "
                            + periodName
                            + " ("
                            + period
                            + " ms). An offset of "
                            + offset % period
                            + " ms gives the same boundaries.");
        }
        return offset;
    }
}
