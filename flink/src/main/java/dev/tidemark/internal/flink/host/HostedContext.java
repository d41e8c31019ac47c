package dev.tidemark.internal.flink.host;

import dev.tidemark.accumulator.Accumulator;
import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.function.JobInfo;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.job.JobID;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.state.State;
import dev.tidemark.state.StateDescriptor;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Our runtime context on top of Flink's. */
public final class HostedContext extends KeyedStore
        implements RuntimeContext, TaskInfo, JobInfo, JobCheckpoints {
    private final Setup setup;
    private final org.apache.flink.api.common.functions.RuntimeContext flink;
    private final ExecutionConfig config;
    private final MetricGroup metrics;
    private final Map<String, Accumulator<?, ?>> accumulators = new HashMap<>();
    private @Nullable KeyedStates keyedStates;

    HostedContext(Setup setup, org.apache.flink.api.common.functions.RuntimeContext flink) {
        this.setup = setup;
        this.flink = flink;
        this.config = setup.config().unpack();
        this.metrics = new HostedMetrics(flink.getMetricGroup());
    }

    void keepKeyedStateIn(KeyedStates states) {
        keyedStates = states;
    }

    /** The state of a keyed operator. */
    public KeyedStates keyedStates() {
        return Objects.requireNonNull(keyedStates);
    }

    @Override
    public <S extends State> S get(StateDescriptor<S, ?> descriptor) {
        if (keyedStates == null) {
            throw new IllegalStateException(
                    "The state '"
                            + descriptor.getName()
                            + "' is kept per key, but this stream has no keys. Call keyBy(...)"
                            + " directly before this operator.");
        }
        return keyedStates.get(descriptor);
    }

    @Override
    public <V, A extends Serializable> void addAccumulator(
            String name, Accumulator<V, A> accumulator) {
        if (accumulators.putIfAbsent(name, accumulator) != null) {
            throw new UnsupportedOperationException(
                    "The accumulator '" + name + "' was added twice. Add it once, in open().");
        }
        // Flink has one name space for a whole chain of operators.
        Object chained = flink.getAccumulator(name);
        if (chained instanceof HostedAccumulator shared) {
            shared.include(accumulator);
        } else {
            flink.addAccumulator(
                    name, new HostedAccumulator(name, accumulator, setup.type().classes()));
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public <V, A extends Serializable> @Nullable Accumulator<V, A> getAccumulator(String name) {
        return (Accumulator<V, A>) accumulators.get(name);
    }

    @Override
    public boolean isCheckpointing() {
        return setup.checkpointing();
    }

    @Override
    public MetricGroup getMetricGroup() {
        return metrics;
    }

    @Override
    public JobInfo getJobInfo() {
        return this;
    }

    @Override
    public JobID getJobId() {
        return new JobID(flink.getJobInfo().getJobId().getBytes());
    }

    @Override
    public String getJobName() {
        return flink.getJobInfo().getJobName();
    }

    @Override
    public TaskInfo getTaskInfo() {
        return this;
    }

    @Override
    public ExecutionConfig getExecutionConfig() {
        return config;
    }

    @Override
    public ClassLoader getUserCodeClassLoader() {
        return setup.type().classes().loader();
    }

    @Override
    public String getTaskName() {
        return setup.name();
    }

    @Override
    public int getMaxNumberOfParallelSubtasks() {
        return flink.getTaskInfo().getMaxNumberOfParallelSubtasks();
    }

    @Override
    public int getIndexOfThisSubtask() {
        return flink.getTaskInfo().getIndexOfThisSubtask();
    }

    @Override
    public int getNumberOfParallelSubtasks() {
        return flink.getTaskInfo().getNumberOfParallelSubtasks();
    }

    @Override
    public int getAttemptNumber() {
        return flink.getTaskInfo().getAttemptNumber();
    }

    @Override
    public String getTaskNameWithSubtasks() {
        return TaskInfo.super.getTaskNameWithSubtasks();
    }
}
