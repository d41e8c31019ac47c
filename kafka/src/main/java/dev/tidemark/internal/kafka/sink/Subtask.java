package dev.tidemark.internal.kafka.sink;

import dev.tidemark.function.TaskInfo;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.job.JobID;

/** Where a writer runs. */
record Subtask(JobID job, TaskInfo task, JobCheckpoints checkpoints) {}
