package dev.tidemark.engine.operator;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.checkpoint.ListCheckpointed;
import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.state.OperatorStates;
import dev.tidemark.internal.Incurable;
import dev.tidemark.state.KeyedStateStore;
import dev.tidemark.state.ListState;
import dev.tidemark.state.OperatorStateStore;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;

/** Tells the functions of one subtask about checkpoints, and keeps their operator state. */
final class CheckpointCalls implements FunctionInitializationContext {
    /** Flink's name too, so a function can move on to {@code CheckpointedFunction}. */
    private static final String LIST_CHECKPOINTED = "_default_";

    private record Moment(long getCheckpointId, long getCheckpointTimestamp)
            implements FunctionSnapshotContext {}

    private final KeyedStateStore keyedState;
    private final OperatorStates states = new OperatorStates();
    private final List<Object> stateful = new ArrayList<>();
    private final List<CheckpointListener> listeners = new ArrayList<>();
    private OptionalLong restoredId = OptionalLong.empty();
    private int initialized;

    CheckpointCalls(KeyedStateStore keyedState) {
        this.keyedState = keyedState;
    }

    void add(Object function) {
        if (function instanceof CheckpointedFunction && function instanceof ListCheckpointed<?>) {
            throw Incurable.mark(
                    new IllegalStateException(
                            function.getClass().getName()
                                    + " implements both CheckpointedFunction and ListCheckpointed. Keep"
                                    + " one of them."));
        }
        if (function instanceof CheckpointedFunction || function instanceof ListCheckpointed<?>) {
            stateful.add(function);
        }
        if (function instanceof CheckpointListener listener) {
            listeners.add(listener);
        }
    }

    void restore(Restored restored, int subtask, int parallelism) {
        restoredId = OptionalLong.of(restored.checkpointId());
        states.restore(restored, subtask, parallelism);
    }

    /** Hands their state to the functions that were added since the last call. */
    void initialize() throws Exception {
        while (initialized < stateful.size()) {
            Object function = stateful.get(initialized++);
            if (function instanceof CheckpointedFunction checkpointed) {
                checkpointed.initializeState(this);
            } else if (isRestored()) {
                List<Serializable> entries = new ArrayList<>();
                for (Serializable entry : Objects.requireNonNull(defaultList().get())) {
                    entries.add(entry);
                }
                listCheckpointed(function).restoreState(entries);
            }
        }
    }

    void snapshot(Snapshot snapshot) throws Exception {
        Moment moment = new Moment(snapshot.checkpointId(), snapshot.timestamp());
        for (Object function : stateful) {
            if (function instanceof CheckpointedFunction checkpointed) {
                checkpointed.snapshotState(moment);
            } else {
                List<Serializable> entries =
                        listCheckpointed(function)
                                .snapshotState(snapshot.checkpointId(), snapshot.timestamp());
                defaultList().update(entries == null ? List.of() : entries);
            }
        }
        states.snapshot(snapshot);
    }

    private ListState<Serializable> defaultList() {
        return states.list(LIST_CHECKPOINTED, false);
    }

    @SuppressWarnings("unchecked")
    private static ListCheckpointed<Serializable> listCheckpointed(Object function) {
        return (ListCheckpointed<Serializable>) function;
    }

    List<CheckpointListener> listeners() {
        return listeners;
    }

    OperatorStates states() {
        return states;
    }

    @Override
    public OptionalLong getRestoredCheckpointId() {
        return restoredId;
    }

    @Override
    public OperatorStateStore getOperatorStateStore() {
        return states;
    }

    @Override
    public KeyedStateStore getKeyedStateStore() {
        return keyedState;
    }
}
