package dev.tidemark.testkit;

import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Routing;
import java.util.ArrayList;
import java.util.List;

/** Changes the parallelism of the steps between a plan's sources and its sinks. */
final class RescaledPlan {
    private RescaledPlan() {}

    static List<Node> nodesAt(int parallelism, List<Node> nodes) {
        List<Node> rescaled = new ArrayList<>();
        for (Node node : nodes) {
            boolean stays =
                    node.inputs().isEmpty() || Outline.isSource(node) || Outline.isSink(node);
            int own = stays ? node.parallelism() : Math.min(parallelism, node.maxParallelism());
            List<Input> inputs = new ArrayList<>();
            for (Input input : node.inputs()) {
                boolean breaks =
                        input.routing() == Routing.Fixed.FORWARD
                                && rescaled.get(input.producer()).parallelism() != own;
                Routing routing = breaks ? Routing.Fixed.REBALANCE : input.routing();
                inputs.add(new Input(input.producer(), input.sideOutput(), input.port(), routing));
            }
            rescaled.add(
                    new Node(
                            node.id(),
                            node.name(),
                            node.uid(),
                            own,
                            node.maxParallelism(),
                            node.keyed(),
                            node.operation(),
                            inputs));
        }
        return rescaled;
    }
}
