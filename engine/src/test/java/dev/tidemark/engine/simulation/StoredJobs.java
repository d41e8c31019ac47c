package dev.tidemark.engine.simulation;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.engine.simulation.StoredInput.Reading;
import dev.tidemark.file.sink.BasePathBucketAssigner;
import dev.tidemark.file.sink.FileSink;
import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.BroadcastProcessFunction;
import dev.tidemark.function.Collector;
import dev.tidemark.function.Combinable;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.ProcessJoinFunction;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.function.TimeDomain;
import dev.tidemark.serialization.SimpleStringEncoder;
import dev.tidemark.state.AggregatingState;
import dev.tidemark.state.AggregatingStateDescriptor;
import dev.tidemark.state.BroadcastState;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.MapState;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.ReducingState;
import dev.tidemark.state.ReducingStateDescriptor;
import dev.tidemark.state.StateTtlConfig;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.KeyedStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.ContinuousEventTimeTrigger;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.ProcessWindowFunction;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.WindowFunction;
import dev.tidemark.window.ZonedEventTimeWindows;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The jobs whose checkpoints are stored. None has a uid, and none may ever change. */
final class StoredJobs {
    /** Builds a job, all but the sink that keeps its results. */
    interface Steps {
        DataStream<?> build(StreamExecutionEnvironment env, Path files);
    }

    static final Map<String, Steps> ALL = new LinkedHashMap<>();

    private static final WatermarkStrategy<Reading> GUARDED =
            WatermarkStrategy.<Reading>forBoundedOutOfOrderness(ofSeconds(2))
                    .withMaxJump(ofMinutes(1));

    static {
        var tumbling = TumblingEventTimeWindows.of(ofSeconds(4));
        var sliding = SlidingEventTimeWindows.of(ofSeconds(9), ofSeconds(3));
        var sessions = EventTimeSessionWindows.withGap(ofSeconds(2));
        var zoned = ZonedEventTimeWindows.of(ofSeconds(10), ZoneId.of("Asia/Kolkata"));
        keyed("tumbling", in -> in.window(tumbling).aggregate(new Sum(), new Label()));
        keyed(
                "tumbling-combinable",
                in -> in.window(tumbling).aggregate(new CombinableSum(), new Label()));
        keyed(
                "tumbling-lateness",
                in ->
                        in.window(tumbling)
                                .allowedLateness(ofSeconds(30))
                                .aggregate(new Sum(), new Label()));
        keyed("sliding", in -> in.window(sliding).reduce(StoredJobs::inOrder));
        keyed(
                "sliding-combinable",
                in -> in.window(sliding).aggregate(new CombinableSum(), new Label()));
        keyed("zoned", in -> in.window(zoned).process(new Contents()));
        keyed("sessions", in -> in.window(sessions).aggregate(new Sum(), new Label()));
        keyed(
                "sessions-lateness",
                in ->
                        in.window(sessions)
                                .allowedLateness(ofSeconds(30))
                                .aggregate(new Sum(), new Label()));
        keyed(
                "trigger",
                in ->
                        in.window(TumblingEventTimeWindows.of(ofSeconds(20)))
                                .trigger(ContinuousEventTimeTrigger.of(ofSeconds(3)))
                                .aggregate(new Sum(), new Label()));
        keyed("evictor", in -> in.countWindow(4, 3).reduce(StoredJobs::inOrder));
        keyed("rolling-reduce", in -> in.reduce(StoredJobs::inOrder));
        keyed("sort", in -> in.sortByEventTime().keyBy(Reading::key).reduce(StoredJobs::inOrder));
        keyed("keyed-state", in -> in.process(new EveryState()));
        ALL.put(
                "interval-join",
                (env, files) ->
                        read(env)
                                .keyBy(Reading::key)
                                .intervalJoin(read(env).keyBy(Reading::key))
                                .between(ofSeconds(1), ofSeconds(3))
                                .process(new Pair()));
        ALL.put(
                "broadcast",
                (env, files) ->
                        read(env).connect(read(env).broadcast(Rules.LATEST)).process(new Rules()));
        ALL.put("union-state", (env, files) -> read(env).map(new Numbering()).setParallelism(1));
        ALL.put(
                "generators",
                (env, files) ->
                        env.fromSource(
                                        new StoredInput.Readings(),
                                        WatermarkStrategy.<Reading>forCompleteness(
                                                        0.9, ofSeconds(5))
                                                .withMaxJump(ofMinutes(1)),
                                        "in")
                                .assignTimestampsAndWatermarks(
                                        WatermarkStrategy.<Reading>forBoundedOutOfOrderness(
                                                        ofSeconds(1))
                                                .withWatermarkPer(Reading::key, ofMinutes(5))
                                                .withMaxJump(ofMinutes(1)))
                                .keyBy(Reading::key)
                                .window(tumbling)
                                .aggregate(new Sum(), new Label()));
        ALL.put(
                "file-sink",
                (env, files) -> {
                    DataStream<Long> values = read(env).map(Reading::value);
                    values.sinkTo(
                            FileSink.forRowFormat(
                                            new dev.tidemark.file.Path(files.toString()),
                                            new SimpleStringEncoder<Long>())
                                    .withBucketAssigner(new BasePathBucketAssigner<>())
                                    .build());
                    return values;
                });
    }

    private StoredJobs() {}

    private static DataStream<Reading> read(StreamExecutionEnvironment env) {
        return env.fromSource(new StoredInput.Readings(), GUARDED, "in");
    }

    private static void keyed(
            String name, Function<KeyedStream<Reading, String>, DataStream<?>> steps) {
        ALL.put(name, (env, files) -> steps.apply(read(env).keyBy(Reading::key)));
    }

