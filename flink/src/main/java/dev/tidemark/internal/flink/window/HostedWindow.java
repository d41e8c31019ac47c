package dev.tidemark.internal.flink.window;

import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import org.jspecify.annotations.Nullable;

/** Our window as Flink's. A time window's bounds are kept at hand, as state is found by them. */
final class HostedWindow extends org.apache.flink.streaming.api.windowing.windows.Window {
    final Window window;
    final boolean isSpan;

    /** For any other window than a {@link TimeWindow}, its last timestamp. */
    final long start;

    private final long maxTimestamp;

    HostedWindow(Window window) {
        this.window = window;
        isSpan = window.getClass() == TimeWindow.class;
        maxTimestamp = window.maxTimestamp();
        start = window instanceof TimeWindow span ? span.getStart() : maxTimestamp;
    }

    /** An equal window. Making one is cheaper than fetching one that has long been in state. */
    Window atHand() {
        return isSpan ? new TimeWindow(start, maxTimestamp + 1) : window;
    }

    @Override
    public long maxTimestamp() {
        return maxTimestamp;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof HostedWindow that)) {
            return false;
        }
        return (isSpan && that.isSpan)
                ? start == that.start && maxTimestamp == that.maxTimestamp
                : window.equals(that.window);
    }

    @Override
    public int hashCode() {
        return isSpan
                ? Long.hashCode((start * 31 + maxTimestamp) * 0x9E3779B97F4A7C15L)
                : window.hashCode();
    }

    @Override
    public String toString() {
        return window.toString();
    }
}
