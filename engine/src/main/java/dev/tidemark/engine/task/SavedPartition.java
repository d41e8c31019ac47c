package dev.tidemark.engine.task;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.engine.operator.Generator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One partition in a checkpoint.
 *
 * @param index its place among all partitions of the source
 * @param position null if it was never opened, or cannot be replayed
 * @param generator what its watermark generator has learned
 */
record SavedPartition(
        String name,
        int index,
        boolean finished,
        @Nullable String position,
        long watermark,
        List<Object> generator) {

    static SavedPartition ofFinished(String name, int index, @Nullable String position) {
        return new SavedPartition(name, index, true, position, Long.MAX_VALUE, List.of());
    }

    void writeTo(ValueOutput out) {
        out.writeString(name);
        out.writeInt(index);
        out.writeBoolean(finished);
        out.writeValue(position);
        if (!finished) {
            out.writeLong(watermark);
            out.writeValue(generator);
        }
    }

    static SavedPartition readFrom(ValueInput in) {
        String name = in.readString();
        int index = in.readInt();
        boolean finished = in.readBoolean();
        String position = (String) in.readValue();
        if (finished) {
            return ofFinished(name, index, position);
        }
        return new SavedPartition(
                name, index, false, position, in.readLong(), Generator.readSaved(in));
    }
}
