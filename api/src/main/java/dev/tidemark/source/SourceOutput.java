package dev.tidemark.source;

import dev.tidemark.function.OutputTag;

/**
 * Takes the records of one partition. A mutable one is copied, so a reader may reuse it. Use it
 * only during the {@link PartitionReader#read} that it was given to.
 *
 * @param <T> the type of the records
 */
public interface SourceOutput<T> {

    /** Emits a record that has no timestamp of its own. */
    void collect(T record);

    /** Emits a record with the timestamp that the strategy's assigner is then offered. */
    void collect(T record, long timestamp);

    /**
     * Emits a record that takes no part in event time, such as a report of unreadable input. The
     * strategy never sees it, so it moves no watermark, and its timestamp is {@code
     * Long.MIN_VALUE}.
     */
    void collectOutsideTime(T record);

    /**
     * Says that time need not wait for this partition until it delivers again, as for a file that
     * was deleted and may come back.
     */
    void markIdle();

    /**
     * Emits to a side output of the source, outside event time.
     *
     * @return whether the job reads that side output
     */
    <X> boolean collectAside(OutputTag<X> tag, X value);
}
