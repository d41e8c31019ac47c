package dev.tidemark.engine.job;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.store.Disk;
import dev.tidemark.engine.store.LocalDisk;
import dev.tidemark.plan.Node;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import org.jspecify.annotations.Nullable;

/** All the places where a test driver reaches into a job. By default it changes nothing. */
public interface Harness {

    /** The harness of a job that is not under test. */
    Harness NONE = new Harness() {};

    /** Stands in for one subtask of a source function, with no thread of its own. */
    @FunctionalInterface
    interface Supply {

        /** Emits what the function would have emitted next. */
        ReadStatus readInto(Output output);
    }

    /** When a source that looks for new partitions should do so. */
    enum Discovery {
        AT_ITS_INTERVAL,
        DUE,
        /** Never again, so that it can end. */
        OVER
    }

    default Discovery discoveryOf(Node source) {
        return Discovery.AT_ITS_INTERVAL;
    }

    /** Whether one thread runs all tasks, so that none may block to wait for another. */
    default boolean isSingleThreaded() {
        return false;
    }

    /** With one thread, how many slots fill a channel. By default it never fills. */
    default int channelSlots() {
        return Integer.MAX_VALUE;
    }

    /** Whether ticks are known to have no effect for now, so that no task need wake for them. */
    default boolean skipsTicks() {
        return false;
    }

    /** The disk that checkpoints are kept on. */
    default Disk disk() {
        return new LocalDisk();
    }

    /** What a job with no checkpoint directory starts from, if anything. */
    default @Nullable Checkpoint checkpointToStartFrom() {
        return null;
    }

    /** Sees each checkpoint once it is stored. */
    default void onCheckpoint(Checkpoint checkpoint) {}

    /** What replaces a subtask of a source function, or null to run the function. */
    default @Nullable Supply supplyOf(Node source, int subtask) {
        return null;
    }

    /**
     * Returns the generator to run in place of one of the job's own.
     *
     * @param partition null for the generator of an assigner
     * @param output may also be written to between steps, if the task is woken afterwards
     */
    default WatermarkGenerator<Object> steer(
            Node node,
            int subtask,
            @Nullable SourcePartition partition,
            WatermarkGenerator<Object> generator,
            WatermarkOutput output) {
        return generator;
    }

    /** Sees a watermark that has reached an assigner, and goes no further. */
    default void onSwallowedWatermark(Node assigner, int subtask, long watermark) {}

    /** Sees a record that came too late for an operator. The record may change afterwards. */
    default void onLateRecord(Node node, Object record, long timestamp) {}

    /** Sees a record for a side output, read or not. The record may change afterwards. */
    default void onSideOutput(String tag, Object record, long timestamp) {}
}
