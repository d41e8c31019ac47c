package dev.tidemark.engine.operator;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.function.BroadcastProcessFunction;
import dev.tidemark.function.OutputTag;
import dev.tidemark.plan.Operation;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.ReadOnlyBroadcastState;
import org.jspecify.annotations.Nullable;

/** Runs a process function over a stream and a broadcast stream. */
public final class BroadcastOperator extends TimedOperator {
    private final BroadcastStates states;
    private final BroadcastProcessFunction<Object, Object, Object> function;
    private final BroadcastProcessFunction<Object, Object, Object>.ReadOnlyContext view;
    private final BroadcastProcessFunction<Object, Object, Object>.Context broadcastView;

    public BroadcastOperator(OperatorContext context, Operation.BroadcastProcess operation) {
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

    private BroadcastProcessFunction<Object, Object, Object>.ReadOnlyContext newView() {
        return function.new ReadOnlyContext() {
            @Override
            public <K, V> ReadOnlyBroadcastState<K, V> getBroadcastState(
                    MapStateDescriptor<K, V> descriptor) {
                return states.get(descriptor);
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
                return BroadcastOperator.this.currentProcessingTime();
            }

            @Override
            public long currentWatermark() {
                return watermark();
            }
        };
    }

    private BroadcastProcessFunction<Object, Object, Object>.Context newBroadcastView() {
        return function.new Context() {
            @Override
            public <K, V> BroadcastState<K, V> getBroadcastState(
                    MapStateDescriptor<K, V> descriptor) {
                return states.get(descriptor);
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
                return BroadcastOperator.this.currentProcessingTime();
            }

            @Override
            public long currentWatermark() {
                return watermark();
            }
        };
    }
}
