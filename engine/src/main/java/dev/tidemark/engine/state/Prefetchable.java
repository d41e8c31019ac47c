package dev.tidemark.engine.state;

import org.jspecify.annotations.Nullable;

/** Per-key state with parts of its own, which a {@link Prefetcher} can reach step by step. */
public abstract class Prefetchable {
    public static final int DEPTH = 3;

    /**
     * Reads what a record of this time will need that lies this many references away, from 1 to 3.
     *
     * @return any number that depends on what was read
     */
    public abstract int prefetch(int depth, long time);

    /** Reads an object's header, with a test that the compiler cannot answer by itself. */
    public static int touch(@Nullable Object value) {
        return value instanceof String ? 1 : 0;
    }
}
