package dev.tidemark.engine.window;

import dev.tidemark.internal.Incurable;
import dev.tidemark.state.AggregatingState;
import dev.tidemark.state.AggregatingStateDescriptor;
import dev.tidemark.state.KeyedStateStore;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.MapState;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.ReducingState;
import dev.tidemark.state.ReducingStateDescriptor;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;

/** The store of windows that merge. As in Flink, a function may hold it but gets no state. */
final class NoWindowState implements KeyedStateStore {

    @Override
    public <T> ValueState<T> getState(ValueStateDescriptor<T> descriptor) {
        throw refusal();
    }

    @Override
    public <T> ListState<T> getListState(ListStateDescriptor<T> descriptor) {
        throw refusal();
    }

    @Override
    public <T> ReducingState<T> getReducingState(ReducingStateDescriptor<T> descriptor) {
        throw refusal();
    }

    @Override
    public <IN, ACC, OUT> AggregatingState<IN, OUT> getAggregatingState(
            AggregatingStateDescriptor<IN, ACC, OUT> descriptor) {
        throw refusal();
    }

    @Override
    public <UK, UV> MapState<UK, UV> getMapState(MapStateDescriptor<UK, UV> descriptor) {
        throw refusal();
    }

    private static UnsupportedOperationException refusal() {
        return Incurable.mark(
                new UnsupportedOperationException(
                        "windowState() cannot be used with windows that merge, such as sessions. Use"
                                + " globalState()."));
    }
}
