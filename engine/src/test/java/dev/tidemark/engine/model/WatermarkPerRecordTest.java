package dev.tidemark.engine.model;

import static dev.tidemark.engine.model.ModelJobs.LATE;
import static dev.tidemark.engine.model.ModelJobs.sorted;
import static dev.tidemark.engine.model.ModelJobs.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.Collected;
import dev.tidemark.engine.model.ModelJobs.Form;
import dev.tidemark.engine.model.NaiveModel.Firing;
import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.function.ProcessFunction;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.source.RichParallelSourceFunction;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.SingleOutputStreamOperator;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An assigner's watermarks may trail their batch, which changes no result. Only one subtask has
 * events here, so {@link NaiveModel} can foretell every result and the watermark that fired it.
 */
@Timeout(60)
class WatermarkPerRecordTest {
    private static final int NEVER = -1_000;
    private static final WindowShape TUMBLING = new WindowShape(10, 10, 0, 0);
    private static final Semaphore FIRED = new Semaphore(0);

    /** Early events, so many and so far apart that they close a window of any shape. */
    private static final List<Event> PRELUDE =
            IntStream.range(0, 200)
                    .mapToObj(i -> new Event(~i, "prelude", 101 * i - 50_000))
                    .toList();

    private final StreamExecutionEnvironment env =
            StreamExecutionEnvironment.getExecutionEnvironment();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("tidemark.seeds", 100));
    }

    @BeforeEach
    void startAfresh() {
        FIRED.drainPermits();
        LagAtSink.LAGS.clear();
        env.setParallelism(2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void windowsEqualTheModel(long seed) throws Exception {
        RandomInput job = RandomInput.of(seed);
        env.setParallelism(seed % 5 < 2 ? 1 : 2);
        List<Event> events = job.partitions().get(0);
        DataStream<Event> stream = read(events, job.bound(), seed % 7 == 0 ? 30 : NEVER);
        DataStream<Event> input = seed % 4 == 0 ? stream.rescale().filter(event -> true) : stream;

        assertEqualsModel(input, events, job.bound(), job.shape(), Form.values()[(int) (seed % 3)]);
    }

    @Test
    void noWatermarkIsLostWhenEveryRecordOfABatchRaisesIt() throws Exception {
        List<Event> events = ascending(3_000);
        WindowShape wide = new WindowShape(700, 700, 0, 0);

        assertEqualsModel(read(events, 0, NEVER), events, 0, wide, Form.FAST);
    }

    @Test
    void aProcessFunctionBesideTheWindowsSeesEachWatermarkInItsPlace() throws Exception {
        List<Event> events = ascending(500);
        DataStream<Event> stream = read(events, 0, NEVER).map(event -> event);
        List<Long> lags = Collected.inOrder(stream.process(new LagBehindRecord()));

        assertEqualsModel(stream, events, 0, TUMBLING, Form.FAST);

        assertThat(lags).hasSize(499).containsOnly(2L);
    }

    @Test
    void aSinkBesideTheWindowsSeesEachWatermarkInItsPlace() throws Exception {
        List<Event> events = ascending(500);
        DataStream<Event> stream = read(events, 0, NEVER);
        stream.addSink(new LagAtSink());

        assertEqualsModel(stream, events, 0, TUMBLING, Form.FAST);

        assertThat(LagAtSink.LAGS).hasSize(499).containsOnly(2L);
    }

    @Test
    void aTimerBehindTheWindowsFiresBeforeAFailure() {
        env.setParallelism(1);
        DataStream<Event> failing =
                read(ascending(200), 0, NEVER).filter(event -> 1 / (event.id() - 105) < 2);
        DataStream<Firing> firings = window(failing, TUMBLING, Form.FAST);
        resultsOf(firings);
        List<Long> timers = Collected.inOrder(firings.keyBy(Firing::key).process(new SoonAfter()));

        assertThatThrownBy(env::execute).hasRootCauseInstanceOf(ArithmeticException.class);

        assertThat(timers).contains(102L);
    }

    @Test
    void aRecordAheadOfTheWatermarkDoesNotJoinTheSessionThatItClosed() throws Exception {
        List<Event> events =
                List.of(new Event(0, "a", 0), new Event(1, "b", 10), new Event(2, "a", 10));
        WindowShape sessions = new WindowShape(10, 0, 0, 0);

        assertEqualsModel(read(events, 0, NEVER), events, 0, sessions, Form.FAST);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void whatClosedBeforeAFailureIsEmitted(int parallelism) {
        env.setParallelism(parallelism);
        DataStream<Event> failing =
                read(ascending(200), 0, NEVER)
                        .filter(event -> 1 / (event.id() - 105) < 2)
                        .setParallelism(1);
        List<Firing> results = resultsOf(window(failing, TUMBLING, Form.FAST).setParallelism(1));

        assertThatThrownBy(env::execute).hasRootCauseInstanceOf(ArithmeticException.class);

        assertThat(afterPrelude(results)).hasSize(30).allMatch(firing -> firing.end() <= 100);
    }

    private static List<Event> ascending(int count) {
        return IntStream.range(0, count).mapToObj(i -> new Event(i, "k" + i % 3, i)).toList();
    }

    /** The events come from one call of a function, so they fill whole batches. */
    private DataStream<Event> read(List<Event> events, long bound, int idleAfterId) {
        return env.addSource(new PreludeThenRest())
                .flatMap(
                        (Boolean isPrelude, Collector<Event> out) ->
                                (isPrelude ? PRELUDE : events).forEach(out::collect))
                .assignTimestampsAndWatermarks(
                        WatermarkStrategy.<Event>forGenerator(
                                        context -> new AfterEachRecord(bound, idleAfterId))
                                .withTimestampAssigner((event, previous) -> event.time()));
    }

    private void assertEqualsModel(
            DataStream<Event> input, List<Event> events, long bound, WindowShape shape, Form form)
            throws Exception {
        SingleOutputStreamOperator<Firing> firings = window(input, shape, form).setParallelism(1);
        List<Firing> results = resultsOf(firings);
        List<Event> late = Collected.inOrder(firings.getSideOutput(LATE));

        env.execute();

        List<Event> all = new ArrayList<>(PRELUDE);
        all.addAll(events);
        NaiveModel model = NaiveModel.run(List.of(all), bound, shape);
        List<Firing> expected = form == Form.COMBINABLE ? sorted(model.firings) : model.firings;
        assertThat(afterPrelude(results))
                .as("%s %s", form, shape)
                .isEqualTo(afterPrelude(expected));
        assertThat(late).as("%s %s", form, shape).isEqualTo(model.late);
    }

    private static List<Firing> resultsOf(DataStream<Firing> firings) {
        return Collected.inOrder(
                firings.filter(WatermarkPerRecordTest::announce).setParallelism(1));
    }

    private static boolean announce(Firing firing) {
        FIRED.release();
        return true;
    }

    private static List<Firing> afterPrelude(List<Firing> firings) {
        return firings.stream()
                .filter(firing -> !firing.key().equals("prelude"))
                .sorted(Comparator.comparing(Firing::toString))
                .toList();
    }

    /** A result shows that the other subtask's end has reached the windows, so no race is left. */
    private static final class PreludeThenRest extends RichParallelSourceFunction<Boolean> {
        @Override
        public void run(SourceContext<Boolean> context) throws InterruptedException {
            if (getRuntimeContext().getIndexOfThisSubtask() == 0) {
                context.collect(true);
                FIRED.acquire();
                context.collect(false);
            }
        }

        @Override
        public void cancel() {}
    }

    private record AfterEachRecord(long bound, int idleAfterId)
            implements WatermarkGenerator<Event> {
        @Override
        public void onEvent(Event event, long time, WatermarkOutput output) {
            output.emitWatermark(new Watermark(time - bound - 1));
            if (event.id() == idleAfterId) {
                output.markIdle();
                output.markActive();
            }
        }

        @Override
        public void onPeriodicEmit(WatermarkOutput output) {}
    }

    private static final class LagAtSink implements SinkFunction<Event> {
        static final List<Long> LAGS = new CopyOnWriteArrayList<>();

        @Override
        public void invoke(Event event, Context context) {
            if (event.id() > 0) {
                LAGS.add(event.time() - context.currentWatermark());
            }
        }
    }

    private static final class SoonAfter extends KeyedProcessFunction<String, Firing, Long> {
        @Override
        public void processElement(Firing firing, Context context, Collector<Long> out) {
            context.timerService().registerEventTimeTimer(firing.end() + 2);
        }

        @Override
        public void onTimer(long time, OnTimerContext context, Collector<Long> out) {
            out.collect(time);
        }
    }

    private static final class LagBehindRecord extends ProcessFunction<Event, Long> {
        @Override
        public void processElement(Event event, Context context, Collector<Long> out) {
            if (event.id() > 0) {
                out.collect(event.time() - context.timerService().currentWatermark());
            }
        }
    }
}
