package dev.tidemark.internal.flink;

import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.jspecify.annotations.Nullable;

/**
 * The sources and sinks that become one of Flink's own connectors. Any other runs as it is, behind
 * an adapter.
 */
final class Connectors {
    private Connectors() {}

    /**
     * Returns Flink's source with its timestamps and watermarks, or null if there is none for this
     * one. The caller sets its uid, name and parallelism, and applies the time characteristic.
     */
    static @Nullable Transformation<Object> source(
            Node node, Operation.PartitionedSource read, Translation job) {
        return null;
    }

    /**
     * Returns Flink's sink, attached to the input, or null if there is none for this one. The
     * caller sets its uid, name and parallelism.
     */
    static @Nullable Transformation<?> sink(Node node, DataStream<Object> input, Translation job) {
        return null;
    }
}
