package dev.tidemark.engine.state;

import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map whose values may be null. */
final class CellMapState<K, V> extends ViewedMapState<K, V> {

    CellMapState(Cell cell) {
        super(cell);
    }

    @SuppressWarnings("unchecked")
    private Map<K, V> map() {
        Object map = cell.get();
        return map != null ? (Map<K, V>) map : new StateMap<>();
    }

    @Override
    public @Nullable V get(K key) {
        return map().get(key);
    }

    @Override
    public void put(K key, @Nullable V value) {
        Map<K, V> map = map();
        if (map.isEmpty()) {
            cell.set(map);
        }
        map.put(key, value);
    }

    @Override
    public void remove(K key) {
        Map<K, V> map = map();
        map.remove(key);
        if (map.isEmpty()) {
            cell.set(null);
        }
    }

    @Override
    public boolean contains(K key) {
        return map().containsKey(key);
    }

    @Override
    public boolean isEmpty() {
        return map().isEmpty();
    }

    @Override
    Iterator<Map.Entry<K, V>> rawIterator() {
        return map().entrySet().iterator();
    }
}
