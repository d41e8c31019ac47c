package dev.tidemark.engine.checkpoint;

import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names under which operators' state is stored. They are part of the checkpoint format, so no
 * rule here may change.
 */
public final class OperatorIds {
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private OperatorIds() {}

    /**
     * The id of each node. One without a uid is known by its kind and by all that leads to it, so
     * that a change further up leaves its state unclaimed instead of giving it to a neighbour.
     */
    public static List<String> of(Plan plan) {
        List<String> ids = new ArrayList<>();
        Map<String, Integer> twins = new HashMap<>();
        for (Node node : plan.nodes()) {
            if (node.uid() != null) {
                ids.add("uid:" + node.uid());
                continue;
            }
            StringBuilder lineage = new StringBuilder(kindOf(node));
            for (Input input : node.inputs()) {
                lineage.append('|').append(input.port()).append(ids.get(input.producer()));
                if (input.sideOutput() != null) {
                    lineage.append('/').append(input.sideOutput());
                }
            }
            int twin = twins.merge(lineage.toString(), 1, Integer::sum);
            ids.add("place:" + Long.toHexString(hash(lineage.append('#').append(twin))));
        }
        return ids;
    }

    /** Operators of one kind can read each other's state. */
    public static String kindOf(Node node) {
        Operation operation = node.operation();
        if (operation instanceof Operation.FunctionSource) {
            return "source function";
        } else if (operation instanceof Operation.PartitionedSource) {
            return "partitioned source";
        } else if (operation instanceof Operation.AssignTime) {
            return "timestamp assigner";
        } else if (operation instanceof Operation.Windows) {
            return "window";
        } else if (operation instanceof Operation.IntervalJoin) {
            return "interval join";
        } else if (operation instanceof Operation.SortByEventTime) {
            return "sort";
        } else if (operation instanceof Operation.RollingReduce) {
            return "rolling reduce";
        } else if (operation instanceof Operation.WriterSink) {
            return "sink";
        }
        return node.keyed() ? "keyed function" : "function";
    }

    private static long hash(CharSequence text) {
        long hash = FNV_OFFSET;
        for (int index = 0; index < text.length(); index++) {
            hash = (hash ^ text.charAt(index)) * FNV_PRIME;
        }
        return hash;
    }
}
