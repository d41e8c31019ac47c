package dev.tidemark.engine.status;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.SavedOperator;
import dev.tidemark.engine.checkpoint.SavedSubtask;
import dev.tidemark.engine.codec.Bytes;
import dev.tidemark.status.CheckpointStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * How a job's checkpoints have gone so far.
 *
 * @param bytesByNode the size of each operator's state in the last completed one
 */
public record CheckpointRecord(
        boolean isEnabled,
        long completed,
        long failed,
        boolean isInProgress,
        long lastCompletedMillis,
        long lastDurationMillis,
        List<Long> bytesByNode)
        implements CheckpointStatus {

    public static CheckpointRecord ofNewJob(boolean enabled) {
        return new CheckpointRecord(enabled, 0, 0, false, 0, 0, List.of());
    }

    public CheckpointRecord begun() {
        return with(failed, true);
    }

    /** Counts the one in progress, if any, as failed. */
    public CheckpointRecord givenUp() {
        return isInProgress ? with(failed + 1, false) : this;
    }

    private CheckpointRecord with(long failures, boolean inProgress) {
        return new CheckpointRecord(
                isEnabled,
                completed,
                failures,
                inProgress,
                lastCompletedMillis,
                lastDurationMillis,
                bytesByNode);
    }

    public CheckpointRecord stored(Checkpoint checkpoint, long nowMillis) {
        List<Long> sizes = new ArrayList<>();
        for (SavedOperator operator : checkpoint.operators()) {
            long size = 0;
            for (SavedSubtask subtask : operator.subtasks()) {
                for (Bytes section : subtask.sections().values()) {
                    size += section.size();
                }
            }
            sizes.add(size);
        }
        long duration = Math.max(0, nowMillis - checkpoint.timestamp());
        return new CheckpointRecord(
                isEnabled, completed + 1, failed, false, nowMillis, duration, List.copyOf(sizes));
    }

    @Override
    public Optional<Instant> lastCompletedAt() {
        return completed == 0
                ? Optional.empty()
                : Optional.of(Instant.ofEpochMilli(lastCompletedMillis));
    }

    @Override
    public Optional<Duration> lastDuration() {
        return completed == 0
                ? Optional.empty()
                : Optional.of(Duration.ofMillis(lastDurationMillis));
    }

    @Override
    public OptionalLong lastBytes() {
        return completed == 0
                ? OptionalLong.empty()
                : OptionalLong.of(bytesByNode.stream().mapToLong(Long::longValue).sum());
    }

    /** The size of one operator's state in the last completed checkpoint. */
    public OptionalLong bytesOf(int node) {
        return completed == 0 ? OptionalLong.empty() : OptionalLong.of(bytesByNode.get(node));
    }
}
