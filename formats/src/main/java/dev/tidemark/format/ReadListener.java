package dev.tidemark.format;

import java.io.Serializable;

/** Follows the reading of a {@link RowSource}. Each subtask may get a copy. */
@FunctionalInterface
public interface ReadListener extends Serializable {

    /**
     * Called now and then while a partition is read, at each checkpoint, and when it is closed.
     * Calls for different partitions may be concurrent.
     */
    void onProgress(ReadProgress progress);
}
