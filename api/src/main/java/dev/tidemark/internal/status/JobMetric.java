package dev.tidemark.internal.status;

import dev.tidemark.metrics.Metric;
import java.util.List;
import java.util.Map;

/**
 * One metric and where it belongs.
 *
 * @param operatorId the operator's id in the report, or {@link #NONE} for a metric of the job
 * @param operatorName empty for a metric of the job
 * @param subtask {@link #NONE} for a metric of the job or of a whole operator
 * @param groups the names of the groups between the operator and the metric. A group that was added
 *     with a key and a value appears here by its key alone.
 * @param labels the keys and values of such groups
 * @param metric a counter, gauge, meter or histogram. A user's gauge runs the user's code, which
 *     may throw or return anything. A watermark that does not exist yet has no metric.
 */
public record JobMetric(
        int operatorId,
        String operatorName,
        int subtask,
        List<String> groups,
        Map<String, String> labels,
        String name,
        Metric metric) {

    /** Stands for no operator, or no single subtask. */
    public static final int NONE = -1;
}
