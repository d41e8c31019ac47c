package dev.tidemark.engine.operator;

import dev.tidemark.engine.state.OperatorStates;
import dev.tidemark.internal.Incurable;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.MapStateDescriptor;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The maps that a broadcast stream fills, among a subtask's operator state. */
final class BroadcastStates {
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, BroadcastState<?, ?>> byName = new HashMap<>();
    private final OperatorStates store;

    BroadcastStates(List<MapStateDescriptor<?, ?>> descriptors, OperatorStates store) {
        this.store = store;
        for (MapStateDescriptor<?, ?> descriptor : descriptors) {
            names.add(descriptor.getName());
        }
    }

    @SuppressWarnings("unchecked")
    <K, V> BroadcastState<K, V> get(MapStateDescriptor<K, V> descriptor) {
        BroadcastState<?, ?> state = byName.get(descriptor.getName());
        if (state == null) {
            state = fetch(descriptor);
            byName.put(descriptor.getName(), state);
        }
        return (BroadcastState<K, V>) state;
    }

    private BroadcastState<?, ?> fetch(MapStateDescriptor<?, ?> descriptor) {
        if (!names.contains(descriptor.getName())) {
            throw Incurable.mark(
                    new IllegalArgumentException(
                            "There is no broadcast state '"
                                    + descriptor.getName()
                                    + "', only "
                                    + names
                                    + ". Pass its descriptor to broadcast(...)."));
        }
        return store.getBroadcastState(descriptor);
    }
}
