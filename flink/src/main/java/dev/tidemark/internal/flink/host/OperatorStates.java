package dev.tidemark.internal.flink.host;

import dev.tidemark.internal.flink.value.ValueType;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.OperatorStateStore;
import java.util.Set;
import java.util.TreeSet;

/** Our operator state in Flink's. */
@SuppressWarnings("unchecked")
public final class OperatorStates implements OperatorStateStore {
    /** Starts the names of the runner's own states and accumulators, which users do not see. */
    public static final String OWN_PREFIX = "tidemark.";

    private final org.apache.flink.api.common.state.OperatorStateStore flink;
    private final ValueType type;

    public OperatorStates(
            org.apache.flink.api.common.state.OperatorStateStore flink, ValueType type) {
        this.flink = flink;
        this.type = type;
    }

    @Override
    public <K, V> BroadcastState<K, V> getBroadcastState(MapStateDescriptor<K, V> descriptor)
            throws Exception {
        return (BroadcastState<K, V>)
                new StateViews.BroadcastView<>(
                        flink.getBroadcastState(FlinkDescriptors.map(descriptor.getName(), type)));
    }

    @Override
    public <S> ListState<S> getListState(ListStateDescriptor<S> descriptor) throws Exception {
        return (ListState<S>)
                new StateViews.ListView<>(
                        flink.getListState(FlinkDescriptors.list(descriptor.getName(), type)));
    }

    @Override
    public <S> ListState<S> getUnionListState(ListStateDescriptor<S> descriptor) throws Exception {
        return (ListState<S>)
                new StateViews.ListView<>(
                        flink.getUnionListState(FlinkDescriptors.list(descriptor.getName(), type)));
    }

    @Override
    public Set<String> getRegisteredStateNames() {
        return withoutOurs(flink.getRegisteredStateNames());
    }

    @Override
    public Set<String> getRegisteredBroadcastStateNames() {
        return withoutOurs(flink.getRegisteredBroadcastStateNames());
    }

    private static Set<String> withoutOurs(Set<String> names) {
        Set<String> users = new TreeSet<>(names);
        users.removeIf(name -> name.startsWith(OWN_PREFIX));
        return users;
    }
}
