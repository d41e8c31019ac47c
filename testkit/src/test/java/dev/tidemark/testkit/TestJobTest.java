package dev.tidemark.testkit;

import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.function.Collector;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.ProcessFunction;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.KeyedStream;
import dev.tidemark.testkit.fixture.Contents;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.testkit.fixture.Scripted;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TestJobTest extends JobTest {

    private static final OutputTag<Event> ASIDE = new OutputTag<>("aside") {};
    private static final AtomicInteger CLOSED = new AtomicInteger();

    private static final class CountsClosing extends RichMapFunction<Event, Event> {
        @Override
        public Event map(Event event) {
            return event;
        }

        @Override
        public void close() {
            CLOSED.incrementAndGet();
        }
    }

    @Test
    void allSubtasksRunOnTheCallingThread() {
        job.environment().setParallelism(3);
        TestOutput<String> threads =
                job.output(
                        events().stream()
                                .union(job.environment().fromElements(event("b", 0)))
                                .rebalance()
                                .map(event -> Thread.currentThread().getName()));

        push(1, 2, 3);

        assertThat(threads.values()).hasSize(4).containsOnly(Thread.currentThread().getName());
    }

    @Test
    void jobRunsAtItsOwnParallelism() {
        job.environment().setParallelism(3);
        TestOutput<String> subtasks =
                job.output(
                        keyed().process(
                                        new Scripted(
                                                call ->
                                                        call.emit(
                                                                call.runtime()
                                                                        .getTaskInfo()
                                                                        .getIndexOfThisSubtask()))));

        for (int key = 0; key < 30; key++) {
            push("key" + key, 0);
        }

        assertThat(subtasks.values()).containsOnly("0", "1", "2");
    }

    @Test
    void stepThatEmitsMoreThanAChannelHoldsDoesNotBlock() {
        job.environment().setParallelism(2);
        DataStream<Long> flood =
                job.environment()
                        .fromElements(200_000L)
                        .<Long>flatMap(
                                (count, out) -> {
                                    for (long number = 0; number < count; number++) {
                                        out.collect(number);
                                    }
                                });

        assertThat(job.output(flood.rebalance().map(number -> number)).values()).hasSize(200_000);
    }

    @Test
    void recordsAreSafeFromTheTestAndFromTheJob() {
        job.environment().getConfig().enableObjectReuse();
        TestInput<long[]> input = job.input("numbers");
        TestOutput<long[]> sums =
                job.output(
                        input.stream()
                                .keyBy(number -> "all")
                                .reduce(
                                        (sum, next) -> {
                                            sum[0] += next[0];
                                            return sum;
                                        }));
        long[] pushed = {1};

        input.push(pushed).push(pushed);
        sums.values().get(0)[0] = 99;

        assertThat(pushed).containsExactly(1);
        assertThat(sums.values()).containsExactly(new long[] {1}, new long[] {2});
    }

    @Test
    void takeGivesEachRecordOnceAndValuesGivesAll() {
        TestOutput<Event> out = job.output(events().stream());

        push(1);
        assertThat(out.take()).containsExactly(event("a", 1));
        push(2);

        assertThat(out.take()).containsExactly(event("a", 2));
        assertThat(out.take()).isEmpty();
        assertThat(out.values()).hasSize(2);
    }

    @Test
    void sideOutputIsRecordedThoughTheJobDoesNotReadIt() {
        job.output(
                events().stream()
                        .process(
                                new ProcessFunction<Event, Event>() {
                                    @Override
                                    public void processElement(
                                            Event event, Context context, Collector<Event> out) {
                                        context.output(ASIDE, event);
                                    }
                                }));

        push(4);
        watermark(2);

        assertThat(job.sideOutput(ASIDE).timestamped())
                .containsExactly(Timestamped.of(event("a", 4), 4));
        assertThat(job.sideOutput(ASIDE).watermark()).isEqualTo(2);
    }

    @Test
    void lateRecordsAreKeptByOperator() {
        KeyedStream<Event, String> keyed = keyed();
        keyed.window(TumblingEventTimeWindows.of(ofMillis(10)))
                .process(new Contents<TimeWindow>())
                .name("short");
        keyed.window(TumblingEventTimeWindows.of(ofMillis(99)))
                .process(new Contents<TimeWindow>())
                .name("long");

        watermark(50);
        push(5);

        assertThat(job.lateRecords("short").timestamped())
                .containsExactly(Timestamped.of(event("a", 5), 5));
        assertThat(job.lateRecords("long").values()).isEmpty();
        job.endInput();
        assertThat(job.awaitResult().getLateRecordsByOperator()).containsOnlyKeys("short");
    }

    @Test
    void failureIsThrownOnceAndEarlierResultsStayReadable() {
        TestOutput<Long> out =
                job.output(events().stream().map(event -> 10 / event.time()).name("divide"));
        push(5);

        assertThatThrownBy(() -> push(0))
                .isInstanceOf(JobFailedException.class)
                .hasMessageContaining("'divide'")
                .hasCauseInstanceOf(ArithmeticException.class);

        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(out.values()).containsExactly(2L);
        assertThatThrownBy(() -> push(1))
                .isInstanceOf(IllegalStateException.class)
                .hasRootCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void failureInOpenIsThrownByTheCallThatStartsTheJob() {
        job.output(
                events().stream()
                        .map(
                                new RichMapFunction<Event, Event>() {
                                    @Override
                                    public void open(OpenContext context) throws IOException {
                                        throw new IOException("no model");
                                    }

                                    @Override
                                    public Event map(Event event) {
                                        return event;
                                    }
                                }));

        assertThatThrownBy(() -> push(1))
                .isInstanceOf(JobFailedException.class)
                .hasRootCauseMessage("no model");
    }

    @Test
    @NotRestarted("Each restart closes the functions too.")
    void closingClosesFunctionsAndFiresNothing() {
        CLOSED.set(0);
        TestOutput<String> out =
                contentsOf(
                        events().stream()
                                .map(new CountsClosing())
                                .keyBy(Event::key)
                                .window(TumblingEventTimeWindows.of(ofMillis(10))));
        push(1);

        job.close();

        assertThat(CLOSED).hasValue(1);
        assertThat(out.values()).isEmpty();
        assertThatThrownBy(() -> push(2)).hasMessageContaining("is closed");
    }

    @Test
    void declarationsAfterTheStartAreRefused() {
        DataStream<Event> stream = events().stream();
        push(1);

        assertThatThrownBy(() -> job.output(stream)).hasMessageContaining("too late");
        assertThatThrownBy(() -> job.startClockAt(5)).hasMessageContaining("too late");
        assertThatThrownBy(job::watermarksOnTicksOnly).hasMessageContaining("too late");
    }

    @Test
    void misuseOfInputsIsExplained() {
        TestInput<Event> input = job.input("events", "p0", "p1");
        job.output(input.stream());

        assertThatThrownBy(() -> job.input("other", "p", "p"))
                .hasMessageContaining("a name of its own");
        assertThatThrownBy(() -> job.input("events", "p2")).hasMessageContaining("declared before");
        assertThatThrownBy(() -> push(1)).hasMessageContainingAll("'p0', 'p1'", "partition(name)");
        assertThatThrownBy(() -> input.partition("p0").push(null))
                .hasMessage("The record is null.");
        input.partition("p0").end();
        assertThatThrownBy(() -> input.partition("p0").push(event("a", 1)))
                .hasMessageContaining("has ended in 'p0'");
        assertThatThrownBy(job::awaitResult).hasMessageContaining("'events' is open");
    }

    @Test
    void inputThatThePipelineDoesNotUseIsRefused() {
        job.output(events().stream());
        TestInput<Event> unused = job.input("unused");

        assertThatThrownBy(() -> unused.push(event("a", 1)))
                .hasMessageContaining("no source called 'unused'. It has 'events'");
    }

    @Test
    void waitingInVainFailsTheTest() {
        job.output(events().stream());

        assertThatThrownBy(() -> job.await(() -> false, Duration.ZERO))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("did not hold");
    }

    @Test
    void repeatableJobReadsItsPartitionsInItsOwnOrder() {
        job.environment().setRepeatable(true);
        TestInput<Event> input = job.input("events", "p0", "p1");
        TestOutput<Event> out = job.output(input.stream(Event.ascending()));

        input.partition("p1").pushAll(event("b", 2), event("b", 9));
        assertThat(out.values()).isEmpty();
        input.partition("p0").pushAll(event("a", 1), event("a", 5));
        job.endInput();

        assertThat(out.values()).map(Event::time).containsExactly(1L, 2L, 5L, 9L);
    }
}
