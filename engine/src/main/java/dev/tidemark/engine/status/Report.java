package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Board;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.internal.status.JobMetric;
import dev.tidemark.internal.status.JobMetrics;
import dev.tidemark.job.JobStatus;
import dev.tidemark.status.CheckpointStatus;
import dev.tidemark.status.Finding;
import dev.tidemark.status.OperatorStatus;
import dev.tidemark.status.PartitionStatus;
import dev.tidemark.status.StatusReport;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The engine's {@link StatusReport}.
 *
 * @param stations the figures by subtask, which only metrics show
 */
record Report(
        String jobName,
        JobStatus jobStatus,
        Instant time,
        List<OperatorStatus> operators,
        List<PartitionStatus> partitions,
        CheckpointStatus checkpoints,
        int restarts,
        List<Finding> findings,
        List<Station> stations,
        Board board)
        implements StatusReport, JobMetrics {

    static Report of(
            Survey survey, Diagnosis diagnosis, JobStatus status, CheckpointRecord checkpoints) {
        List<OperatorStatus> operators = new ArrayList<>();
        List<PartitionStatus> partitions = new ArrayList<>();
        for (Station station : survey.stations) {
            operators.add(OperatorReport.of(station, diagnosis, checkpoints));
            for (Origin origin : station.origins) {
                partitions.add(PartitionReport.of(survey, origin, diagnosis));
            }
        }
        return new Report(
                survey.job.getJobName(),
                status,
                Instant.ofEpochMilli(survey.nowMillis),
                List.copyOf(operators),
                List.copyOf(partitions),
                checkpoints,
                survey.job.attempt(),
                List.copyOf(diagnosis.findings()),
                survey.stations,
                survey.job.board());
    }

    @Override
    public boolean isStalled() {
        return findings.stream().anyMatch(Finding::isStall);
    }

    @Override
    public String explanation() {
        StringBuilder text = new StringBuilder("The job " + Words.quoted(jobName));
        if (jobStatus != JobStatus.RUNNING) {
            return text + " is " + jobStatus.name().toLowerCase(Locale.ROOT) + ".";
        }
        if (findings.isEmpty()) {
            return text + " is running, and nothing in it waits for event time.";
        }
        text.append(isStalled() ? " is stalled." : " is running.");
        for (Finding finding : findings) {
            text.append("\n\n").append(finding.text());
            if (!finding.remedy().isEmpty()) {
                text.append("\nRemedy: ").append(finding.remedy());
            }
        }
        return text.toString();
    }

    @Override
    public List<JobMetric> metrics() {
        return MetricList.of(this);
    }

    @Override
    public String toString() {
        return explanation();
    }
}
