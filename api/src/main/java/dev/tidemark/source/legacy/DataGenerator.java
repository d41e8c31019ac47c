package dev.tidemark.source.legacy;

import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.function.RuntimeContext;
import java.io.Serializable;
import java.util.Iterator;

/**
 * Makes the records of one subtask of a {@link DataGeneratorSource}.
 *
 * @param <T> the type of the records
 */
public interface DataGenerator<T> extends Serializable, Iterator<T> {

    /**
     * Called on every start, before the first record.
     *
     * @param name a prefix for the names of its state
     */
    void open(String name, FunctionInitializationContext context, RuntimeContext runtimeContext)
            throws Exception;

    /** Brings its state up to date, between two records. */
    default void snapshotState(FunctionSnapshotContext context) throws Exception {}
}
