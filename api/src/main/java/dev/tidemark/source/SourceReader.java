package dev.tidemark.source;

import java.io.IOException;
import java.util.Map;

/**
 * Reads one subtask's share of a source, and holds what its partitions have in common. The reader
 * and its partition readers are never called concurrently, though not always from the same thread.
 *
 * @param <T> the type of the records
 * @param <P> what describes a partition
 */
@FunctionalInterface
public interface SourceReader<T, P extends SourcePartition> {

    /**
     * Opens a partition: a {@linkplain SourcePartition#isComplete complete} one just before it is
     * first read, and any other as soon as this reader is given it.
     */
    PartitionReader<T> open(P partition) throws Exception;

    /** Opens a partition at a {@linkplain PartitionReader#position position} from a checkpoint. */
    default PartitionReader<T> resume(P partition, String position) throws Exception {
        throw new UnsupportedOperationException(
                getClass().getName()
                        + " reports positions but cannot return to one. Implement resume(...).");
    }

    /**
     * Says that a checkpoint is safely stored, for a source that shows its progress to others.
     *
     * @param positions by partition name, where this reader's partitions stood at that checkpoint
     */
    default void onCheckpointComplete(Map<String, String> positions) throws Exception {}

    /** Called once, after all partition readers are closed, however the job ends. */
    default void close() throws IOException {}
}
