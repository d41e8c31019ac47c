package dev.tidemark.engine.operator;

import dev.tidemark.engine.job.Job;
import dev.tidemark.function.JobInfo;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.sink.ProcessingTimeService;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.util.UserCodeClassLoader;
import java.util.OptionalLong;

/** What one subtask offers to the writer of a sink. */
record WriterContext(FunctionHost runtime, Job job, ProcessingTimeService getProcessingTimeService)
        implements WriterInitContext, JobCheckpoints {

    @Override
    public TaskInfo getTaskInfo() {
        return runtime.getTaskInfo();
    }

    @Override
    public JobInfo getJobInfo() {
        return runtime.getJobInfo();
    }

    @Override
    public MetricGroup metricGroup() {
        return runtime.getMetricGroup();
    }

    @Override
    public UserCodeClassLoader getUserCodeClassLoader() {
        return runtime::getUserCodeClassLoader;
    }

    @Override
    public boolean isObjectReuseEnabled() {
        return runtime.getExecutionConfig().isObjectReuseEnabled();
    }

    @Override
    public OptionalLong getRestoredCheckpointId() {
        return runtime.restoredCheckpointId();
    }

    @Override
    public boolean isCheckpointing() {
        return job.isCheckpointing();
    }

    @Override
    public boolean keepsCheckpointsInMemory() {
        return runtime.keepsCheckpointsInMemory();
    }

    @Override
    public String checkpointLine() {
        return runtime.checkpointLine();
    }

    @Override
    public void requestCheckpoint() {
        job.requestCheckpoint();
    }
}
