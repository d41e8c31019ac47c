package dev.tidemark.internal.status;

import dev.tidemark.status.StatusReport;
import java.util.List;

/** Implemented by a {@link StatusReport} whose runner can list the job's metrics. */
public interface JobMetrics {

    /** The metrics of the report's job, or none if its runner does not list them. */
    static List<JobMetric> of(StatusReport report) {
        return report instanceof JobMetrics listed ? listed.metrics() : List.of();
    }

    /**
     * The engine's metrics, under Flink's names where it has one, and those that functions have
     * registered. The engine's hold the values of this report, so list them anew for each reading.
     */
    List<JobMetric> metrics();
}
