package dev.tidemark.internal;

import dev.tidemark.source.Source;
import dev.tidemark.time.WatermarkStrategy;

/**
 * A source function by type only, as the older Kafka consumer is. A job runs the partitioned source
 * that it stands for, under the rules of the time characteristic.
 */
public interface PartitionedFunction<T> {

    /** The source, as it is set up by now. */
    Source<T, ?, ?> asSource();

    /** What makes each partition's timestamps and watermarks. */
    WatermarkStrategy<T> watermarkStrategy();
}
