package dev.tidemark.benchmarks.workload;

/** A way in which a job differs from the standard workload. */
public enum Variant {
    /** Tidemark's function has the mark. Flink has none, and Jet always combines. */
    COMBINABLE,
    NO_REUSE,
    STRING_KEYS,

    /** One key has half the events. */
    HOT_KEY,
    WATERMARK_PER_RECORD,
    TEN_TIMES_THE_KEYS,
    TEN_TIMES_THE_DISORDER,

    /** Tidemark reads a source that has so many partitions, each with its own watermark. */
    PARTITIONS_20,
    PARTITIONS_200,
    CHECKPOINTED,

    /** Flink has a buffer timeout of 0. */
    UNBUFFERED,

    /** Each event opens a window for a new key, and the {@link HeapProbe} weighs them. */
    HEAP_PROBE,

    /** The JVM is bound to one core. */
    ONE_CORE,

    /** The JVM first runs jobs with other record types, functions and windows. */
    AFTER_OTHER_JOBS
}
