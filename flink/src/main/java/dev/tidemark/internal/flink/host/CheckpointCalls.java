package dev.tidemark.internal.flink.host;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.checkpoint.ListCheckpointed;
import dev.tidemark.state.KeyedStateStore;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.OperatorStateStore;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Calls those of a subtask's objects that take part in checkpoints. */
final class CheckpointCalls implements FunctionInitializationContext {
    private static final ListStateDescriptor<Serializable> LIST_CHECKPOINTED =
            new ListStateDescriptor<>("_default_", Serializable.class);

    private record Moment(long getCheckpointId, long getCheckpointTimestamp)
            implements FunctionSnapshotContext {}

    private final KeyedStateStore keyedStates;
    private final List<Object> stateful = new ArrayList<>();
    private final List<CheckpointListener> listeners = new ArrayList<>();
    private OptionalLong restoredId = OptionalLong.empty();
    private @Nullable OperatorStateStore operatorStates;
    private int initialized;

    CheckpointCalls(KeyedStateStore keyedStates) {
        this.keyedStates = keyedStates;
    }

    void add(Object function) {
        if (function instanceof CheckpointedFunction || function instanceof ListCheckpointed<?>) {
            stateful.add(function);
        }
        if (function instanceof CheckpointListener listener) {
            listeners.add(listener);
        }
    }

    void begin(OptionalLong restoredFrom, OperatorStateStore states) {
        restoredId = restoredFrom;
        operatorStates = states;
    }

    /** Gives their state to the objects that have not had it. */
    void initialize() throws Exception {
        while (initialized < stateful.size()) {
            Object function = stateful.get(initialized++);
            if (function instanceof CheckpointedFunction checkpointed) {
                checkpointed.initializeState(this);
            } else if (isRestored()) {
                List<Serializable> entries = new ArrayList<>();
                Objects.requireNonNull(defaultList().get()).forEach(entries::add);
                listCheckpointed(function).restoreState(entries);
            }
        }
    }

    void snapshot(long checkpointId, long timestamp) throws Exception {
        for (Object function : stateful) {
            if (function instanceof CheckpointedFunction checkpointed) {
                checkpointed.snapshotState(new Moment(checkpointId, timestamp));
            } else {
                List<Serializable> entries =
                        listCheckpointed(function).snapshotState(checkpointId, timestamp);
                defaultList().update(entries == null ? List.of() : entries);
            }
        }
    }

    void onComplete(long checkpointId) throws Exception {
        for (CheckpointListener listener : listeners) {
            listener.notifyCheckpointComplete(checkpointId);
        }
    }

    void onAborted(long checkpointId) throws Exception {
        for (CheckpointListener listener : listeners) {
            listener.notifyCheckpointAborted(checkpointId);
        }
    }

    private ListState<Serializable> defaultList() throws Exception {
        return getOperatorStateStore().getListState(LIST_CHECKPOINTED);
    }

    @SuppressWarnings("unchecked")
    private static ListCheckpointed<Serializable> listCheckpointed(Object function) {
        return (ListCheckpointed<Serializable>) function;
    }

    @Override
    public OptionalLong getRestoredCheckpointId() {
        return restoredId;
    }

    @Override
    public OperatorStateStore getOperatorStateStore() {
        return Objects.requireNonNull(operatorStates);
    }

    @Override
    public KeyedStateStore getKeyedStateStore() {
        return keyedStates;
    }
}
