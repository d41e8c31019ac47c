package dev.tidemark.internal.flink;

import static dev.tidemark.internal.flink.Steps.all;
import static dev.tidemark.internal.flink.Steps.events;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.checkpoint.EmbeddedRocksDBStateBackend;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.function.ProcessFunction;
import dev.tidemark.function.ProcessJoinFunction;
import dev.tidemark.internal.flink.Steps.Event;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.LateRecords;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.KeyedStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.legacy.Watermark;
import dev.tidemark.tuple.Tuple2;
import dev.tidemark.window.ContinuousEventTimeTrigger;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.FiringKind;
import dev.tidemark.window.ProcessWindowFunction;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.TumblingProcessingTimeWindows;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where Tidemark departs from Flink on purpose, it does so on Flink too. */
@ExtendWith(SharedCluster.class)
class DifferencesTest {
    private static final Duration TEN = Duration.ofMillis(10);
    private static final CountDownLatch JOIN_IS_PAST_25 = new CountDownLatch(1);

    private final StreamExecutionEnvironment env = SharedCluster.onFlink(1);

    @Test
    void overlappingWindowsDoNotShareARecord() throws Exception {
        DataStream<Tuple2<String, Integer>> values =
                Steps.source(
                        env,
                        out -> {
                            out.collectWithTimestamp(Tuple2.of("k", 1), 7);
                            out.collectWithTimestamp(Tuple2.of("k", 9), 12);
                        });

        assertThat(
                        all(
                                values.keyBy(value -> value.f0)
                                        .window(
                                                SlidingEventTimeWindows.of(
                                                        TEN, Duration.ofMillis(5)))
                                        .max(1)
                                        .map(value -> value.f1)))
                .containsExactly(1, 9, 9);
    }

    @Test
    void aRecordInheritsNoTimestampAndTimeNeverGoesBack() throws Exception {
        DataStream<String> records =
                Steps.source(
                        env,
                        out -> {
                            out.collectWithTimestamp("a", 7);
                            out.emitWatermark(new Watermark(5));
                            out.emitWatermark(new Watermark(2));
                            out.collect("b");
                        });

        assertThat(all(records.process(new Times<>())))
                .containsExactly("7 at " + Long.MIN_VALUE, "null at 5");
    }

    @Test
    void aSourceThatEndsWhileIdleStillClosesItsWindows() throws Exception {
        DataStream<Event> records =
                Steps.source(
                        env,
                        out -> {
                            Steps.play("a1", out);
                            out.markAsTemporarilyIdle();
                        });

        assertThat(
                        all(
                                records.keyBy(Event::key)
                                        .window(TumblingEventTimeWindows.of(TEN))
                                        .reduce(Steps::joined)))
                .hasSize(1);
    }

    @Test
    void whatReachesNoResultIsCountedAsTheEmbeddedEngineCountsIt() throws Exception {
        JobExecutionResult embedded =
                withLosses(StreamExecutionEnvironment.createLocalEnvironment(1));
        JobExecutionResult flink = withLosses(env);

        assertThat(flink.getLateRecordsByOperator())
                .containsOnlyKeys("window", "sort")
                .isEqualTo(embedded.getLateRecordsByOperator());
        assertThat(flink.getUnfiredProcessingTimeWindows()).isEqualTo(1);
        assertThat(flink.getRecordsTooFarAhead())
                .isPositive()
                .isEqualTo(embedded.getRecordsTooFarAhead());
        assertThat(flink.getAllAccumulatorResults()).isEmpty();
    }

    private static JobExecutionResult withLosses(StreamExecutionEnvironment env) throws Exception {
        KeyedStream<Event, String> events = events(env, "a1 W25 b3 c12 d30");
        events.window(SlidingEventTimeWindows.of(TEN, Duration.ofMillis(5)))
                .reduce(Steps::joined)
                .name("window");
        events.sortByEventTime().name("sort");
        events.window(TumblingProcessingTimeWindows.of(Duration.ofDays(36_500)))
                .reduce(Steps::joined);
        env.fromData(1L, 2L, 3L, 1_000_000_000L, 4L, 5L, 6L)
                .assignTimestampsAndWatermarks(
                        WatermarkStrategy.<Long>forMonotonousTimestamps()
                                .withTimestampAssigner((time, none) -> time)
                                .withMaxJump(Duration.ofSeconds(1)));
        return env.execute();
    }

