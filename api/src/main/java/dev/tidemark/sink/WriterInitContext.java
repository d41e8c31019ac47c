package dev.tidemark.sink;

import dev.tidemark.function.JobInfo;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.job.JobID;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.serialization.SerializationSchema;
import dev.tidemark.util.UserCodeClassLoader;
import java.util.OptionalLong;

/** What the engine offers to a new {@link SinkWriter}. */
public interface WriterInitContext {

    /** Which subtask of which step the writer is. */
    TaskInfo getTaskInfo();

    /** Which job the writer belongs to. */
    JobInfo getJobInfo();

    /** Where the writer registers its metrics. */
    MetricGroup metricGroup();

    /** The job's clock, and timers on it. */
    ProcessingTimeService getProcessingTimeService();

    /** The loader of the job's classes. */
    UserCodeClassLoader getUserCodeClassLoader();

    /** Whether the job has called {@code enableObjectReuse()}. */
    boolean isObjectReuseEnabled();

    /** The checkpoint that the job resumed from. It is empty for a job that started afresh. */
    OptionalLong getRestoredCheckpointId();

    /**
     * Whether the job takes checkpoints. If not, a writer that holds output back must publish it at
     * the end of input, since no checkpoint will complete.
     */
    boolean isCheckpointing();

    /**
     * Asks for a checkpoint ahead of time, because the writer holds much output that it cannot
     * publish before one. It returns at once, and the sources pause until that checkpoint begins.
     * It does nothing in a job without checkpoints.
     */
    void requestCheckpoint();

    /** The index of this writer, from 0. */
    default int getSubtaskId() {
        return getTaskInfo().getIndexOfThisSubtask();
    }

    /** The number of writers of this sink. */
    default int getNumberOfParallelSubtasks() {
        return getTaskInfo().getNumberOfParallelSubtasks();
    }

    /** How often this writer has been restarted. */
    default int getAttemptNumber() {
        return getTaskInfo().getAttemptNumber();
    }

    /** The id of the job. */
    default JobID getJobId() {
        return getJobInfo().getJobId();
    }

    /** What a writer hands to the {@code open} of its schema. */
    default SerializationSchema.InitializationContext asSerializationSchemaInitializationContext() {
        return new SerializationSchema.InitializationContext() {
            @Override
            public MetricGroup getMetricGroup() {
                return metricGroup();
            }

            @Override
            public UserCodeClassLoader getUserCodeClassLoader() {
                return WriterInitContext.this.getUserCodeClassLoader();
            }
        };
    }
}
