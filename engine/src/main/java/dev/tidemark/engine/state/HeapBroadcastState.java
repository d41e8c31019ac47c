package dev.tidemark.engine.state;

import dev.tidemark.state.BroadcastState;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One subtask's copy of a map that a broadcast stream fills. */
final class HeapBroadcastState<K, V> implements BroadcastState<K, V> {
    private final StateMap<K, V> map;

    HeapBroadcastState(StateMap<K, V> map) {
        this.map = map;
    }

    StateMap<K, V> map() {
        return map;
    }

    @Override
    public @Nullable V get(K key) {
        return map.get(key);
    }

    @Override
    public boolean contains(K key) {
        return map.containsKey(key);
    }

    @Override
    public Iterable<Map.Entry<K, V>> immutableEntries() {
        return Collections.unmodifiableMap(map).entrySet();
    }

    @Override
    @SuppressWarnings("NullAway") // The map takes null values.
    public void put(K key, @Nullable V value) {
        map.put(key, value);
    }

    @Override
    public void putAll(Map<K, V> entries) {
        entries.forEach(map::put);
    }

    @Override
    public void remove(K key) {
        map.remove(key);
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
        return entries().iterator();
    }

    @Override
    public Iterable<Map.Entry<K, V>> entries() {
        return map.entrySet();
    }

    @Override
    public void clear() {
        map.clear();
    }
}
