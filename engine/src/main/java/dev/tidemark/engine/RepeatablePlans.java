package dev.tidemark.engine;

import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Routing;
import java.util.ArrayList;
import java.util.List;

/**
 * Adapts a plan to repeatable mode. An assigner's watermarks depend on which records it sees, so
 * one that follows a partitioned source or an exchange runs once, on the merged stream. Only behind
 * a parallel source function, whose subtasks are the partitions, does it stay parallel.
 */
final class RepeatablePlans {
    private RepeatablePlans() {}

    static Plan adapt(Plan plan) {
        if (!plan.repeatable()) {
            return plan;
        }
        List<Node> nodes = new ArrayList<>();
        for (Node node : plan.nodes()) {
            boolean single =
                    node.operation() instanceof Operation.AssignTime
                            && !continuesSourceFunction(node, nodes);
            nodes.add(withParallelism(node, single ? 1 : node.parallelism(), nodes));
        }
        return new Plan(
                plan.jobName(),
                nodes,
                plan.config(),
                plan.timeCharacteristic(),
                true,
                plan.checkpointing());
    }

    private static boolean continuesSourceFunction(Node node, List<Node> earlier) {
        if (node.inputs().size() != 1) {
            return node.operation() instanceof Operation.FunctionSource;
        }
        Input input = node.inputs().get(0);
        Node producer = earlier.get(input.producer());
        return input.routing() == Routing.Fixed.FORWARD
                && producer.parallelism() == node.parallelism()
                && continuesSourceFunction(producer, earlier);
    }

    private static Node withParallelism(Node node, int parallelism, List<Node> earlier) {
        List<Input> inputs = new ArrayList<>();
        for (Input input : node.inputs()) {
            boolean unequal = earlier.get(input.producer()).parallelism() != parallelism;
            Routing routing =
                    input.routing() == Routing.Fixed.FORWARD && unequal
                            ? Routing.Fixed.REBALANCE
                            : input.routing();
            inputs.add(new Input(input.producer(), input.sideOutput(), input.port(), routing));
        }
        return new Node(
                node.id(),
                node.name(),
                node.uid(),
                parallelism,
                node.maxParallelism(),
                node.keyed(),
                node.operation(),
                inputs);
    }
}
