package dev.tidemark.internal.flink.operator;

import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.time.Watermark;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/** Runs a sink that is one function. */
@SuppressWarnings("NullAway.Init")
public final class FunctionSinkOperator extends HostOperator
        implements OneInputStreamOperator<Object, Object>, SinkFunction.Context {
    private static final long serialVersionUID = 1L;

    private final Shipped<?> shipped;
    private transient SinkFunction<Object> function;

    public FunctionSinkOperator(Setup setup, Shipped<?> function) {
        super(setup);
        this.shipped = function;
    }

    @Override
    void onSetUp() {
        function = userFunction.adopt(shipped);
    }

    @Override
    public void processElement(StreamRecord<Object> record) throws Exception {
        function.invoke(enter(record), this);
    }

    @Override
    public @Nullable Long timestamp() {
        return currentTimestamp();
    }

    @Override
    void onWatermark() throws Exception {
        function.writeWatermark(new Watermark(currentWatermark()));
    }

    @Override
    public void finish() throws Exception {
        super.finish();
        function.finish();
    }
}
