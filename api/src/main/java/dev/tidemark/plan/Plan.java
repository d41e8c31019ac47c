package dev.tidemark.plan;

import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.stream.TimeCharacteristic;
import java.util.List;
import java.util.Map;

/**
 * Everything that a runner needs to run one job.
 *
 * @param nodes the operators; a node's id is its index here, and its inputs come before it
 * @param config a private copy of the environment's settings
 * @param repeatable whether results must be a function of the partitions' contents alone
 * @param settings the configuration that the environment was given, for what only a runner reads
 */
public record Plan(
        String jobName,
        List<Node> nodes,
        ExecutionConfig config,
        TimeCharacteristic timeCharacteristic,
        boolean repeatable,
        Checkpointing checkpointing,
        Map<String, String> settings) {

    /** Copies the list of nodes. */
    public Plan {
        nodes = List.copyOf(nodes);
        settings = Map.copyOf(settings);
    }

    /** A plan with no settings for its runner. */
    public Plan(
            String jobName,
            List<Node> nodes,
            ExecutionConfig config,
            TimeCharacteristic timeCharacteristic,
            boolean repeatable,
            Checkpointing checkpointing) {
        this(jobName, nodes, config, timeCharacteristic, repeatable, checkpointing, Map.of());
    }
}
