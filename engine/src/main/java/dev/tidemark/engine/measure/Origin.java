package dev.tidemark.engine.measure;

import dev.tidemark.status.PartitionStatus.State;
import dev.tidemark.time.Backlog;
import dev.tidemark.time.merge.AlignmentGroup;
import dev.tidemark.time.merge.GeneratorTraits;
import org.jspecify.annotations.Nullable;

/**
 * Where one stream with a watermark of its own stands: a partition, or a subtask of a source
 * function or an assigner. Moments are readings of the job's clock.
 *
 * @param partition null for a whole subtask
 * @param awaitsTurn whether it may have records that its reader has not come round to
 * @param lastRecordNanos when it last delivered, or else when it was opened
 * @param pausedBy the partition that it waits for, if it is paused
 */
public record Origin(
        int node,
        int subtask,
        @Nullable String partition,
        boolean idle,
        long watermark,
        long records,
        Backlog backlog,
        boolean awaitsTurn,
        long openedNanos,
        long lastRecordNanos,
        AlignmentGroup.@Nullable Holder pausedBy,
        GeneratorTraits generator) {

    public State state() {
        if (pausedBy != null) {
            return State.PAUSED;
        }
        return idle ? State.IDLE : State.ACTIVE;
    }
}
