package dev.tidemark.engine.simulation;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.tidemark.async.AsyncFunction;
import dev.tidemark.async.ResultFuture;
import dev.tidemark.engine.model.Event;
import dev.tidemark.function.Collector;
import dev.tidemark.function.JoinFunction;
import dev.tidemark.function.KeyedBroadcastProcessFunction;
import dev.tidemark.function.KeyedCoProcessFunction;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.ProcessJoinFunction;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.MapState;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.AsyncDataStream;
import dev.tidemark.stream.DataStream;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Jobs with timers or two inputs. Unless records are late, their rows do not depend on timing. */
enum Pipeline {
    TIMERS {
        @Override
        DataStream<String> of(DataStream<Event> left, DataStream<Event> right) {
            return left.union(right).keyBy(Event::key).process(new Buckets());
        }
    },
    CONNECT {
        @Override
        DataStream<String> of(DataStream<Event> left, DataStream<Event> right) {
            return left.keyBy(Event::key).connect(right.keyBy(Event::key)).process(new Pairs());
        }
    },
    INTERVAL_JOIN {
        @Override
        DataStream<String> of(DataStream<Event> left, DataStream<Event> right) {
            return left.keyBy(Event::key)
                    .intervalJoin(right.keyBy(Event::key))
                    .between(Duration.ofMillis(-3), Duration.ofMillis(2))
                    .process(new Joined());
        }
    },
    WINDOW_JOIN {
        @Override
        DataStream<String> of(DataStream<Event> left, DataStream<Event> right) {
            return left.join(right)
                    .where(Event::key)
                    .equalTo(Event::key)
                    .window(TumblingEventTimeWindows.of(Duration.ofMillis(4)))
                    .apply((JoinFunction<Event, Event, String>) Pipeline::pair);
        }
    },
    BROADCAST {
        @Override
        DataStream<String> of(DataStream<Event> left, DataStream<Event> right) {
            return left.keyBy(Event::key).connect(right.broadcast(SEEN)).process(new Census());
        }
    },
    ASYNC {
        @Override
        DataStream<String> of(DataStream<Event> left, DataStream<Event> right) {
            AsyncFunction<Event, Event> neverAnswers = new AnswersAtTimeout();
            return TIMERS.of(
                    AsyncDataStream.unorderedWait(left, neverAnswers, 2, MILLISECONDS, 20), right);
        }
    };

    private static final MapStateDescriptor<Integer, Long> SEEN =
            new MapStateDescriptor<>("seen", Integer.class, Long.class);

    abstract DataStream<String> of(DataStream<Event> left, DataStream<Event> right);

    private static String pair(Event left, Event right) {
        return left.id() + "+" + right.id();
    }

    /** Sums ids by stretches of 16 ms, and keeps a running total of the stretches that are over. */
    private static final class Buckets extends KeyedProcessFunction<String, Event, String> {
        private transient MapState<Long, Integer> sums;
        private transient ValueState<Integer> total;

        @Override
        public void open(OpenContext context) {
            RuntimeContext runtime = getRuntimeContext();
            sums = runtime.getMapState(new MapStateDescriptor<>("sums", Long.class, Integer.class));
            total = runtime.getState(new ValueStateDescriptor<>("total", Integer.class, 0));
        }

        @Override
        public void processElement(Event event, Context context, Collector<String> out)
                throws Exception {
            long end = context.timestamp() | 15;
            sums.put(end, event.id() + (sums.contains(end) ? sums.get(end) : 0));
            context.timerService().registerEventTimeTimer(end);
        }

        @Override
        public void onTimer(long end, OnTimerContext context, Collector<String> out)
                throws Exception {
            total.update(total.value() + sums.get(end));
            sums.remove(end);
            out.collect(context.getCurrentKey() + "@" + end + "=" + total.value());
        }
    }

    /** Waits for each id to come from both sides, and deletes its timer if it does so in time. */
    private static final class Pairs extends KeyedCoProcessFunction<String, Event, Event, String> {
        private transient MapState<Integer, Boolean> waiting;

        @Override
        public void open(OpenContext context) {
            waiting =
                    getRuntimeContext()
                            .getMapState(
                                    new MapStateDescriptor<>("ids", Integer.class, Boolean.class));
        }

        @Override
        public void processElement1(Event event, Context context, Collector<String> out)
                throws Exception {
            long deadline = Long.MAX_VALUE / 2 + event.id();
            if (waiting.contains(event.id())) {
                waiting.remove(event.id());
                context.timerService().deleteEventTimeTimer(deadline);
                out.collect("both " + event.id());
            } else {
                waiting.put(event.id(), true);
                context.timerService().registerEventTimeTimer(deadline);
            }
        }

        @Override
        public void processElement2(Event event, Context context, Collector<String> out)
                throws Exception {
            if (event.id() % 5 != 0) {
                processElement1(event, context, out);
            }
        }

        @Override
        public void onTimer(long deadline, OnTimerContext context, Collector<String> out) {
            out.collect("alone " + (deadline - Long.MAX_VALUE / 2));
        }
    }

    private static final class Joined extends ProcessJoinFunction<Event, Event, String> {
        @Override
        public void processElement(
                Event left, Event right, Context context, Collector<String> out) {
            out.collect(pair(left, right));
        }
    }

    /** At each record's time, counts the broadcast records up to that time. */
    private static final class Census
            extends KeyedBroadcastProcessFunction<String, Event, Event, String> {
        @Override
        public void processElement(Event event, ReadOnlyContext context, Collector<String> out) {
            context.timerService().registerEventTimeTimer(context.timestamp() | 31);
        }

        @Override
        public void processBroadcastElement(Event event, Context context, Collector<String> out)
                throws Exception {
            BroadcastState<Integer, Long> seen = context.getBroadcastState(SEEN);
            if (seen.contains(event.id())) {
                out.collect("twice " + event.id());
            }
            seen.put(event.id(), context.timestamp());
        }

        @Override
        public void onTimer(long time, OnTimerContext context, Collector<String> out)
                throws Exception {
            int count = 0;
            for (Map.Entry<Integer, Long> one :
                    context.getBroadcastState(SEEN).immutableEntries()) {
                count += one.getValue() <= time ? 1 : 0;
            }
            out.collect(context.getCurrentKey() + "@" + time + "=" + count);
        }
    }

    /** The timeout is the one delay that follows the simulated clock. */
    private static final class AnswersAtTimeout implements AsyncFunction<Event, Event> {
        @Override
        public void asyncInvoke(Event event, ResultFuture<Event> result) {
            if (event.id() % 7 != 0) {
                timeout(event, result);
            }
        }

        @Override
        public void timeout(Event event, ResultFuture<Event> result) {
            result.complete(List.of(event));
        }
    }
}
