package dev.tidemark.file.sink;

import dev.tidemark.serialization.SimpleVersionedSerializer;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the directory of each record.
 *
 * @param <IN> the type of the records
 * @param <BucketID> what names a bucket
 */
public interface BucketAssigner<IN, BucketID> extends Serializable {

    /**
     * The record's bucket. Its {@code toString()} is a path below the sink's directory, or is empty
     * for that directory itself.
     */
    BucketID getBucketId(IN element, Context context);

    /** Has no effect: a checkpoint stores the paths of files, and not the ids of their buckets. */
    SimpleVersionedSerializer<BucketID> getSerializer();

    /** The times that go with a record. */
    interface Context {

        /** The clock, in milliseconds since the epoch. */
        long currentProcessingTime();

        /** The sink's watermark, or {@code Long.MIN_VALUE} before the first. */
        long currentWatermark();

        /** The record's timestamp, or null if it has none. */
        @Nullable Long timestamp();
    }
}
