package dev.tidemark.benchmarks.workload;

import java.io.Serializable;

/**
 * Makes each record from its index alone, so that any number of sources give the same stream.
 *
 * @param <T> the type of the records
 */
@FunctionalInterface
public interface Generator<T> extends Serializable {

    T at(long index);
}
