package dev.tidemark.engine.state;

import dev.tidemark.engine.state.Expiry.Stamped;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map whose entries expire one by one. */
final class ExpiringMapState<K, V> extends ViewedMapState<K, V> {

    static final class Entries<K> {
        final StateMap<K, Stamped> map;

        /** Expires when the map is next worth a pass, so that a pass costs each entry little. */
        Stamped lastPass;

        Entries(StateMap<K, Stamped> map, Stamped lastPass) {
            this.map = map;
            this.lastPass = lastPass;
        }
    }

    private final Expiry expiry;

    ExpiringMapState(Cell cell, Expiry expiry) {
        super(cell);
        this.expiry = expiry;
    }

    @SuppressWarnings("unchecked")
    private Entries<K> held() {
        Object held = cell.get();
        return held != null
                ? (Entries<K>) held
                : new Entries<>(new StateMap<>(), expiry.stamp(null));
    }

    /** What a read of one key sees. */
    private @Nullable Stamped read(K key) {
        Stamped stamped = held().map.get(key);
        if (stamped == null || expiry.survivesRead(stamped)) {
            return stamped;
        }
        remove(key);
        return expiry.showsExpired() ? stamped : null;
    }

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable V get(K key) {
        Stamped stamped = read(key);
        return stamped == null ? null : (V) stamped.value;
    }

    @Override
    public boolean contains(K key) {
        return read(key) != null;
    }

    @Override
    public void put(K key, @Nullable V value) {
        Entries<K> entries = held();
        entries.map.put(key, expiry.stamp(value));
        cell.set(entries);
        cell.sweepSome(this::prune);
    }

    @Override
    public void remove(K key) {
        Map<K, Stamped> map = held().map;
        if (map.remove(key) != null && map.isEmpty()) {
            cell.set(null);
        }
    }

    @Override
    public boolean isEmpty() {
        for (Stamped stamped : held().map.values()) {
            if (expiry.showsExpired() || !expiry.isExpired(stamped)) {
                return false;
            }
        }
        return true;
    }

    @Override
    @SuppressWarnings("unchecked")
    Iterator<Map.Entry<K, V>> rawIterator() {
        List<Map.Entry<K, V>> visible = new ArrayList<>();
        for (K key : new ArrayList<>(held().map.keySet())) {
            Stamped stamped = read(key);
            if (stamped != null) {
                visible.add(new WritingEntry(key, (V) stamped.value));
            }
        }
        return visible.iterator();
    }

    private boolean prune(Object held) {
        Entries<?> entries = (Entries<?>) held;
        if (expiry.isExpired(entries.lastPass)) {
            entries.lastPass = expiry.stamp(null);
            entries.map.values().removeIf(expiry::isExpired);
        }
        return entries.map.isEmpty();
    }

    @SuppressWarnings("serial")
    private final class WritingEntry extends AbstractMap.SimpleEntry<K, V> {
        WritingEntry(K key, @Nullable V value) {
            super(key, value);
        }

        @Override
        public V setValue(V value) {
            put(getKey(), value);
            return super.setValue(value);
        }
    }
}
