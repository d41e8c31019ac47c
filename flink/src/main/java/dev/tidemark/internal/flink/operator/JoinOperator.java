package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.OutputTag;
import dev.tidemark.function.ProcessJoinFunction;
import dev.tidemark.internal.flink.host.FunctionHost;
import dev.tidemark.internal.flink.host.LateLog;
import dev.tidemark.internal.flink.host.Results;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.host.WatermarkFloor;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.plan.Operation;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.co.IntervalJoinOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Flink's interval join, which here also counts late records and saves its watermark. */
@SuppressWarnings("NullAway.Init")
public final class JoinOperator extends IntervalJoinOperator<Object, Object, Object, Object> {
    private static final long serialVersionUID = 1L;

    private final FunctionHost host;
    private transient WatermarkFloor floor;
    private transient LateLog late;

    public JoinOperator(Setup setup, Operation.IntervalJoin join, Shipping shipping) {
        this(
                setup,
                join,
                new Joining(new FunctionHost(setup), shipping.ship(join.function())),
                join.lowerBound() <= join.upperBound());
    }

    /** Flink takes bounds between which nothing lies only as exclusive ones. */
    private JoinOperator(
            Setup setup, Operation.IntervalJoin join, Joining function, boolean inclusive) {
        super(
                join.lowerBound() - (inclusive ? 0 : 1),
                join.upperBound() + (inclusive ? 0 : 1),
                inclusive,
                inclusive,
                setup.optionalTag(join.leftLateTag()),
                setup.optionalTag(join.rightLateTag()),
                setup.type().serializer(),
                setup.type().serializer(),
                function);
        host = function.host;
    }

    @Override
    public void initializeState(StateInitializationContext context) throws Exception {
        super.initializeState(context);
        host.initializeState(context);
        floor = new WatermarkFloor(context.getOperatorStateStore());
        late = new LateLog(host, context.getOperatorStateStore());
    }

    @Override
    public void open() throws Exception {
        super.open();
        processWatermark(floor.restored());
    }

    @Override
    public void processElement1(StreamRecord<Object> record) throws Exception {
        countIfLate(record);
        super.processElement1(record);
    }

    @Override
    public void processElement2(StreamRecord<Object> record) throws Exception {
        countIfLate(record);
        super.processElement2(record);
    }

    private void countIfLate(StreamRecord<Object> record) throws Exception {
        long time = Timestamps.require(record, "An interval join");
        if (time < floor.watermark()) {
            late.add(time, time + 1, floor.watermark());
        }
    }

    @Override
    public void processWatermark(Watermark mark) throws Exception {
        if (floor.raiseTo(mark)) {
            super.processWatermark(mark);
        }
    }

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        super.snapshotState(context);
        host.snapshotState(context);
        floor.save();
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) throws Exception {
        super.notifyCheckpointComplete(checkpointId);
        host.notifyCheckpointComplete(checkpointId);
    }

    @Override
    public void notifyCheckpointAborted(long checkpointId) throws Exception {
        super.notifyCheckpointAborted(checkpointId);
        host.notifyCheckpointAborted(checkpointId);
    }

    private static final class Joining
            extends org.apache.flink.streaming.api.functions.co.ProcessJoinFunction<
                    Object, Object, Object> {
        private static final long serialVersionUID = 1L;

        final FunctionHost host;
        private final Shipped<?> shipped;
        private transient ProcessJoinFunction<Object, Object, Object> function;
        private transient ProcessJoinFunction<Object, Object, Object>.Context view;
        private transient Results results;
        private transient Context pair;

        Joining(FunctionHost host, Shipped<?> shipped) {
            this.host = host;
            this.shipped = shipped;
        }

        @Override
        public void setRuntimeContext(RuntimeContext context) {
            super.setRuntimeContext(context);
            host.setRuntimeContext(context);
            function = host.adopt(shipped);
            results = new Results();
            view =
                    function.new Context() {
                        @Override
                        public long getLeftTimestamp() {
                            return pair.getLeftTimestamp();
                        }

                        @Override
                        public long getRightTimestamp() {
                            return pair.getRightTimestamp();
                        }

                        @Override
                        public long getTimestamp() {
                            return pair.getTimestamp();
                        }

                        @Override
                        public <X> void output(OutputTag<X> tag, X value) {
                            pair.output(host.tag(tag.getId()), value);
                        }
                    };
        }

        @Override
        public void open(OpenContext context) throws Exception {
            host.open(context);
        }

        @Override
        public void processElement(
                Object left,
                Object right,
                Context context,
                org.apache.flink.util.Collector<Object> out)
                throws Exception {
            pair = context;
            function.processElement(left, right, view, results.into(out));
        }

        @Override
        public void close() throws Exception {
            host.close();
        }
    }
}
