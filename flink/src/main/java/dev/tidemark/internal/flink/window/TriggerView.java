package dev.tidemark.internal.flink.window;

import dev.tidemark.internal.flink.host.KeyedStates;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.state.MergingState;
import dev.tidemark.state.State;
import dev.tidemark.state.StateDescriptor;
import dev.tidemark.window.Trigger;

/** What our triggers see of Flink's context. */
final class TriggerView implements Trigger.OnMergeContext {
    private final org.apache.flink.streaming.api.windowing.triggers.Trigger.OnMergeContext flink;
    private final KeyedStates states;
    private final MetricGroup metrics;

    TriggerView(
            org.apache.flink.streaming.api.windowing.triggers.Trigger.OnMergeContext flink,
            WindowHost host) {
        this.flink = flink;
        states =
                new KeyedStates(
                        flink::getPartitionedState, host.setup().type(), WindowDuties.STATE_PREFIX);
        metrics = host.context().getMetricGroup();
    }

    @Override
    @SuppressWarnings("unchecked")
    public <S extends MergingState<?, ?>> void mergePartitionedState(
            StateDescriptor<S, ?> descriptor) {
        flink.mergePartitionedState(
                (org.apache.flink.api.common.state.StateDescriptor<
                                org.apache.flink.api.common.state.MergingState<?, ?>, ?>)
                        states.twinOf(descriptor));
    }

    @Override
    public <S extends State> S getPartitionedState(StateDescriptor<S, ?> descriptor) {
        return states.get(descriptor);
    }

    @Override
    public long getCurrentProcessingTime() {
        return flink.getCurrentProcessingTime();
    }

    @Override
    public long getCurrentWatermark() {
        return flink.getCurrentWatermark();
    }

    @Override
    public MetricGroup getMetricGroup() {
        return metrics;
    }

    @Override
    public void registerProcessingTimeTimer(long time) {
        flink.registerProcessingTimeTimer(time);
    }

    @Override
    public void registerEventTimeTimer(long time) {
        flink.registerEventTimeTimer(time);
    }

    @Override
    public void deleteProcessingTimeTimer(long time) {
        flink.deleteProcessingTimeTimer(time);
    }

    @Override
    public void deleteEventTimeTimer(long time) {
        flink.deleteEventTimeTimer(time);
    }
}
