package dev.tidemark.plan;

import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.stream.TimeCharacteristic;
import java.util.List;

/**
 * Everything that a runner needs to run one job.
 *
 * @param nodes the operators; a node's id is its index here, and its inputs come before it
 * @param config a private copy of the environment's settings
 * @param repeatable whether results must be a function of the partitions' contents alone
 */
public record Plan(
        String jobName,
        List<Node> nodes,
        ExecutionConfig config,
        TimeCharacteristic timeCharacteristic,
        boolean repeatable,
        Checkpointing checkpointing) {

    /** Copies the list of nodes. */
    public Plan {
        nodes = List.copyOf(nodes);
    }
}
