package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Origin;
import dev.tidemark.plan.Node;
import java.util.List;

/** How the tasks of an attempt are connected. Any thread may ask. */
public interface Topology {

    /** The unfinished partitions of a node, if it is a partitioned source. */
    List<Origin> partitionsAt(Node node);

    /** Whether a node runs in the task of its input. */
    boolean isFused(Node node);

    /** Whether one input of a node leads from a subtask of its producer to a subtask of its own. */
    boolean connects(Node consumer, int input, int sender, int reader);

    /** Whether any subtask of a node is waiting for room in a channel. */
    boolean hasFullChannel(Node producer);
}
