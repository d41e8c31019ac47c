package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.JobInfo;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.internal.flink.host.FunctionHost;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.sink.ProcessingTimeService;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.util.UserCodeClassLoader;
import java.util.OptionalLong;
import java.util.concurrent.ScheduledFuture;

/** What a new writer is told. */
record WriterContext(
        FunctionHost host, org.apache.flink.api.common.operators.ProcessingTimeService timers)
        implements WriterInitContext, ProcessingTimeService {
    @Override
    public TaskInfo getTaskInfo() {
        return host.context();
    }

    @Override
    public JobInfo getJobInfo() {
        return host.context();
    }

    @Override
    public MetricGroup metricGroup() {
        return host.context().getMetricGroup();
    }

    @Override
    public ProcessingTimeService getProcessingTimeService() {
        return this;
    }

    @Override
    public UserCodeClassLoader getUserCodeClassLoader() {
        return host.context()::getUserCodeClassLoader;
    }

    @Override
    public boolean isObjectReuseEnabled() {
        return host.context().isObjectReuseEnabled();
    }

    @Override
    public OptionalLong getRestoredCheckpointId() {
        return host.restoredCheckpointId();
    }

    @Override
    public boolean isCheckpointing() {
        return host.setup().checkpointing();
    }

    /** Has no effect: an operator cannot ask Flink for a checkpoint. */
    @Override
    public void requestCheckpoint() {}

    @Override
    public long getCurrentProcessingTime() {
        return timers.getCurrentProcessingTime();
    }

    @Override
    public ScheduledFuture<?> registerTimer(long timestamp, ProcessingTimeCallback target) {
        return timers.registerTimer(timestamp, target::onProcessingTime);
    }
}