    @Test
    void anIntervalJoinCountsItsLateRecords() throws Exception {
        KeyedStream<Event, String> left =
                Steps.<Event>source(
                                env,
                                out -> {
                                    Steps.play("W25", out);
                                    JOIN_IS_PAST_25.await();
                                    Steps.play("a3", out);
                                })
                        .keyBy(Event::key);
        left.intervalJoin(events(env, "b30"))
                .between(Duration.ZERO, TEN)
                .process(
                        new ProcessJoinFunction<Event, Event, Event>() {
                            @Override
                            public void processElement(
                                    Event first,
                                    Event second,
                                    Context context,
                                    Collector<Event> out) {
                                out.collect(first);
                            }
                        })
                .name("join")
                .addSink(
                        new SinkFunction<>() {
                            @Override
                            public void writeWatermark(dev.tidemark.time.Watermark mark) {
                                JOIN_IS_PAST_25.countDown();
                            }
                        });

        assertThat(env.execute().getLateRecordsByOperator())
                .isEqualTo(Map.of("join", new LateRecords(1, 22, 22)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sessionsCombineInOrderOfStartAndKeepWhatTheyHave(boolean rocksDb) throws Exception {
        if (rocksDb) {
            env.setStateBackend(new EmbeddedRocksDBStateBackend());
        }
        // Three sessions, a record that covers them, and one whose window is exactly the result.
        KeyedStream<Event, String> events = events(env, "c40 a0 b20 X0 Y0");

        var sessions =
                events.window(
                        EventTimeSessionWindows.<Event>withDynamicGap(
                                event -> Character.isUpperCase(event.text().charAt(0)) ? 45 : 5));

        assertThat(all(sessions.reduce(Steps::joined).map(Event::text))).containsExactly("abcXY");
    }

    @Test
    void aSessionRefusesARecordWithoutATimestamp() {
        env.fromElements("a")
                .keyBy(text -> text)
                .window(EventTimeSessionWindows.withGap(TEN))
                .reduce(String::concat);

        assertThatThrownBy(env::execute)
                .isInstanceOf(JobExecutionException.class)
                .cause()
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("without a timestamp");
    }

    @Test
    void aWindowPastTheEndOfTimeFailsTheJob() {
        events(env, "a" + (Long.MAX_VALUE - 2))
                .window(TumblingEventTimeWindows.of(TEN))
                .reduce(Steps::joined);

        assertThatThrownBy(env::execute).hasMessageContaining("timestamp " + (Long.MAX_VALUE - 2));
    }

    @Test
    void timersThatNeverEndAreStoppedWithoutARestart() {
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(Integer.MAX_VALUE, 0));
        events(env, "a1")
                .process(
                        new KeyedProcessFunction<String, Event, String>() {
                            @Override
                            public void processElement(
                                    Event event, Context context, Collector<String> out) {
                                context.timerService().registerEventTimeTimer(2);
                            }

                            @Override
                            public void onTimer(
                                    long time, OnTimerContext context, Collector<String> out) {
                                context.timerService().registerEventTimeTimer(time + 1);
                            }
                        })
                .name("ticker");

        assertThatThrownBy(env::execute).hasMessageContainingAll("'ticker'", "key 'k'");
    }

    @Test
    @SuppressWarnings("deprecation")
    void aMissingFileEndsTheJobWithoutARestart(@TempDir Path directory) {
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(Integer.MAX_VALUE, 0));
        env.readTextFile(directory.resolve("missing.txt").toString()).print();

        assertThatThrownBy(env::execute).hasMessageContainingAll("missing.txt", "does not exist");
    }

    @Test
    void aFunctionIsToldWhyItsWindowFires() throws Exception {
        var windows =
                events(env, "a1 W5 W9 b2")
                        .window(TumblingEventTimeWindows.of(TEN))
                        .trigger(ContinuousEventTimeTrigger.of(Duration.ofMillis(5)))
                        .allowedLateness(TEN);

        DataStream<FiringKind> kinds =
                windows.process(
                        new ProcessWindowFunction<Event, FiringKind, String, TimeWindow>() {
                            @Override
                            public void process(
                                    String key,
                                    Context context,
                                    Iterable<Event> records,
                                    Collector<FiringKind> out) {
                                out.collect(context.firingKind());
                            }
                        });

        assertThat(all(kinds))
                .containsExactly(FiringKind.EARLY, FiringKind.ON_TIME, FiringKind.LATE);
    }

    static final class Times<T> extends ProcessFunction<T, String> {
        @Override
        public void processElement(T value, Context context, Collector<String> out) {
            out.collect(context.timestamp() + " at " + context.timerService().currentWatermark());
        }
    }
}
