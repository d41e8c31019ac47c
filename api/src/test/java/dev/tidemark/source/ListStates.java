package dev.tidemark.source;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.config.Configuration;
import dev.tidemark.function.RichFunction;
import dev.tidemark.state.KeyedStateStore;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.OperatorStateStore;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The operator state of one subtask of a function that a test drives by hand. */
public final class ListStates implements FunctionInitializationContext, FunctionSnapshotContext {

    private final Map<String, List<Object>> lists = new HashMap<>();
    private long checkpointId;

    /** A state that holds the elements of all the given ones. */
    public static ListStates unionOf(List<ListStates> subtasks) {
        ListStates union = new ListStates();
        for (ListStates subtask : subtasks) {
            subtask.lists.forEach((name, list) -> union.list(name).addAll(list));
        }
        return union;
    }

    /** Starts a function on this state, as an engine would. */
    public <F extends CheckpointedFunction> F start(F function, int index, int subtasks)
            throws Exception {
        if (function instanceof RichFunction rich) {
            rich.setRuntimeContext(SubtaskContexts.of(index, subtasks));
        }
        function.initializeState(this);
        if (function instanceof RichFunction rich) {
            rich.open(new Configuration());
        }
        return function;
    }

    /** Takes the next checkpoint, from 1, and returns what it holds. */
    public ListStates snapshot(CheckpointedFunction function) throws Exception {
        checkpointId++;
        function.snapshotState(this);
        return unionOf(List.of(this));
    }

    public List<Object> list(String name) {
        return lists.computeIfAbsent(name, absent -> new ArrayList<>());
    }

    @Override
    public OptionalLong getRestoredCheckpointId() {
        return lists.isEmpty() ? OptionalLong.empty() : OptionalLong.of(1);
    }

    @Override
    public OperatorStateStore getOperatorStateStore() {
        return (OperatorStateStore)
                Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {OperatorStateStore.class},
                        (store, method, arguments) ->
                                stateOn(list(((ListStateDescriptor<?>) arguments[0]).getName())));
    }

    private Object stateOn(List<Object> list) {
        return Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ListState.class},
                (state, method, arguments) ->
                        switch (method.getName()) {
                            case "get" -> List.copyOf(list);
                            case "update" -> {
                                list.clear();
                                yield list.addAll((List<?>) arguments[0]);
                            }
                            default -> throw new AssertionError("Unexpected " + method);
                        });
    }

    @Override
    public KeyedStateStore getKeyedStateStore() {
        throw new AssertionError("Unexpected use of keyed state");
    }

    @Override
    public long getCheckpointId() {
        return checkpointId;
    }

    @Override
    public long getCheckpointTimestamp() {
        return 0;
    }
}
