package dev.tidemark.checkpoint;

import java.io.Serializable;

/**
 * Says where a job would like its state to be held. The embedded engine always uses the heap; of
 * the older backends, which also name a directory for checkpoints, it uses that directory.
 */
public interface StateBackend extends Serializable {

    /** The simple name of the class. */
    default String getName() {
        return getClass().getSimpleName();
    }
}
