package dev.tidemark.internal.flink.window;

import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.plan.Operation;
import org.apache.flink.api.common.functions.AggregateFunction;
import org.apache.flink.api.common.state.AggregatingStateDescriptor;
import org.apache.flink.api.common.state.AppendingState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.StateDescriptor;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.operators.windowing.EvictingWindowOperator;
import org.apache.flink.streaming.runtime.operators.windowing.WindowOperator;
import org.apache.flink.streaming.runtime.operators.windowing.functions.InternalWindowFunction;
import org.apache.flink.streaming.runtime.streamrecord.StreamElementSerializer;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/** Builds Flink's window operators around our parts. Its two classes get the same additions. */
@SuppressWarnings("unchecked")
public final class WindowOperators {
    private static final String CONTENTS = "contents";

    private WindowOperators() {}

    public static OneInputStreamOperator<Object, Object> create(
            Setup setup,
            Operation.Windows windows,
            KeySelector<Object, Object> keys,
            Shipping shipping) {
        WindowHost host = new WindowHost(setup, windows, shipping);
        var lateTag = setup.optionalTag(windows.lateTag());
        return host.evicts ? new Evicting(host, keys, lateTag) : new Plain(host, keys, lateTag);
    }

    private static TypeSerializer<HostedWindow> windowsOf(WindowHost host) {
        return new WindowSerializer(host.setup().type().forKeys().serializer());
    }

    private static StateDescriptor<AppendingState<Object, Object>, ?> contentsOf(WindowHost host) {
        TypeSerializer<Object> values = host.setup().type().serializer();
        StateDescriptor<?, ?> contents =
                host.foldsOnArrival()
                        ? new AggregatingStateDescriptor<>(CONTENTS, new Folding(host), values)
                        : new ListStateDescriptor<>(CONTENTS, values);
        return (StateDescriptor<AppendingState<Object, Object>, ?>) contents;
    }

    /** Hands out the accumulator itself: the host asks for a result only when the window fires. */
    private static final class Folding implements AggregateFunction<Object, Object, Object> {
        private static final long serialVersionUID = 1L;

        private final WindowHost host;

        Folding(WindowHost host) {
            this.host = host;
        }

        @Override
        public @Nullable Object createAccumulator() {
            return null;
        }

        @Override
        public Object add(Object record, @Nullable Object accumulator) {
            return host.fold.add(accumulator, record, host.recordIsShared);
        }

        @Override
        public Object getResult(Object accumulator) {
            return accumulator;
        }

        @Override
        public Object merge(Object earlier, Object later) {
            return host.fold.merge(earlier, later);
        }
    }

    private static final class Plain
            extends WindowOperator<Object, Object, Object, Object, HostedWindow> {
        private static final long serialVersionUID = 1L;

        private final WindowHost host;

        Plain(
                WindowHost host,
                KeySelector<Object, Object> keys,
                org.apache.flink.util.@Nullable OutputTag<Object> lateTag) {
            super(
                    HostedAssigner.of(host),
                    windowsOf(host),
                    keys,
                    host.setup().type().forKeys().serializer(),
                    contentsOf(host),
                    host,
                    new HostedTrigger(host),
                    host.allowedLateness,
                    lateTag);
            this.host = host;
        }

        @Override
        public void open() throws Exception {
            super.open();
            host.duties = new WindowDuties(host, this, windowSerializer, internalTimerService);
            processWatermark(host.duties.floor.restored());
        }

        @Override
        protected boolean isElementLate(StreamRecord<Object> record) {
            return host.duties.countIfLate(record.getTimestamp());
        }

        @Override
        public void processWatermark(Watermark mark) throws Exception {
            if (host.duties.floor.raiseTo(mark)) {
                super.processWatermark(mark);
            }
        }

        @Override
        public void snapshotState(StateSnapshotContext context) throws Exception {
            super.snapshotState(context);
            host.duties.floor.save();
        }

        @Override
        public void finish() throws Exception {
            super.finish();
            host.duties.onEndOfInput();
        }
    }

    private static final class Evicting
            extends EvictingWindowOperator<Object, Object, Object, HostedWindow> {
        private static final long serialVersionUID = 1L;

        private final WindowHost host;

        Evicting(
                WindowHost host,
                KeySelector<Object, Object> keys,
                org.apache.flink.util.@Nullable OutputTag<Object> lateTag) {
            super(
                    HostedAssigner.of(host),
                    windowsOf(host),
                    keys,
                    host.setup().type().forKeys().serializer(),
                    new ListStateDescriptor<>(
                            CONTENTS,
                            (TypeSerializer<StreamRecord<Object>>)
                                    (TypeSerializer<?>)
                                            new StreamElementSerializer<>(
                                                    host.setup().type().serializer())),
                    (InternalWindowFunction<Iterable<Object>, Object, Object, HostedWindow>)
                            (InternalWindowFunction<?, ?, ?, ?>) host,
                    new HostedTrigger(host),
                    new HostedEvictor(host),
                    host.allowedLateness,
                    lateTag);
            this.host = host;
        }

        @Override
        public void open() throws Exception {
            super.open();
            host.duties = new WindowDuties(host, this, windowSerializer, internalTimerService);
            processWatermark(host.duties.floor.restored());
        }

        @Override
        protected boolean isElementLate(StreamRecord<Object> record) {
            return host.duties.countIfLate(record.getTimestamp());
        }

        @Override
        public void processWatermark(Watermark mark) throws Exception {
            if (host.duties.floor.raiseTo(mark)) {
                super.processWatermark(mark);
            }
        }

        @Override
        public void snapshotState(StateSnapshotContext context) throws Exception {
            super.snapshotState(context);
            host.duties.floor.save();
        }

        @Override
        public void finish() throws Exception {
            super.finish();
            host.duties.onEndOfInput();
        }
    }
}
