package dev.tidemark.internal.flink.host;

import dev.tidemark.function.AggregateFunction;
import dev.tidemark.internal.flink.value.ValueType;
import org.apache.flink.api.common.state.AggregatingStateDescriptor;
import org.apache.flink.api.common.state.KeyedStateStore;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ReducingStateDescriptor;
import org.apache.flink.api.common.state.State;
import org.apache.flink.api.common.state.StateDescriptor;
import org.apache.flink.api.common.state.StateTtlConfig;
import org.apache.flink.api.common.state.ValueStateDescriptor;

/** Turns our state descriptors into Flink's. */
@SuppressWarnings("unchecked")
final class FlinkDescriptors {
    private FlinkDescriptors() {}

    static StateDescriptor<?, ?> of(
            dev.tidemark.state.StateDescriptor<?, ?> ours, String name, ValueType type) {
        StateDescriptor<?, ?> twin =
                switch (ours.getType()) {
                    case VALUE -> new ValueStateDescriptor<>(name, type.serializer());
                    case LIST -> list(name, type);
                    case MAP -> map(name, type);
                    case REDUCING -> {
                        var reducing = (dev.tidemark.state.ReducingStateDescriptor<Object>) ours;
                        yield new ReducingStateDescriptor<>(
                                name, reducing.getReduceFunction()::reduce, type.serializer());
                    }
                    case AGGREGATING -> {
                        var aggregating =
                                (dev.tidemark.state.AggregatingStateDescriptor<
                                                Object, Object, Object>)
                                        ours;
                        yield new AggregatingStateDescriptor<>(
                                name,
                                new Aggregating(aggregating.getAggregateFunction()),
                                type.serializer());
                    }
                };
        dev.tidemark.state.StateTtlConfig ttl = ours.getTtlConfig();
        if (ttl.isEnabled()) {
            twin.enableTimeToLive(
                    StateTtlConfig.newBuilder(ttl.getTimeToLive())
                            .setUpdateType(
                                    StateTtlConfig.UpdateType.valueOf(ttl.getUpdateType().name()))
                            .setStateVisibility(
                                    StateTtlConfig.StateVisibility.valueOf(
                                            ttl.getStateVisibility().name()))
                            .cleanupFullSnapshot()
                            .build());
        }
        return twin;
    }

    static ListStateDescriptor<Object> list(String name, ValueType type) {
        return new ListStateDescriptor<>(name, type.serializer());
    }

    static MapStateDescriptor<Object, Object> map(String name, ValueType type) {
        return new MapStateDescriptor<>(name, type.forKeys().serializer(), type.serializer());
    }

    static State find(StateDescriptor<?, ?> descriptor, KeyedStateStore store) {
        return switch (descriptor.getType()) {
            case VALUE -> store.getState((ValueStateDescriptor<?>) descriptor);
            case LIST -> store.getListState((ListStateDescriptor<?>) descriptor);
            case MAP -> store.getMapState((MapStateDescriptor<?, ?>) descriptor);
            case REDUCING -> store.getReducingState((ReducingStateDescriptor<?>) descriptor);
            default -> store.getAggregatingState((AggregatingStateDescriptor<?, ?, ?>) descriptor);
        };
    }

    private record Aggregating(AggregateFunction<Object, Object, Object> function)
            implements org.apache.flink.api.common.functions.AggregateFunction<
                    Object, Object, Object> {
        @Override
        public Object createAccumulator() {
            return function.createAccumulator();
        }

        @Override
        public Object add(Object value, Object accumulator) {
            return function.add(value, accumulator);
        }

        @Override
        public Object getResult(Object accumulator) {
            return function.getResult(accumulator);
        }

        @Override
        public Object merge(Object earlier, Object later) {
            return function.merge(earlier, later);
        }
    }
}
