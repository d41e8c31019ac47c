package dev.tidemark.engine.checkpoint;

import java.util.List;
import java.util.Map;

/**
 * One consistent cut through a job.
 *
 * @param timestamp when it began, in milliseconds since 1970
 * @param releasesOutput whether the job hands output to the outside once this is stored, so that
 *     going back to an earlier checkpoint could double that output
 * @param facts what else is known about the job as a whole, by name
 */
public record Checkpoint(
        long id,
        long timestamp,
        String jobName,
        Stage stage,
        boolean releasesOutput,
        Map<String, String> facts,
        List<SavedOperator> operators) {

    /** How far the job had got. */
    public enum Stage {
        /** It has more to do. */
        RUNNING,
        /** Its input had ended. */
        FINISHED,
        /** It was told to end, and fired all its windows early. */
        DRAINED
    }

    public Checkpoint {
        facts = Map.copyOf(facts);
        operators = List.copyOf(operators);
    }
}
