package dev.tidemark.checkpoint;

/**
 * A function or sink writer that is told what became of checkpoints, usually so that it can publish
 * the output that it has held back.
 *
 * <p>A notice can be missed: the process may die just after the checkpoint was stored. So treat
 * each as covering all earlier checkpoints, and publish again what a restored state still holds.
 */
public interface CheckpointListener {

    /** The checkpoint is stored, and a failure will not take the job back beyond it. */
    void notifyCheckpointComplete(long checkpointId) throws Exception;

    /** The checkpoint was given up. What it would have covered belongs to the next one. */
    default void notifyCheckpointAborted(long checkpointId) throws Exception {}
}
