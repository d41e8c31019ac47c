package dev.tidemark.internal;

/** How many sliding windows may hold one record. All arguments are positive milliseconds. */
public final class WindowLimit {
    /** A week of windows that start every second is within it. */
    public static final long PER_RECORD = 1_000_000;

    private WindowLimit() {}

    /** The most windows that one record is in. */
    public static long perRecord(long size, long slide) {
        return (size - 1) / slide + 1;
    }

    /** The shortest slide that is within the limit. */
    public static long shortestSlide(long size) {
        return (size - 1) / PER_RECORD + 1;
    }
}
