package dev.tidemark.engine;

import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.exchange.Inlet;
import dev.tidemark.engine.exchange.Router;
import dev.tidemark.engine.exchange.WaitingRecords;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.state.Partial;
import dev.tidemark.engine.window.WindowOperators;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Routing;
import java.util.ArrayList;
import java.util.List;

/** Deals the records that waited in a checkpoint out to the subtasks that now take their input. */
final class Replays {

    private Replays() {}

    /** An extra channel for each input of a subtask that had anything waiting. */
    static List<Inlet> into(Node node, int subtask, List<Edge> edges, Restored restored)
            throws Exception {
        List<Inlet> inlets = new ArrayList<>();
        for (int input = 0; input < edges.size(); input++) {
            if (!WaitingRecords.existIn(restored, input)) {
                continue;
            }
            Edge edge = edges.get(input);
            boolean routed = dependsOnRecord(edge.input().routing());
            List<Integer> former = new ArrayList<>();
            for (int index = 0; index < restored.parallelism(); index++) {
                if (routed || index == subtask || restored.parallelism() != node.parallelism()) {
                    former.add(index);
                }
            }
            WaitingRecords.Claim claim =
                    routed ? byRouter(edge, subtask) : byIndex(edge, subtask, restored);
            if (!takesPartials(node)) {
                claim = refusingPartials(claim, node);
            }
            inlets.add(
                    new Inlet(
                            WaitingRecords.replay(restored, input, former, claim),
                            input,
                            edge.input().port()));
        }
        return inlets;
    }

    private static boolean takesPartials(Node node) {
        return node.operation() instanceof Operation.Windows windows
                && WindowOperators.isCombinable(windows);
    }

    private static WaitingRecords.Claim refusingPartials(WaitingRecords.Claim claim, Node node) {
        return (former, record) -> {
            if (record instanceof Partial) {
                throw new RestoreException(
                        "Cannot restore '"
                                + node.name()
                                + "': the checkpoint holds partial results of a Combinable function that were on their way to it, and it can no longer merge them. That needs a function marked Combinable, the default trigger and no allowed lateness. Change it back, or give the operator a new uid and allow its old state to be dropped.");
            }
            return claim.takes(former, record);
        };
    }

    private static boolean dependsOnRecord(Routing routing) {
        return !(routing instanceof Routing.Fixed);
    }

    private static WaitingRecords.Claim byRouter(Edge edge, int subtask) {
        Router router = Routers.create(edge, 0, edge.consumer().parallelism());
        Batch single = new Batch(1);
        int[] chosen = new int[1];
        return (former, record) -> {
            single.clear();
            single.add(Kind.RECORD, record, 0);
            router.route(single, 0, 1, chosen);
            return chosen[0] == subtask;
        };
    }

    private static WaitingRecords.Claim byIndex(Edge edge, int subtask, Restored restored) {
        return edge.input().routing() == Routing.Fixed.BROADCAST
                ? (former, record) -> former == subtask % restored.parallelism()
                : (former, record) -> former % edge.consumer().parallelism() == subtask;
    }
}
