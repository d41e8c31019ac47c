package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import java.util.ArrayList;
import java.util.List;

/**
 * One reader of a partitioned source in a checkpoint.
 *
 * @param firstParallelism what the source's very first listing was given
 * @param largestFinalWatermark over the partitions that the reader has finished
 */
record SavedReader(
        int firstParallelism, long largestFinalWatermark, List<SavedPartition> partitions) {
    private static final String SECTION = "partitions";

    void writeTo(Snapshot snapshot) {
        ValueOutput out = snapshot.section(SECTION);
        out.writeInt(firstParallelism);
        out.writeLong(largestFinalWatermark);
        out.writeInt(partitions.size());
        for (SavedPartition partition : partitions) {
            partition.writeTo(out);
        }
    }

    /** All former readers in order, or none if the state is not that of a partitioned source. */
    static List<SavedReader> readAll(Restored restored) {
        List<SavedReader> readers = new ArrayList<>();
        for (int subtask = 0; subtask < restored.parallelism(); subtask++) {
            ValueInput in = restored.section(subtask, SECTION);
            if (in == null) {
                return List.of();
            }
            int firstParallelism = in.readInt();
            long largestFinalWatermark = in.readLong();
            List<SavedPartition> partitions = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                partitions.add(SavedPartition.readFrom(in));
            }
            readers.add(new SavedReader(firstParallelism, largestFinalWatermark, partitions));
        }
        return readers;
    }
}
