package dev.tidemark.sink;

import dev.tidemark.function.JobInfo;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.util.UserCodeClassLoader;
import java.util.OptionalLong;

/** A writer's context under its older name. */
record OlderInitContext(WriterInitContext context) implements Sink.InitContext {

    @Override
    public TaskInfo getTaskInfo() {
        return context.getTaskInfo();
    }

    @Override
    public JobInfo getJobInfo() {
        return context.getJobInfo();
    }

    @Override
    public MetricGroup metricGroup() {
        return context.metricGroup();
    }

    @Override
    public ProcessingTimeService getProcessingTimeService() {
        return context.getProcessingTimeService();
    }

    @Override
    public UserCodeClassLoader getUserCodeClassLoader() {
        return context.getUserCodeClassLoader();
    }

    @Override
    public boolean isObjectReuseEnabled() {
        return context.isObjectReuseEnabled();
    }

    @Override
    public OptionalLong getRestoredCheckpointId() {
        return context.getRestoredCheckpointId();
    }

    @Override
    public boolean isCheckpointing() {
        return context.isCheckpointing();
    }

    @Override
    public void requestCheckpoint() {
        context.requestCheckpoint();
    }
}
