package dev.tidemark.internal.flink.value;

/** What a {@link ValueSerializer} is for. All read the same bytes. */
enum Use {
    VALUES,

    /** Records that are only passed on, and so need no copy. */
    PASSING,

    /** Values that are compared by their bytes. */
    KEYS
}
