package dev.tidemark.internal.flink.operator;

import dev.tidemark.function.CoProcessFunction;
import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedCoProcessFunction;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.function.TimerService;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import org.jspecify.annotations.Nullable;

/** Runs a process function of two inputs, with or without keys. */
public final class CoProcessOperator extends TwoInputOperator {
    private static final long serialVersionUID = 1L;

    public CoProcessOperator(Setup setup, Shipped<?> function) {
        super(setup, function);
    }

    @Override
    @SuppressWarnings("unchecked")
    Calls bind(Object function, Collector<Object> out) {
        return function instanceof KeyedCoProcessFunction<?, ?, ?, ?>
                ? callsOf((KeyedCoProcessFunction<Object, Object, Object, Object>) function, out)
                : callsOf((CoProcessFunction<Object, Object, Object>) function, out);
    }

    private Calls callsOf(
            CoProcessFunction<Object, Object, Object> function, Collector<Object> out) {
        var view =
                function.new OnTimerContext() {
                    @Override
                    public @Nullable Long timestamp() {
                        return currentTimestamp();
                    }

                    @Override
                    public TimerService timerService() {
                        return CoProcessOperator.this;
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
        return new Calls(
                value -> function.processElement1(value, view, out),
                value -> function.processElement2(value, view, out),
                time -> function.onTimer(time, view, out));
    }

    private Calls callsOf(
            KeyedCoProcessFunction<Object, Object, Object, Object> function,
            Collector<Object> out) {
        var view =
                function.new OnTimerContext() {
                    @Override
                    public @Nullable Long timestamp() {
                        return currentTimestamp();
                    }

                    @Override
                    public TimerService timerService() {
                        return CoProcessOperator.this;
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
        return new Calls(
                value -> function.processElement1(value, view, out),
                value -> function.processElement2(value, view, out),
                time -> function.onTimer(time, view, out));
    }
}
