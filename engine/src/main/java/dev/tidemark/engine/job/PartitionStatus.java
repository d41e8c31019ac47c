package dev.tidemark.engine.job;

import dev.tidemark.time.Backlog;
import dev.tidemark.time.merge.AlignmentGroup;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Where one unfinished partition stands. It is read while the job runs, so it may trail a little.
 *
 * @param lastRecordNanos when it last delivered, by the job's clock
 * @param pausedBy the partition that it waits for, if it is paused
 */
public record PartitionStatus(
        String source,
        String partition,
        State state,
        long watermark,
        Backlog backlog,
        OptionalLong lastRecordNanos,
        AlignmentGroup.@Nullable Holder pausedBy) {

    /** Whether a partition is being waited for, and being read. */
    public enum State {
        ACTIVE,
        IDLE,
        PAUSED
    }
}
