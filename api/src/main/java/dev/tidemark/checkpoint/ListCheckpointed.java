package dev.tidemark.checkpoint;

import java.io.Serializable;
import java.util.List;

/**
 * The older, shorter form of {@link CheckpointedFunction}, for a function whose state is one list.
 * When the parallelism changes, the elements of all lists are dealt out to the new subtasks.
 *
 * @param <T> the type of the list's elements
 */
public interface ListCheckpointed<T extends Serializable> {

    /**
     * Returns what to save.
     *
     * @param timestamp when the checkpoint began, in milliseconds since the epoch
     */
    List<T> snapshotState(long checkpointId, long timestamp) throws Exception;

    /**
     * Takes this subtask's share of what was saved, which may be empty. It is called before {@code
     * open}, and only when the job resumes.
     */
    void restoreState(List<T> state) throws Exception;
}
