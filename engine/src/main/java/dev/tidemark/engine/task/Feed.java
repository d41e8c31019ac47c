package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.schedule.Task;

/** Where a task's records come from. It drives the task's {@link Chain}. */
public interface Feed {

    /** Takes this subtask's share of what the task's first node saved, before {@link #open}. */
    default void restore(Restored restored) throws Exception {}

    /** Called once the chain is open. */
    default void open() throws Exception {}

    /**
     * Moves some records. It is done when it has finished the chain, or has crossed the job's last
     * cut.
     */
    Task.Next advance() throws Exception;

    /** Saves where the feed stands, between records, and also once it is done. */
    default void snapshot(Snapshot snapshot) throws Exception {}

    /** Called once the task is beyond a cut, and before the next can begin. */
    default void onCrossed() {}

    /** Called between records when a checkpoint, and so every earlier one, is safely stored. */
    default void onCheckpointComplete(long checkpointId) throws Exception {}

    /** Called between records when a checkpoint could not be stored. */
    default void onCheckpointAborted(long checkpointId) throws Exception {}

    /** Has a source end its input now, as if it had no more. */
    default void drain() throws Exception {}

    /** Asks the feed to stop early, and says whether it has. If not, it wakes its task later. */
    default boolean stop() {
        return true;
    }

    /** Called once however the job ends, even if opening failed. */
    default void close() throws Exception {}
}
