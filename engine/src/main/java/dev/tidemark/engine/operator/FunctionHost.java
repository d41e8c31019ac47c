package dev.tidemark.engine.operator;

import dev.tidemark.accumulator.Accumulator;
import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.measure.Board;
import dev.tidemark.engine.state.OperatorStates;
import dev.tidemark.function.DefaultOpenContext;
import dev.tidemark.function.JobInfo;
import dev.tidemark.function.RichFunction;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.internal.FunctionAdapter;
import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.internal.copy.FunctionCopier;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.state.AggregatingState;
import dev.tidemark.state.AggregatingStateDescriptor;
import dev.tidemark.state.KeyedStateStore;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.MapState;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.ReducingState;
import dev.tidemark.state.ReducingStateDescriptor;
import dev.tidemark.state.StateDescriptor;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Gives one subtask its private copies of the user's functions, and is their runtime context. */
public final class FunctionHost
        implements RuntimeContext, TaskInfo, JobCheckpoints, KeyedStateStore {
    private final OperatorContext context;
    private final @Nullable KeyedStateStore keyedState;
    private final Board.Metrics metrics;
    private final List<RichFunction> richFunctions = new ArrayList<>();
    private final Map<String, Accumulator<?, ?>> accumulators = new HashMap<>();
    private final CheckpointCalls checkpoints = new CheckpointCalls(this);
    private @Nullable Counter dropped;
    private int opened;

    public FunctionHost(OperatorContext context, @Nullable KeyedStateStore keyedState) {
        this.context = context;
        this.keyedState = keyedState;
        this.metrics = context.job().board().newMetrics(context.node(), context.subtask());
    }

    /**
     * Copies a function for this subtask, to be opened and closed with it. The engine handles all
     * records as objects, so the copy has whatever type arguments the caller needs.
     */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <F> F adopt(Object function) {
        Object copy = FunctionCopier.copy(function);
        if (copy instanceof RichFunction rich) {
            rich.setRuntimeContext(this);
            richFunctions.add(rich);
        }
        checkpoints.add(copy instanceof FunctionAdapter adapter ? adapter.adapted() : copy);
        return (F) copy;
    }

    /** Has an object that was made after {@link #open} take part in checkpoints like a function. */
    public void enlist(Object participant) throws Exception {
        checkpoints.add(participant);
        checkpoints.initialize();
    }

    /** Takes this subtask's share of the operator state, before {@link #open}. */
    public void restore(Restored restored) {
        checkpoints.restore(restored, context.subtask(), context.node().parallelism());
    }

    /** Has the functions bring their operator state up to date, and saves it. */
    public void snapshot(Snapshot snapshot) throws Exception {
        checkpoints.snapshot(snapshot);
    }

    public boolean hasCheckpointListener() {
        return !checkpoints.listeners().isEmpty();
    }

    public void onCheckpointComplete(long checkpointId) throws Exception {
        for (CheckpointListener listener : checkpoints.listeners()) {
            listener.notifyCheckpointComplete(checkpointId);
        }
    }

    public void onCheckpointAborted(long checkpointId) throws Exception {
        for (CheckpointListener listener : checkpoints.listeners()) {
            listener.notifyCheckpointAborted(checkpointId);
        }
    }

    OptionalLong restoredCheckpointId() {
        return checkpoints.getRestoredCheckpointId();
    }

    OperatorStates operatorStates() {
        return checkpoints.states();
    }

    /** Hands the functions their state, and then opens them. */
    public void open() throws Exception {
        checkpoints.initialize();
        while (opened < richFunctions.size()) {
            richFunctions.get(opened++).open(DefaultOpenContext.INSTANCE);
        }
    }

    /** Closes each function whose {@code open} was called, even if that threw. */
    public void close() {
        context.job().board().withdraw(metrics);
        while (opened > 0) {
            try {
                richFunctions.get(--opened).close();
            } catch (Throwable cause) {
                context.place().reportFromClose(cause);
            }
        }
    }

    /** Flink's metric of the late records that no side output took. */
    Counter droppedRecords() {
        if (dropped == null) {
            dropped = metrics.group.counter("numLateRecordsDropped");
        }
        return dropped;
    }

    private KeyedStateStore storeFor(StateDescriptor<?, ?> descriptor) {
        if (keyedState == null) {
            throw Incurable.mark(
                    new IllegalStateException(
                            "The state '"
                                    + descriptor.getName()
                                    + "' is kept per key, but this stream has no keys. Call keyBy(...)"
                                    + " directly before this operator."));
        }
        return keyedState;
    }

    @Override
    public <T> ValueState<T> getState(ValueStateDescriptor<T> descriptor) {
        return storeFor(descriptor).getState(descriptor);
    }

    @Override
    public <T> ListState<T> getListState(ListStateDescriptor<T> descriptor) {
        return storeFor(descriptor).getListState(descriptor);
    }

    @Override
    public <T> ReducingState<T> getReducingState(ReducingStateDescriptor<T> descriptor) {
        return storeFor(descriptor).getReducingState(descriptor);
    }

    @Override
    public <I, A, O> AggregatingState<I, O> getAggregatingState(
            AggregatingStateDescriptor<I, A, O> descriptor) {
        return storeFor(descriptor).getAggregatingState(descriptor);
    }

    @Override
    public <K, V> MapState<K, V> getMapState(MapStateDescriptor<K, V> descriptor) {
        return storeFor(descriptor).getMapState(descriptor);
    }

    @Override
    public <V, A extends Serializable> void addAccumulator(
            String name, Accumulator<V, A> accumulator) {
        if (accumulators.putIfAbsent(name, accumulator) != null) {
            throw Incurable.mark(
                    new UnsupportedOperationException(
                            "The accumulator '"
                                    + name
                                    + "' was added twice. Add it once, in open()."));
        }
        context.job().totals().addAccumulator(name, accumulator);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <V, A extends Serializable> @Nullable Accumulator<V, A> getAccumulator(String name) {
        return (Accumulator<V, A>) accumulators.get(name);
    }

    @Override
    public MetricGroup getMetricGroup() {
        return metrics.group;
    }

    @Override
    public JobInfo getJobInfo() {
        return context.job();
    }

    @Override
    public TaskInfo getTaskInfo() {
        return this;
    }

    @Override
    public ExecutionConfig getExecutionConfig() {
        return context.job().plan().config();
    }

    @Override
    public ClassLoader getUserCodeClassLoader() {
        return context.job().classLoader();
    }

    @Override
    public String getTaskName() {
        return context.node().name();
    }

    @Override
    public int getMaxNumberOfParallelSubtasks() {
        return context.node().maxParallelism();
    }

    @Override
    public int getIndexOfThisSubtask() {
        return context.subtask();
    }

    @Override
    public int getNumberOfParallelSubtasks() {
        return context.node().parallelism();
    }

    @Override
    public int getAttemptNumber() {
        return context.job().attempt();
    }

    @Override
    public boolean isCheckpointing() {
        return context.job().isCheckpointing();
    }

    @Override
    public boolean keepsCheckpointsInMemory() {
        return context.job().plan().checkpointing().directory() == null;
    }

    @Override
    public String checkpointLine() {
        String directory = context.job().plan().checkpointing().directory();
        return directory != null
                ? Path.of(directory).toAbsolutePath().toString()
                : getJobId().toString();
    }

    @Override
    public void requestCheckpoint() {
        context.job().requestCheckpoint();
    }

    @Override
    public String getTaskNameWithSubtasks() {
        return TaskInfo.super.getTaskNameWithSubtasks();
    }
}
