package dev.tidemark.engine.window;

import org.jspecify.annotations.Nullable;

/** One open session of one key. */
final class Session {
    long start;
    long end;

    /** When its bounds last changed, which orders sessions that end together. */
    long changed;

    @Nullable Object accumulator;

    Session(long start, long end) {
        this.start = start;
        this.end = end;
    }
}
