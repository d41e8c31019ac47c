package dev.tidemark.source;

import dev.tidemark.time.Backlog;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one partition in order. The engine decides which partition is read next.
 *
 * @param <T> the type of the records
 */
@FunctionalInterface
public interface PartitionReader<T> {

    /**
     * Emits what the next record of the partition yields, which is usually one element. This must
     * not wait for input to arrive, because results and watermarks would wait with it.
     */
    ReadStatus read(SourceOutput<T> output) throws Exception;

    /**
     * What is known about unread records. The answer must come at once. The default suits a source
     * that cannot tell, where a read that finds nothing is all the evidence there is.
     */
    default Backlog backlog() {
        return Backlog.none();
    }

    /**
     * Where reading would go on, as text that {@link SourceReader#resume} understands in every
     * later version. It is asked for at each checkpoint, between reads. The default of null says
     * that the partition cannot be replayed, and is simply opened again after a restart.
     */
    default @Nullable String position() throws Exception {
        return null;
    }

    /**
     * Decides what becomes of a record for which the strategy's timestamp assigner threw. It is
     * called from within {@code collect}, and if it returns, the record is left out. By default the
     * job fails.
     */
    default void onTimestampFailure(RuntimeException failure) {
        throw failure;
    }

    /** Called once, when the partition or the job has ended. */
    default void close() throws IOException {}
}
