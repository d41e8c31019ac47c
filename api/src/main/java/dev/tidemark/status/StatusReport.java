package dev.tidemark.status;

import dev.tidemark.job.JobStatus;
import java.time.Instant;
import java.util.List;

/**
 * A job at one moment. The job is not paused for it, so figures from different operators may be a
 * batch of records apart. Counts of records start again from 0 when the job restarts.
 */
public interface StatusReport {

    /** The name that the job was executed under. */
    String jobName();

    /** Whether the job is running, restarting or over. */
    JobStatus jobStatus();

    /** When the report was made, by the job's clock. */
    Instant time();

    /** The job's graph. An operator's id is its index here, and its inputs come before it. */
    List<OperatorStatus> operators();

    /** The unfinished partitions, in the order of their operators. */
    List<PartitionStatus> partitions();

    /** How checkpoints have gone. All its counts are 0 in a job that takes none. */
    CheckpointStatus checkpoints();

    /** How often the job has started again after a failure. */
    int restarts();

    /** What the job waits for and what looks wrong. Findings that stall the job come first. */
    List<Finding> findings();

    /** Whether any finding {@linkplain Finding#isStall() is a stall}. */
    boolean isStalled();

    /** The findings and their remedies as plain text, or a line that says that there are none. */
    String explanation();
}