    /** Gives another result if records come in another order. */
    private static Reading inOrder(Reading earlier, Reading later) {
        return new Reading(
                later.key(), later.time(), (31 * earlier.value() + later.value()) % 9973);
    }

    private static class Sum implements AggregateFunction<Reading, long[], Long> {
        @Override
        public long[] createAccumulator() {
            return new long[1];
        }

        @Override
        public long[] add(Reading reading, long[] sum) {
            sum[0] += reading.value();
            return sum;
        }

        @Override
        public Long getResult(long[] sum) {
            return sum[0];
        }

        @Override
        public long[] merge(long[] one, long[] other) {
            return new long[] {one[0] + other[0]};
        }
    }

    private static final class CombinableSum extends Sum implements Combinable {}

    private static final class Label implements WindowFunction<Long, String, String, TimeWindow> {
        @Override
        public void apply(
                String key, TimeWindow window, Iterable<Long> sums, Collector<String> out) {
            out.collect(
                    key
                            + " "
                            + window.getStart()
                            + " "
                            + window.getEnd()
                            + " "
                            + sums.iterator().next());
        }
    }

    private static final class Contents
            extends ProcessWindowFunction<Reading, String, String, TimeWindow> {
        @Override
        public void process(
                String key, Context context, Iterable<Reading> readings, Collector<String> out) {
            StringBuilder text = new StringBuilder(key);
            readings.forEach(reading -> text.append(' ').append(reading.value()));
            out.collect(text.toString());
        }
    }

    /** Of the states with a time to live, one outlasts the pause and one does not. */
    private static final class EveryState extends KeyedProcessFunction<String, Reading, String> {
        private transient ValueState<Long> shortLived;
        private transient ListState<Long> values;
        private transient MapState<Long, Long> counts;
        private transient ReducingState<Reading> reduced;
        private transient AggregatingState<Reading, Long> sum;

        @Override
        public void open(OpenContext context) {
            var first = new ValueStateDescriptor<>("first", Long.class);
            first.enableTimeToLive(StateTtlConfig.newBuilder(ofSeconds(5)).build());
            var byRemainder = new MapStateDescriptor<>("counts", Long.class, Long.class);
            byRemainder.enableTimeToLive(StateTtlConfig.newBuilder(ofMinutes(5)).build());
            RuntimeContext runtime = getRuntimeContext();
            shortLived = runtime.getState(first);
            counts = runtime.getMapState(byRemainder);
            values = runtime.getListState(new ListStateDescriptor<>("values", Long.class));
            reduced =
                    runtime.getReducingState(
                            new ReducingStateDescriptor<>(
                                    "reduced", StoredJobs::inOrder, Reading.class));
            sum =
                    runtime.getAggregatingState(
                            new AggregatingStateDescriptor<>("sum", new Sum(), long[].class));
        }

        @Override
        public void processElement(Reading reading, Context context, Collector<String> out)
                throws Exception {
            if (reduced.get() == null) {
                shortLived.update(reading.value());
                context.timerService()
                        .registerProcessingTimeTimer(
                                context.timerService().currentProcessingTime() + 7000);
            }
            long remainder = reading.value() % 3;
            counts.put(remainder, counts.contains(remainder) ? counts.get(remainder) + 1 : 1);
            values.add(reading.value());
            reduced.add(reading);
            sum.add(reading);
            context.timerService().registerEventTimeTimer(reading.time() / 5000 * 5000 + 5000);
        }

        @Override
        public void onTimer(long time, OnTimerContext context, Collector<String> out)
                throws Exception {
            StringBuilder text =
                    new StringBuilder(
                            context.getCurrentKey() + " " + time + " " + shortLived.value());
            if (context.timeDomain() == TimeDomain.EVENT_TIME) {
                values.get().forEach(value -> text.append(' ').append(value));
                counts.entries()
                        .forEach(
                                count ->
                                        text.append(' ')
                                                .append(count.getKey())
                                                .append('=')
                                                .append(count.getValue()));
                text.append(' ').append(reduced.get().value()).append(' ').append(sum.get());
                values.clear();
            }
            out.collect(text.toString());
        }
    }

    private static final class Pair extends ProcessJoinFunction<Reading, Reading, String> {
        @Override
        public void processElement(
                Reading left, Reading right, Context context, Collector<String> out) {
            out.collect(left.value() + " " + right.value());
        }
    }

    private static final class Rules extends BroadcastProcessFunction<Reading, Reading, String> {
        static final MapStateDescriptor<String, Long> LATEST =
                new MapStateDescriptor<>("sums", String.class, Long.class);

        @Override
        public void processElement(Reading reading, ReadOnlyContext context, Collector<String> out)
                throws Exception {
            out.collect(
                    reading.value() + " " + context.getBroadcastState(LATEST).get(reading.key()));
        }

        @Override
        public void processBroadcastElement(Reading rule, Context context, Collector<String> out)
                throws Exception {
            BroadcastState<String, Long> sums = context.getBroadcastState(LATEST);
            sums.put(
                    rule.key(),
                    rule.value() + (sums.contains(rule.key()) ? sums.get(rule.key()) : 0));
        }
    }

    private static final class Numbering
            implements MapFunction<Reading, String>, CheckpointedFunction {
        private transient ListState<Long> saved;
        private long count;

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            saved =
                    context.getOperatorStateStore()
                            .getUnionListState(new ListStateDescriptor<>("count", Long.class));
            saved.get().forEach(part -> count += part);
        }

        @Override
        public String map(Reading reading) {
            return count++ + " " + reading.value();
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) throws Exception {
            saved.update(List.of(count));
        }
    }
}
