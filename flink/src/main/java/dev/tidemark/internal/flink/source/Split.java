package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.ValueType;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.tuple.Tuple4;
import java.io.IOException;
import java.util.List;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.util.InstantiationUtil;
import org.jspecify.annotations.Nullable;

/**
 * One partition as Flink knows it. A checkpoint holds only plain values, and so not the partition
 * itself: a reader that was restored asks for it by name.
 *
 * @param generator what its watermark generator has learned
 */
record Split(
        String splitId,
        @Nullable Shipped<SourcePartition> partition,
        @Nullable String position,
        List<Object> generator)
        implements SourceSplit {

    /** Writes a split for a checkpoint, or for the way to its reader. */
    record Serializer(ValueType type)
            implements org.apache.flink.core.io.SimpleVersionedSerializer<Split> {
        @Override
        public int getVersion() {
            return 1;
        }

        @Override
        @SuppressWarnings("NullAway") // A tuple may hold null.
        public byte[] serialize(Split split) throws IOException {
            byte[] partition =
                    split.partition == null
                            ? null
                            : InstantiationUtil.serializeObject(split.partition);
            return InstantiationUtil.serializeToByteArray(
                    type.forKeys().serializer(),
                    Tuple4.of(split.splitId, partition, split.position, split.generator));
        }

        @Override
        @SuppressWarnings("unchecked")
        public Split deserialize(int version, byte[] bytes) throws IOException {
            var parts =
                    (Tuple4<String, byte[], String, List<Object>>)
                            InstantiationUtil.deserializeFromByteArray(
                                    type.forKeys().serializer(), bytes);
            try {
                return new Split(
                        parts.f0,
                        parts.f1 == null
                                ? null
                                : InstantiationUtil.deserializeObject(
                                        parts.f1, type.classes().loader()),
                        parts.f2,
                        parts.f3);
            } catch (ClassNotFoundException e) {
                throw new IOException(e);
            }
        }
    }
}
