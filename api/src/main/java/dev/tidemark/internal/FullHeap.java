package dev.tidemark.internal;

/** Tells a full heap from other failures, and from the end of other kinds of memory. */
public final class FullHeap {
    private FullHeap() {}

    /** Whether it is the failure, or a cause of it. */
    public static boolean caused(Throwable failure) {
        return Outages.hasCause(failure, FullHeap::is);
    }

    private static boolean is(Throwable cause) {
        String kind = String.valueOf(cause.getMessage());
        return cause instanceof OutOfMemoryError
                && (kind.contains("heap space") || kind.contains("GC overhead"));
    }
}
