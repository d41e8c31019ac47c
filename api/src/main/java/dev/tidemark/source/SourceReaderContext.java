package dev.tidemark.source;

import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.time.Clock;

/** What the engine offers to a {@link SourceReader}. */
public interface SourceReaderContext {

    /** The index of this reader, from 0. */
    int getIndexOfSubtask();

    /** The number of readers of this source. */
    int currentParallelism();

    /** Whether the job takes checkpoints. */
    boolean isCheckpointing();

    /** Where the reader registers its metrics. */
    MetricGroup metricGroup();

    /** The job's clock, which in a test may be moved by hand. */
    Clock clock();

    /** Says that a partition that had nothing may now be read. Any thread may call this. */
    void wakeUp();

    /**
     * Asks for another read when this many milliseconds have passed on the job's clock. It may come
     * sooner, and a reader that still has nothing then asks again.
     */
    void wakeUpAfter(long millis);
}
