package dev.tidemark.engine.status;

import dev.tidemark.engine.job.Job;
import dev.tidemark.job.JobStatus;
import dev.tidemark.status.StatusReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the reports of one attempt, for any thread. */
public final class Reporter {
    private final Job job;
    private final @Nullable Topology topology;

    /** Made on first use, so that a short job loads none of this package's work. */
    private @Nullable Bottlenecks bottlenecks;

    /** Creates a reporter. The topology is null for an attempt that failed before it had tasks. */
    public Reporter(Job job, @Nullable Topology topology) {
        this.job = job;
        this.topology = topology;
    }

    public synchronized StatusReport report(JobStatus status, CheckpointRecord checkpoints) {
        Survey survey = new Survey(job, topology);
        Diagnosis diagnosis = status == JobStatus.RUNNING ? diagnose(survey) : new Diagnosis();
        return Report.of(survey, diagnosis, status, checkpoints);
    }

    synchronized List<Verdict> findings() {
        return diagnose(new Survey(job, topology)).findings();
    }

    synchronized boolean wantsMoreSamples() {
        return bottlenecks != null && bottlenecks.hasSuspects();
    }

    String jobName() {
        return job.getJobName();
    }

    private Diagnosis diagnose(Survey survey) {
        if (topology == null) {
            return new Diagnosis();
        }
        if (bottlenecks == null) {
            bottlenecks = new Bottlenecks();
        }
        return new Diagnosis(survey, topology, bottlenecks.sample(survey));
    }
}
