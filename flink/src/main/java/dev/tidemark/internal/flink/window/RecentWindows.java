package dev.tidemark.internal.flink.window;

import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import org.jspecify.annotations.Nullable;

/**
 * Gives all records of a time window one object for it. Flink keeps that object in each key's state
 * and timers, and compares it on every look-up, which for a copy of its own is a cache miss.
 */
final class RecentWindows {
    private static final int SLOT_BITS = 10;

    private final @Nullable HostedWindow[] slots = new HostedWindow[1 << SLOT_BITS];

    HostedWindow hosting(Window window) {
        if (window.getClass() != TimeWindow.class) {
            return new HostedWindow(window);
        }
        long mixed = window.maxTimestamp() * 0x9E3779B97F4A7C15L;
        int slot = (int) (mixed >>> (Long.SIZE - SLOT_BITS));
        HostedWindow known = slots[slot];
        if (known == null || !known.window.equals(window)) {
            known = new HostedWindow(window);
            slots[slot] = known;
        }
        return known;
    }
}
