package dev.tidemark.internal.flink.host;

import dev.tidemark.state.AggregatingState;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.ListState;
import dev.tidemark.state.MapState;
import dev.tidemark.state.ReducingState;
import dev.tidemark.state.State;
import dev.tidemark.state.StateDescriptor;
import dev.tidemark.state.ValueState;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Flink's state behind our interfaces. Where Flink answers null for nothing, these are empty. */
@SuppressWarnings("unchecked")
final class StateViews {
    private StateViews() {}

    static State of(
            StateDescriptor<?, ?> descriptor, org.apache.flink.api.common.state.State state) {
        return switch (descriptor.getType()) {
            case VALUE ->
                    new ValueView(
                            (org.apache.flink.api.common.state.ValueState<Object>) state,
                            descriptor);
            case LIST ->
                    new ListView<>((org.apache.flink.api.common.state.ListState<Object>) state);
            case MAP ->
                    new MapView((org.apache.flink.api.common.state.MapState<Object, Object>) state);
            case REDUCING, AGGREGATING ->
                    new FoldView(
                            (org.apache.flink.api.common.state.AppendingState<Object, Object>)
                                    state);
        };
    }

    private static <T> Iterable<T> orEmpty(@Nullable Iterable<T> values) {
        return values == null ? List.of() : values;
    }

    private record ValueView(
            org.apache.flink.api.common.state.ValueState<Object> state,
            StateDescriptor<?, ?> descriptor)
            implements ValueState<Object> {
        @Override
        public @Nullable Object value() throws IOException {
            Object value = state.value();
            return value != null ? value : descriptor.getDefaultValue();
        }

        @Override
        public void update(@Nullable Object value) throws IOException {
            if (value == null) {
                state.clear();
            } else {
                state.update(value);
            }
        }

        @Override
        public void clear() {
            state.clear();
        }
    }

    record ListView<T>(org.apache.flink.api.common.state.ListState<T> state)
            implements ListState<T> {
        @Override
        public Iterable<T> get() throws Exception {
            return orEmpty(state.get());
        }

        @Override
        public void add(T value) throws Exception {
            state.add(value);
        }

        @Override
        public void update(List<T> values) throws Exception {
            state.update(values);
        }

        @Override
        public void addAll(List<T> values) throws Exception {
            state.addAll(values);
        }

        @Override
        public void clear() {
            state.clear();
        }
    }

    private record FoldView(org.apache.flink.api.common.state.AppendingState<Object, Object> state)
            implements ReducingState<Object>, AggregatingState<Object, Object> {
        @Override
        public @Nullable Object get() throws Exception {
            return state.get();
        }

        @Override
        public void add(Object value) throws Exception {
            state.add(value);
        }

        @Override
        public void clear() {
            state.clear();
        }
    }

    private record MapView(org.apache.flink.api.common.state.MapState<Object, Object> state)
            implements MapState<Object, Object> {
        @Override
        public @Nullable Object get(Object key) throws Exception {
            return state.get(key);
        }

        @Override
        public void put(Object key, @Nullable Object value) throws Exception {
            state.put(key, value);
        }

        @Override
        public void putAll(Map<Object, Object> map) throws Exception {
            state.putAll(map);
        }

        @Override
        public void remove(Object key) throws Exception {
            state.remove(key);
        }

        @Override
        public boolean contains(Object key) throws Exception {
            return state.contains(key);
        }

        @Override
        public Iterable<Map.Entry<Object, Object>> entries() throws Exception {
            return orEmpty(state.entries());
        }

        @Override
        public Iterable<Object> keys() throws Exception {
            return orEmpty(state.keys());
        }

        @Override
        public Iterable<Object> values() throws Exception {
            return orEmpty(state.values());
        }

        @Override
        public Iterator<Map.Entry<Object, Object>> iterator() throws Exception {
            return entries().iterator();
        }

        @Override
        public boolean isEmpty() throws Exception {
            return state.isEmpty();
        }

        @Override
        public void clear() {
            state.clear();
        }
    }

    record BroadcastView<K, V>(org.apache.flink.api.common.state.BroadcastState<K, V> state)
            implements BroadcastState<K, V> {
        @Override
        public @Nullable V get(K key) throws Exception {
            return state.get(key);
        }

        @Override
        public boolean contains(K key) throws Exception {
            return state.contains(key);
        }

        @Override
        public Iterable<Map.Entry<K, V>> immutableEntries() throws Exception {
            return state.immutableEntries();
        }

        @Override
        public void put(K key, @Nullable V value) throws Exception {
            state.put(key, value);
        }

        @Override
        public void putAll(Map<K, V> map) throws Exception {
            state.putAll(map);
        }

        @Override
        public void remove(K key) throws Exception {
            state.remove(key);
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() throws Exception {
            return state.iterator();
        }

        @Override
        public Iterable<Map.Entry<K, V>> entries() throws Exception {
            return state.entries();
        }

        @Override
        public void clear() {
            state.clear();
        }
    }
}
