package dev.tidemark.benchmarks.embedded;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.ProcessJoinFunction;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.DataStream;
import java.io.IOException;
import java.time.Duration;

/** The jobs without windows. */
final class KeyedJobs {

    private KeyedJobs() {}

    static DataStream<Long> timers(DataStream<Event> events) {
        return events.keyBy(event -> event.key).process(new DrainOnTimer());
    }

    static DataStream<Long> intervalJoin(DataStream<Event> events) {
        Duration reach = Duration.ofMillis(Task.JOIN_MILLIS);
        return events.filter(event -> event.value % 2 == 0)
                .keyBy(event -> event.key)
                .intervalJoin(
                        events.filter(event -> event.value % 2 != 0).keyBy(event -> event.key))
                .between(reach.negated(), reach)
                .process(new AddPair());
    }

    private static final class DrainOnTimer extends KeyedProcessFunction<Long, Event, Long> {

        private static final long serialVersionUID = 1L;

        @SuppressWarnings("NullAway.Init")
        private transient ValueState<Long> pending;

        @Override
        public void open(OpenContext context) {
            pending = getRuntimeContext().getState(new ValueStateDescriptor<>("sum", Long.class));
        }

        @Override
        public void processElement(Event event, Context context, Collector<Long> out)
                throws IOException {
            Long sum = pending.value();
            pending.update(sum == null ? event.value : sum + event.value);
            context.timerService().registerEventTimeTimer(event.time + Task.TIMER_MILLIS);
        }

        @Override
        public void onTimer(long time, OnTimerContext context, Collector<Long> out)
                throws IOException {
            Long sum = pending.value();
            out.collect(sum == null ? 1 : sum + 1);
            pending.update(0L);
        }
    }

    private static final class AddPair extends ProcessJoinFunction<Event, Event, Long> {

        private static final long serialVersionUID = 1L;

        @Override
        public void processElement(Event left, Event right, Context context, Collector<Long> out) {
            out.collect(left.value + right.value);
        }
    }
}
