package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.ProcessFunction;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.function.TimerService;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/** Runs a process function of one input, with or without keys. */
@SuppressWarnings({"NullAway.Init", "unchecked"})
public final class ProcessOperator extends HostOperator
        implements OneInputStreamOperator<Object, Object> {
    private static final long serialVersionUID = 1L;

    private final Shipped<?> shipped;
    private transient Calls calls;

    public ProcessOperator(Setup setup, Shipped<?> function) {
        super(setup);
        this.shipped = function;
    }

    @Override
    void onSetUp() {
        Object function = userFunction.adopt(shipped);
        calls =
                function instanceof KeyedProcessFunction<?, ?, ?>
                        ? callsOf((KeyedProcessFunction<Object, Object, Object>) function)
                        : callsOf((ProcessFunction<Object, Object>) function);
    }

    @Override
    public void processElement(StreamRecord<Object> record) throws Exception {
        calls.first().onRecord(enter(record));
    }

    @Override
    void onTimer(long timestamp) throws Exception {
        calls.timer().onTimer(timestamp);
    }

    private Calls callsOf(ProcessFunction<Object, Object> function) {
        var view =
                function.new OnTimerContext() {
                    @Override
                    public @Nullable Long timestamp() {
                        return currentTimestamp();
                    }

                    @Override
                    public TimerService timerService() {
                        return ProcessOperator.this;
                    }

                    @Override
                    public <X> void output(OutputTag<X> tag, X value) {
                        sideOutput(tag, value);
                    }

                    @Override
                    public TimeDomain timeDomain() {
                        return currentDomain();
                    }
                };
        Collector<Object> out = results();
        return new Calls(
                value -> function.processElement(value, view, out),
                time -> function.onTimer(time, view, out));
    }

    private Calls callsOf(KeyedProcessFunction<Object, Object, Object> function) {
        var view =
                function.new OnTimerContext() {
                    @Override
                    public @Nullable Long timestamp() {
                        return currentTimestamp();
                    }

                    @Override
                    public TimerService timerService() {
                        return ProcessOperator.this;
                    }

                    @Override
                    public <X> void output(OutputTag<X> tag, X value) {
                        sideOutput(tag, value);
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
        Collector<Object> out = results();
        return new Calls(
                value -> function.processElement(value, view, out),
                time -> function.onTimer(time, view, out));
    }
}
