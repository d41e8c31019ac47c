package dev.tidemark.engine.state;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.internal.copy.FunctionCopier;
import dev.tidemark.state.AggregatingState;
import dev.tidemark.state.AggregatingStateDescriptor;
import dev.tidemark.state.KeyedStateStore;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.MapState;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.ReducingState;
import dev.tidemark.state.ReducingStateDescriptor;
import dev.tidemark.state.State;
import dev.tidemark.state.StateDescriptor;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.time.Clock;
import java.util.HashMap;
import java.util.Map;

/** Hands out named state in one scope: per key, or per key and window. */
public final class StateStore implements KeyedStateStore {
    private record Registered(StateDescriptor.Type type, CellState state) {}

    private final NamedCells cells;
    private final Clock clock;
    private final Map<String, Registered> byName = new HashMap<>();

    private StateStore(KeyedCells cells, boolean perWindow, Clock clock) {
        this.clock = clock;
        this.cells = new NamedCells(cells, perWindow, clock);
    }

    public static StateStore perKey(KeyedCells cells, Clock clock) {
        return new StateStore(cells, false, clock);
    }

    public static StateStore perWindow(KeyedCells cells, Clock clock) {
        return new StateStore(cells, true, clock);
    }

    public void snapshot(Snapshot snapshot) throws Exception {
        cells.snapshot(snapshot);
    }

    /** Takes this subtask's share, before any state is asked for. */
    public void restore(KeyShare share) throws Exception {
        cells.restore(share);
    }

    /** The state that a descriptor names, made on first use. */
    @SuppressWarnings("unchecked") // Each type of descriptor has its own class of state.
    public <S extends State> S get(StateDescriptor<S, ?> descriptor) {
        return (S) cellState(descriptor);
    }

    public CellState cellState(StateDescriptor<?, ?> descriptor) {
        Registered known = byName.get(descriptor.getName());
        if (known == null) {
            known = new Registered(descriptor.getType(), create(descriptor));
            byName.put(descriptor.getName(), known);
        } else if (known.type() != descriptor.getType()) {
            throw new IllegalStateException(
                    "The state '"
                            + descriptor.getName()
                            + "' is used both as "
                            + known.type()
                            + " and as "
                            + descriptor.getType()
                            + " state. Give the two different names.");
        }
        return known.state();
    }

    private CellState create(StateDescriptor<?, ?> descriptor) {
        Cell cell = cells.claim(descriptor);
        if (!descriptor.getTtlConfig().isEnabled()) {
            return create(descriptor, cell);
        }
        Expiry expiry = new Expiry(descriptor.getTtlConfig(), clock);
        return switch (descriptor.getType()) {
            case LIST -> new ExpiringListState<>(cell, expiry);
            case MAP -> new ExpiringMapState<>(cell, expiry);
            default -> create(descriptor, new ExpiringCell(cell, expiry));
        };
    }

    private static CellState create(StateDescriptor<?, ?> descriptor, Cell cell) {
        return switch (descriptor.getType()) {
            case VALUE -> new CellValueState<>(cell, descriptor);
            case LIST -> new CellListState<>(cell);
            case MAP -> new CellMapState<>(cell);
            case REDUCING ->
                    new CellFoldingState.Reducing<>(
                            cell,
                            Fold.of(
                                    FunctionCopier.copy(
                                            ((ReducingStateDescriptor<?>) descriptor)
                                                    .getReduceFunction())));
            case AGGREGATING ->
                    new CellFoldingState.Aggregating<>(
                            cell,
                            Fold.of(
                                    FunctionCopier.copy(
                                            ((AggregatingStateDescriptor<?, ?, ?>) descriptor)
                                                    .getAggregateFunction())));
        };
    }

    @Override
    public <T> ValueState<T> getState(ValueStateDescriptor<T> descriptor) {
        return get(descriptor);
    }

    @Override
    public <T> ListState<T> getListState(ListStateDescriptor<T> descriptor) {
        return get(descriptor);
    }

    @Override
    public <T> ReducingState<T> getReducingState(ReducingStateDescriptor<T> descriptor) {
        return get(descriptor);
    }

    @Override
    public <I, A, O> AggregatingState<I, O> getAggregatingState(
            AggregatingStateDescriptor<I, A, O> descriptor) {
        return get(descriptor);
    }

    @Override
    public <K, V> MapState<K, V> getMapState(MapStateDescriptor<K, V> descriptor) {
        return get(descriptor);
    }
}
