package dev.tidemark.internal.kafka.source;

import java.io.Serializable;

/**
 * When offsets are committed, if there is a group to commit them to.
 *
 * @param onCheckpoint when a checkpoint is complete, which rules out the others
 * @param periodic at intervals, in a job without checkpoints
 * @param periodicBesideCheckpoints at intervals, in a job with checkpoints
 */
public record CommitPolicy(
        boolean onCheckpoint, boolean periodic, boolean periodicBesideCheckpoints)
        implements Serializable {

    public boolean isPeriodic(boolean checkpointing) {
        return checkpointing ? !onCheckpoint && periodicBesideCheckpoints : periodic;
    }
}
