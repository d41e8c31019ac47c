package dev.tidemark.internal;

import dev.tidemark.function.RuntimeContext;
import dev.tidemark.sink.WriterInitContext;

/**
 * What our own sinks need to know of a job's checkpoints, whether they run as writers or as sink
 * functions. A runner implements it on the contexts that it hands to both.
 */
public interface JobCheckpoints {

    /** See {@link WriterInitContext#isCheckpointing}. */
    boolean isCheckpointing();

    /** Whether the checkpoints end with the process. */
    default boolean keepsCheckpointsInMemory() {
        return false;
    }

    /**
     * Names the line of checkpoints that this run adds to, within which ids only rise. It is empty
     * if that is not known.
     */
    default String checkpointLine() {
        return "";
    }

    /** See {@link WriterInitContext#requestCheckpoint}. */
    default void requestCheckpoint() {}

    static JobCheckpoints of(RuntimeContext context) {
        return context instanceof JobCheckpoints known ? known : () -> false;
    }

    static JobCheckpoints of(WriterInitContext context) {
        if (context instanceof JobCheckpoints known) {
            return known;
        }
        return new JobCheckpoints() {
            @Override
            public boolean isCheckpointing() {
                return context.isCheckpointing();
            }

            @Override
            public void requestCheckpoint() {
                context.requestCheckpoint();
            }
        };
    }
}
