package dev.tidemark.engine.window;

import dev.tidemark.engine.state.Tally;
import org.jspecify.annotations.Nullable;

/** The slices whose windows are all still open, oldest first. */
final class Slices {

    /** The accumulators for the time that lies in exactly these windows. */
    static final class Slice extends Pane {
        final long firstWindow;
        final long lastWindow;

        Slice(long firstWindow, long lastWindow, Tally tally) {
            super(tally);
            this.firstWindow = firstWindow;
            this.lastWindow = lastWindow;
        }
    }

    private final Grid grid;
    private final Tally tally = new Tally();
    private final Numbered<Slice> byNumber = new Numbered<>();

    Slices(Grid grid) {
        this.grid = grid;
    }

    Slice of(long firstWindow, long lastWindow) {
        long number = grid.slice(firstWindow, lastWindow);
        Slice slice = byNumber.get(number);
        if (slice == null) {
            slice = new Slice(firstWindow, lastWindow, tally);
            byNumber.put(number, slice);
        }
        return slice;
    }

    /** How many accumulators all slices hold. */
    long accumulators() {
        return tally.count();
    }

    Iterable<Slice> all() {
        return byNumber.values();
    }

    @Nullable Slice oldest() {
        return byNumber.isEmpty() ? null : byNumber.get(byNumber.firstNumber());
    }

    /** Removes the oldest slice if its first window ends by this time. */
    @Nullable Slice pollClosedBy(long watermark) {
        Slice slice = oldest();
        if (slice == null || grid.maxTimestamp(slice.firstWindow) > watermark) {
            return null;
        }
        slice.leaveTally();
        return byNumber.removeFirst();
    }
}
