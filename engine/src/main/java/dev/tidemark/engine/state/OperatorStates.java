package dev.tidemark.engine.state;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.internal.Incurable;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.OperatorStateStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state that belongs to a subtask and to no key: lists, union lists and broadcast maps. */
public final class OperatorStates implements OperatorStateStore {
    private static final String LIST = "list:";
    private static final String UNION = "union list:";
    private static final String BROADCAST = "broadcast:";

    /** One list. It is its own cell, since it has no key. */
    private static final class Held implements Cell {
        final boolean union;
        final CellListState<Object> state = new CellListState<>(this);
        boolean claimed;

        /**
         * All subtasks' entries of a restored union list. Until a function asks for them the cell
         * holds just this subtask's share, or else they would multiply with each restart.
         */
        @Nullable List<Object> whole;

        private @Nullable Object list;

        Held(boolean union) {
            this.union = union;
        }

        @Override
        public @Nullable Object get() {
            return list;
        }

        @Override
        public void set(@Nullable Object value) {
            list = value;
        }
    }

    private final Map<String, Held> lists = new LinkedHashMap<>();
    private final Map<String, HeapBroadcastState<?, ?>> broadcasts = new LinkedHashMap<>();

    @Override
    public <S> ListState<S> getListState(ListStateDescriptor<S> descriptor) {
        return list(descriptor.getName(), false);
    }

    @Override
    public <S> ListState<S> getUnionListState(ListStateDescriptor<S> descriptor) {
        return list(descriptor.getName(), true);
    }

    /** The list of a name, made on first use. */
    @SuppressWarnings("unchecked")
    public <S> ListState<S> list(String name, boolean union) {
        Held held = lists.computeIfAbsent(name, absent -> new Held(union));
        if (held.union != union) {
            throw held.claimed
                    ? Incurable.mark(
                            new IllegalStateException(
                                    "The state '"
                                            + name
                                            + "' is used both as a list and as a union list. Give the two"
                                            + " different names."))
                    : NamedCells.changedKind(name, kindOf(held.union), kindOf(union));
        }
        if (held.whole != null) {
            held.set(held.whole);
            held.whole = null;
        }
        held.claimed = true;
        return (ListState<S>) held.state;
    }

    private static String kindOf(boolean union) {
        return union ? "a union list" : "a list";
    }

    @Override
    @SuppressWarnings("unchecked")
    public <K, V> BroadcastState<K, V> getBroadcastState(MapStateDescriptor<K, V> descriptor) {
        return (BroadcastState<K, V>)
                broadcasts.computeIfAbsent(
                        descriptor.getName(), absent -> new HeapBroadcastState<>(new StateMap<>()));
    }

    @Override
    public Set<String> getRegisteredStateNames() {
        return Collections.unmodifiableSet(lists.keySet());
    }

    @Override
    public Set<String> getRegisteredBroadcastStateNames() {
        return Collections.unmodifiableSet(broadcasts.keySet());
    }

    public void snapshot(Snapshot snapshot) {
        lists.forEach(
                (name, held) -> {
                    for (Object entry : held.state.get()) {
                        ValueOutput out = snapshot.section((held.union ? UNION : LIST) + name);
                        out.beginBlock();
                        out.writeValue(entry);
                        out.endBlock();
                    }
                });
        broadcasts.forEach(
                (name, state) -> {
                    if (!state.map().isEmpty()) {
                        state.map()
                                .write(
                                        snapshot.section(BROADCAST + name),
                                        (value, out) -> out.writeValue(value));
                    }
                });
    }

    /** Takes one subtask's share, before any state is asked for. */
    public void restore(Restored restored, int subtask, int parallelism) {
        for (String section : restored.sectionNames()) {
            if (section.startsWith(LIST)) {
                Held held = new Held(false);
                held.set(shareOf(restored, section, subtask, parallelism));
                lists.put(section.substring(LIST.length()), held);
            } else if (section.startsWith(UNION)) {
                Held held = new Held(true);
                held.set(shareOf(restored, section, subtask, parallelism));
                held.whole = read(restored, section, 0, Long.MAX_VALUE);
                lists.put(section.substring(UNION.length()), held);
            } else if (section.startsWith(BROADCAST)) {
                ValueInput in = restored.section(subtask % restored.parallelism(), section);
                if (in != null) {
                    broadcasts.put(
                            section.substring(BROADCAST.length()),
                            new HeapBroadcastState<>(StateMap.read(in, ValueInput::readValue)));
                }
            }
        }
    }

    /** A list returns to its subtask. At another parallelism all are cut into even stretches. */
    private static List<Object> shareOf(
            Restored restored, String section, int subtask, int parallelism) {
        long[] before = new long[restored.parallelism() + 1];
        for (int former = 0; former < restored.parallelism(); former++) {
            before[former + 1] = before[former] + count(restored.section(former, section));
        }
        if (parallelism == restored.parallelism()) {
            return read(restored, section, before[subtask], before[subtask + 1]);
        }
        long each = before[restored.parallelism()] / parallelism;
        long spare = before[restored.parallelism()] % parallelism;
        long from = subtask * each + Math.min(subtask, spare);
        return read(restored, section, from, from + each + (subtask < spare ? 1 : 0));
    }

    private static long count(@Nullable ValueInput in) {
        long count = 0;
        for (; in != null && in.hasMore(); count++) {
            in.skipBlock();
        }
        return count;
    }

    /** Reads a stretch of all subtasks' entries, taken in the order of the subtasks. */
    private static List<Object> read(Restored restored, String section, long from, long to) {
        List<Object> entries = new ArrayList<>();
        long index = 0;
        for (int former = 0; former < restored.parallelism(); former++) {
            ValueInput in = restored.section(former, section);
            for (; in != null && in.hasMore() && index < to; index++) {
                long length = in.readBlockLength();
                if (index < from) {
                    in.skip(length);
                } else {
                    entries.add(in.readValue());
                }
            }
        }
        return entries;
    }
}
