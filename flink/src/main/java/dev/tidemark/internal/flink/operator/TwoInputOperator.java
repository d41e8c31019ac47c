package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.Collector;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import org.apache.flink.streaming.api.operators.TwoInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Runs a function of two inputs. */
@SuppressWarnings("NullAway.Init")
abstract class TwoInputOperator extends HostOperator
        implements TwoInputStreamOperator<Object, Object, Object> {
    private static final long serialVersionUID = 1L;

    private final Shipped<?> shipped;
    private transient Calls calls;

    TwoInputOperator(Setup setup, Shipped<?> function) {
        super(setup);
        this.shipped = function;
    }

    abstract Calls bind(Object function, Collector<Object> out) throws Exception;

    @Override
    final void onSetUp() throws Exception {
        calls = bind(userFunction.adopt(shipped), results());
    }

    @Override
    public final void processElement1(StreamRecord<Object> record) throws Exception {
        calls.first().onRecord(enter(record));
    }

    @Override
    public final void processElement2(StreamRecord<Object> record) throws Exception {
        calls.second().onRecord(enter(record));
    }

    @Override
    final void onTimer(long timestamp) throws Exception {
        calls.timer().onTimer(timestamp);
    }
}
