package dev.tidemark.internal.flink.host;

import dev.tidemark.internal.flink.value.ValueType;
import dev.tidemark.state.State;
import dev.tidemark.state.StateDescriptor;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds Flink's state for our descriptors, in one scope: a key, or a key and a window. */
public final class KeyedStates extends KeyedStore {
    /** Asks Flink, which thereby also points the state at the current window. */
    public interface Lookup {
        org.apache.flink.api.common.state.State find(
                org.apache.flink.api.common.state.StateDescriptor<?, ?> descriptor)
                throws Exception;
    }

    private static final class Entry {
        final StateDescriptor.Type kind;
        final org.apache.flink.api.common.state.StateDescriptor<?, ?> twin;
        @Nullable Object viewed;
        @Nullable State view;

        Entry(
                StateDescriptor.Type kind,
                org.apache.flink.api.common.state.StateDescriptor<?, ?> twin) {
            this.kind = kind;
            this.twin = twin;
        }
    }

    private final Lookup lookup;
    private final ValueType type;
    private final String prefix;
    private final Map<String, Entry> entries = new HashMap<>();

    /** The prefix keeps the names of this scope apart from those of the operator's others. */
    public KeyedStates(Lookup lookup, ValueType type, String prefix) {
        this.lookup = lookup;
        this.type = type;
        this.prefix = prefix;
    }

    static KeyedStates in(org.apache.flink.api.common.state.KeyedStateStore store, ValueType type) {
        return new KeyedStates(descriptor -> FlinkDescriptors.find(descriptor, store), type, "");
    }

    /** Flink's descriptor for the same state. */
    public org.apache.flink.api.common.state.StateDescriptor<?, ?> twinOf(
            StateDescriptor<?, ?> descriptor) {
        return entryOf(descriptor).twin;
    }

    @Override
    public <S extends State> S get(StateDescriptor<S, ?> descriptor) {
        Entry entry = entryOf(descriptor);
        try {
            return view(entry, descriptor, lookup.find(entry.twin));
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("Cannot open the " + descriptor + ": " + e, e);
        }
    }

    /** Shows a state that Flink has handed out for {@link #twinOf} the descriptor. */
    public <S extends State> S view(
            StateDescriptor<S, ?> descriptor, org.apache.flink.api.common.state.State state) {
        return view(entryOf(descriptor), descriptor, state);
    }

    @SuppressWarnings("unchecked")
    private static <S extends State> S view(
            Entry entry,
            StateDescriptor<S, ?> descriptor,
            org.apache.flink.api.common.state.State state) {
        if (entry.viewed != state) {
            entry.viewed = state;
            entry.view = StateViews.of(descriptor, state);
        }
        return (S) Objects.requireNonNull(entry.view);
    }

    private Entry entryOf(StateDescriptor<?, ?> descriptor) {
        Entry entry = entries.get(descriptor.getName());
        if (entry == null) {
            entry =
                    new Entry(
                            descriptor.getType(),
                            FlinkDescriptors.of(descriptor, prefix + descriptor.getName(), type));
            entries.put(descriptor.getName(), entry);
        } else if (entry.kind != descriptor.getType()) {
            throw new IllegalStateException(
                    "The "
                            + descriptor
                            + " is already in use as "
                            + entry.kind
                            + " state. Give the two different names.");
        }
        return entry;
    }
}
