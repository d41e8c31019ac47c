package dev.tidemark.internal.flink.host;

import dev.tidemark.function.KeySelector;
import dev.tidemark.function.Partitioner;
import dev.tidemark.internal.flink.value.Shipped;
import org.apache.flink.util.WrappingRuntimeException;
import org.jspecify.annotations.Nullable;

/** Our partitioner with its key selector, as a partitioner of whole records. */
public final class HostedPartitioner
        implements org.apache.flink.api.common.functions.Partitioner<Object> {
    private static final long serialVersionUID = 1L;

    private final Shipped<?> shippedPartitioner;
    private final Shipped<?> shippedSelector;
    private transient @Nullable Partitioner<Object> partitioner;
    private transient @Nullable KeySelector<Object, Object> selector;

    public HostedPartitioner(Shipped<?> partitioner, Shipped<?> selector) {
        this.shippedPartitioner = partitioner;
        this.shippedSelector = selector;
    }

    @Override
    @SuppressWarnings("unchecked")
    public int partition(Object record, int subtasks) {
        if (partitioner == null || selector == null) {
            partitioner = (Partitioner<Object>) shippedPartitioner.unpack();
            selector = (KeySelector<Object, Object>) shippedSelector.unpack();
        }
        try {
            return partitioner.partition(selector.getKey(record), subtasks);
        } catch (Exception e) {
            throw new WrappingRuntimeException(e);
        }
    }
}
