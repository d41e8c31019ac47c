package dev.tidemark.engine.state;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The map behind map state and broadcast state. A hash map's order depends on how large it has ever
 * been, so this one remembers that, and a function sees the same order after a restore.
 */
@SuppressWarnings("serial")
final class StateMap<K, V> extends HashMap<K, V> {
    private static final int FIRST_CAPACITY = 16;
    private static final int LARGEST_CAPACITY = 1 << 30;

    private int mostEntries;

    StateMap() {}

    /** An empty map that has grown as if it had once held this many entries. */
    StateMap(int mostEntries) {
        super(capacityFor(mostEntries));
        this.mostEntries = mostEntries;
    }

    private static int capacityFor(int entries) {
        int capacity = FIRST_CAPACITY;
        while (entries > capacity / 4 * 3 && capacity < LARGEST_CAPACITY) {
            capacity *= 2;
        }
        return capacity;
    }

    @Override
    public @Nullable V put(K key, V value) {
        V former = super.put(key, value);
        mostEntries = Math.max(mostEntries, size());
        return former;
    }

    int mostEntries() {
        return mostEntries;
    }

    void write(ValueOutput out, BiConsumer<? super V, ValueOutput> valueWriter) {
        out.writeInt(mostEntries);
        out.writeInt(size());
        for (Map.Entry<K, V> entry : entrySet()) {
            out.writeValue(entry.getKey());
            valueWriter.accept(entry.getValue(), out);
        }
    }

    @SuppressWarnings("NullAway") // Keys and values may be null.
    static <V> StateMap<Object, V> read(ValueInput in, Function<ValueInput, V> valueReader) {
        StateMap<Object, V> map = new StateMap<>(in.readInt());
        for (int left = in.readInt(); left > 0; left--) {
            map.put(in.readValue(), valueReader.apply(in));
        }
        return map;
    }
}
