package dev.tidemark.internal.flink;

import dev.tidemark.internal.flink.host.HostedKeySelector;
import dev.tidemark.internal.flink.host.HostedPartitioner;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Routing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.streaming.api.transformations.PartitionTransformation;
import org.apache.flink.streaming.api.transformations.SideOutputTransformation;
import org.apache.flink.streaming.api.transformations.UnionTransformation;
import org.apache.flink.streaming.runtime.partitioner.BroadcastPartitioner;
import org.apache.flink.streaming.runtime.partitioner.CustomPartitionerWrapper;
import org.apache.flink.streaming.runtime.partitioner.ForwardPartitioner;
import org.apache.flink.streaming.runtime.partitioner.GlobalPartitioner;
import org.apache.flink.streaming.runtime.partitioner.KeyGroupStreamPartitioner;
import org.apache.flink.streaming.runtime.partitioner.RebalancePartitioner;
import org.apache.flink.streaming.runtime.partitioner.RescalePartitioner;
import org.apache.flink.streaming.runtime.partitioner.ShufflePartitioner;
import org.apache.flink.streaming.runtime.partitioner.StreamPartitioner;
import org.jspecify.annotations.Nullable;

/** The streams of the nodes that are translated so far, and the ways into the next. */
final class Edges {
    private final Shipping shipping;
    private final List<@Nullable Transformation<Object>> outputs = new ArrayList<>();
    private final Map<Integer, Transformation<Object>> sideOutputs = new HashMap<>();

    Edges(Shipping shipping) {
        this.shipping = shipping;
    }

    /** Takes the output of the next node. */
    void add(Transformation<Object> output) {
        outputs.add(output);
    }

    /** Passes over a node that has no output. */
    void addEnd() {
        outputs.add(null);
    }

    /** For a node whose side outputs leave before its last operator. */
    void sideOutputsComeFrom(Node node, Transformation<Object> step) {
        sideOutputs.put(node.id(), step);
    }

    /** All streams into one port, each with its routing. */
    Transformation<Object> into(Node node, int port) {
        List<Transformation<Object>> streams = new ArrayList<>();
        for (Input input : node.inputs()) {
            if (input.port() == port) {
                streams.add(
                        new PartitionTransformation<>(
                                streamOf(input), partitionerOf(input.routing(), node)));
            }
        }
        return streams.size() == 1 ? streams.get(0) : new UnionTransformation<>(streams);
    }

    /** What gives the records of a port their keys, or null if they have none. */
    @Nullable KeySelector<Object, Object> keysOf(Node node, int port) {
        for (Input input : node.inputs()) {
            if (node.keyed()
                    && input.port() == port
                    && input.routing() instanceof Routing.ByKey byKey) {
                return new HostedKeySelector(shipping.ship(byKey.selector()));
            }
        }
        return null;
    }

    private Transformation<Object> streamOf(Input input) {
        Transformation<Object> main = Objects.requireNonNull(outputs.get(input.producer()));
        return input.sideOutput() == null
                ? main
                : new SideOutputTransformation<>(
                        sideOutputs.getOrDefault(input.producer(), main),
                        new org.apache.flink.util.OutputTag<>(
                                input.sideOutput(), shipping.valueType()));
    }

    private StreamPartitioner<Object> partitionerOf(Routing routing, Node node) {
        if (routing instanceof Routing.ByKey byKey) {
            return new KeyGroupStreamPartitioner<>(
                    new HostedKeySelector(shipping.ship(byKey.selector())), node.maxParallelism());
        }
        if (routing instanceof Routing.Custom custom) {
            return new CustomPartitionerWrapper<>(
                    new HostedPartitioner(
                            shipping.ship(custom.partitioner()), shipping.ship(custom.selector())),
                    record -> record);
        }
        return switch ((Routing.Fixed) routing) {
            case FORWARD -> new ForwardPartitioner<>();
            case REBALANCE -> new RebalancePartitioner<>();
            case RESCALE -> new RescalePartitioner<>();
            case SHUFFLE -> new ShufflePartitioner<>();
            case BROADCAST -> new BroadcastPartitioner<>();
            case GLOBAL -> new GlobalPartitioner<>();
        };
    }
}
