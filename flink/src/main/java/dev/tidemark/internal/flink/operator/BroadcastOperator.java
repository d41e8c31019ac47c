package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.BroadcastProcessFunction;
import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedBroadcastProcessFunction;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.function.TimerService;
import dev.tidemark.internal.flink.host.KeyedStates;
import dev.tidemark.internal.flink.host.OperatorStates;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.StableKey;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.KeyedStateFunction;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.OperatorStateStore;
import dev.tidemark.state.ReadOnlyBroadcastState;
import dev.tidemark.state.State;
import dev.tidemark.state.StateDescriptor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.jspecify.annotations.Nullable;

/** Runs a process function whose second input is broadcast, with or without keys. */
@SuppressWarnings({"NullAway.Init", "unchecked"})
public final class BroadcastOperator extends TwoInputOperator {
    private static final long serialVersionUID = 1L;

    private final List<String> names;
    private transient Map<String, BroadcastState<?, ?>> states;

    public BroadcastOperator(
            Setup setup, Shipped<?> function, List<MapStateDescriptor<?, ?>> descriptors) {
        super(setup, function);
        names = descriptors.stream().map(MapStateDescriptor::getName).toList();
    }

    @Override
    Calls bind(Object function, Collector<Object> out) throws Exception {
        OperatorStateStore store =
                new OperatorStates(getOperatorStateBackend(), userFunction.setup().type());
        states = new HashMap<>();
        for (String name : names) {
            states.put(
                    name,
                    store.getBroadcastState(
                            new MapStateDescriptor<>(name, Object.class, Object.class)));
        }
        return function instanceof KeyedBroadcastProcessFunction<?, ?, ?, ?>
                ? callsOf(
                        (KeyedBroadcastProcessFunction<Object, Object, Object, Object>) function,
                        out)
                : callsOf((BroadcastProcessFunction<Object, Object, Object>) function, out);
    }

    private <K, V> BroadcastState<K, V> state(MapStateDescriptor<K, V> descriptor) {
        BroadcastState<?, ?> state = states.get(descriptor.getName());
        if (state == null) {
            throw new IllegalArgumentException(
                    "There is no broadcast state '"
                            + descriptor.getName()
                            + "', only "
                            + names
                            + ". Pass its descriptor to broadcast(...).");
        }
        return (BroadcastState<K, V>) state;
    }

    private Calls callsOf(
            BroadcastProcessFunction<Object, Object, Object> function, Collector<Object> out) {
        var reading =
                function.new ReadOnlyContext() {
                    @Override
                    public <K, V> ReadOnlyBroadcastState<K, V> getBroadcastState(
                            MapStateDescriptor<K, V> descriptor) {
                        return state(descriptor);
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
                        return BroadcastOperator.this.currentWatermark();
                    }
                };
        var writing =
                function.new Context() {
                    @Override
                    public <K, V> BroadcastState<K, V> getBroadcastState(
                            MapStateDescriptor<K, V> descriptor) {
                        return state(descriptor);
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
                        return BroadcastOperator.this.currentWatermark();
                    }
                };
        return new Calls(
                value -> function.processElement(value, reading, out),
                value -> function.processBroadcastElement(value, writing, out),
                time -> {});
    }

    private Calls callsOf(
            KeyedBroadcastProcessFunction<Object, Object, Object, Object> function,
            Collector<Object> out) {
        var reading =
                function.new OnTimerContext() {
                    @Override
                    public <K, V> ReadOnlyBroadcastState<K, V> getBroadcastState(
                            MapStateDescriptor<K, V> descriptor) {
                        return state(descriptor);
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
                        return BroadcastOperator.this.currentWatermark();
                    }

                    @Override
                    public TimerService timerService() {
                        return BroadcastOperator.this;
                    }

                    @Override
                    public TimeDomain timeDomain() {
                        return currentDomain();
                    }

                    @Override
                    public Object getCurrentKey() {
                        return usersKey();
                    }
                };
        var writing =
                function.new Context() {
                    @Override
                    public <K, V> BroadcastState<K, V> getBroadcastState(
                            MapStateDescriptor<K, V> descriptor) {
                        return state(descriptor);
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
                        return BroadcastOperator.this.currentWatermark();
                    }

                    @Override
                    public <V, S extends State> void applyToKeyedState(
                            StateDescriptor<S, V> descriptor, KeyedStateFunction<Object, S> visitor)
                            throws Exception {
                        visitAllKeys(descriptor, visitor);
                    }
                };
        return new Calls(
                value -> function.processElement(value, reading, out),
                value -> function.processBroadcastElement(value, writing, out),
                time -> function.onTimer(time, reading, out));
    }

    private <S extends State> void visitAllKeys(
            StateDescriptor<S, ?> descriptor, KeyedStateFunction<Object, S> visitor)
            throws Exception {
        KeyedStates keyed = userFunction.context().keyedStates();
        // Flink lists the keys before it opens the state, and finds none in one that is not open.
        keyed.get(descriptor);
        getKeyedStateBackend()
                .applyToAllKeys(
                        VoidNamespace.INSTANCE,
                        VoidNamespaceSerializer.INSTANCE,
                        keyed.twinOf(descriptor),
                        (key, state) ->
                                visitor.process(
                                        StableKey.unwrap(key), keyed.view(descriptor, state)));
    }
}
