package dev.tidemark.engine.operator;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.KeyOrder;
import dev.tidemark.engine.state.CellState;
import dev.tidemark.function.KeyedBroadcastProcessFunction;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.function.TimerService;
import dev.tidemark.plan.Operation;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.KeyedStateFunction;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.ReadOnlyBroadcastState;
import dev.tidemark.state.State;
import dev.tidemark.state.StateDescriptor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a process function over a keyed stream and a broadcast stream. */
public final class KeyedBroadcastOperator extends TimedOperator {
    private final BroadcastStates states;
    private final KeyedBroadcastProcessFunction<Object, Object, Object, Object> function;
    private final KeyedBroadcastProcessFunction<Object, Object, Object, Object>.OnTimerContext view;
    private final KeyedBroadcastProcessFunction<Object, Object, Object, Object>.Context
            broadcastView;

    public KeyedBroadcastOperator(
            OperatorContext context, Operation.KeyedBroadcastProcess operation) {
        super(context);
        states = new BroadcastStates(operation.states(), host.operatorStates());
        function = host.adopt(operation.function());
        view = newView();
        broadcastView = newBroadcastView();
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) throws Exception {
        for (int slot = from; slot < to; slot++) {
            if (isSecondInput()) {
                function.processBroadcastElement(enter(batch, slot), broadcastView, output);
            } else {
                function.processElement(enter(batch, slot), view, output);
            }
        }
    }

    @Override
    void onTimer(long time) throws Exception {
        function.onTimer(time, view, output);
    }

    private <S extends State> void forEachKey(
            StateDescriptor<S, ?> descriptor, KeyedStateFunction<Object, S> visitor)
            throws Exception {
        CellState held = scope().state().cellState(descriptor);
        List<Object> keys = scope().cells().allKeys();
        if (context.repeatable()) {
            // The order of the rows depends on restarts and on the parallelism.
            keys.sort(KeyOrder::compare);
        }
        for (Object key : keys) {
            scope().cells().setKey(key);
            if (held.cell().isFilled()) {
                visitor.process(key, scope().state().get(descriptor));
            }
        }
        scope().cells().setKey(null);
    }

    private KeyedBroadcastProcessFunction<Object, Object, Object, Object>.OnTimerContext newView() {
        return function.new OnTimerContext() {
            @Override
            public <K, V> ReadOnlyBroadcastState<K, V> getBroadcastState(
                    MapStateDescriptor<K, V> descriptor) {
                return states.get(descriptor);
            }

            @Override
            public Object getCurrentKey() {
                return scope().cells().key();
            }

            @Override
            public TimerService timerService() {
                return KeyedBroadcastOperator.this;
            }

            @Override
            public TimeDomain timeDomain() {
                return currentDomain();
            }

            @Override
            public @Nullable Long timestamp() {
                return currentTimestamp();
            }

            @Override
            public <X> void output(OutputTag<X> tag, X value) {
                sideOutput(tag, value);
            }

            @Override
            public long currentProcessingTime() {
                return KeyedBroadcastOperator.this.currentProcessingTime();
            }

            @Override
            public long currentWatermark() {
                return watermark();
            }
        };
    }

    private KeyedBroadcastProcessFunction<Object, Object, Object, Object>.Context
            newBroadcastView() {
        return function.new Context() {
            @Override
            public <K, V> BroadcastState<K, V> getBroadcastState(
                    MapStateDescriptor<K, V> descriptor) {
                return states.get(descriptor);
            }

            @Override
            public <V, S extends State> void applyToKeyedState(
                    StateDescriptor<S, V> descriptor, KeyedStateFunction<Object, S> visitor)
                    throws Exception {
                forEachKey(descriptor, visitor);
            }

            @Override
            public @Nullable Long timestamp() {
                return currentTimestamp();
            }

            @Override
            public <X> void output(OutputTag<X> tag, X value) {
                sideOutput(tag, value);
            }

            @Override
            public long currentProcessingTime() {
                return KeyedBroadcastOperator.this.currentProcessingTime();
            }

            @Override
            public long currentWatermark() {
                return watermark();
            }
        };
    }
}
