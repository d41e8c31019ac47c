package dev.tidemark.file.sink;

import java.io.IOException;
import java.io.Serializable;

/**
 * Decides when a file rolls: it is finished, and the bucket's next record starts another. It
 * becomes visible at once, or with the next checkpoint if the job takes any. All files roll when
 * the input ends.
 *
 * @param <IN> the type of the records
 * @param <BucketID> what names a bucket
 */
public interface RollingPolicy<IN, BucketID> extends Serializable {

    /** Whether to roll at this checkpoint, so that the file appears when it is complete. */
    boolean shouldRollOnCheckpoint(PartFileInfo<BucketID> partFileState) throws IOException;

    /** Whether to roll before this record is written. */
    boolean shouldRollOnEvent(PartFileInfo<BucketID> partFileState, IN element) throws IOException;

    /** Whether to roll now. It is asked once in each bucket check interval. */
    boolean shouldRollOnProcessingTime(PartFileInfo<BucketID> partFileState, long currentTime)
            throws IOException;
}
