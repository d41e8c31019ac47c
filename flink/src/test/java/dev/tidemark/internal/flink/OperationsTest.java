package dev.tidemark.internal.flink;

import static dev.tidemark.internal.flink.Steps.all;
import static dev.tidemark.internal.flink.Steps.events;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.async.AsyncRetryStrategies;
import dev.tidemark.async.AsyncRetryStrategy;
import dev.tidemark.async.ResultFuture;
import dev.tidemark.async.RetryPredicates;
import dev.tidemark.async.RichAsyncFunction;
import dev.tidemark.checkpoint.EmbeddedRocksDBStateBackend;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.internal.flink.Steps.Event;
import dev.tidemark.job.JobCancellationException;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobStatus;
import dev.tidemark.state.StateTtlConfig;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.AsyncDataStream;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.window.Trigger;
import dev.tidemark.window.TriggerResult;
import dev.tidemark.window.Window;
import dev.tidemark.window.WindowAssigner;
import dev.tidemark.window.ZonedEventTimeWindows;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The operations and settings that neither the programs nor the random jobs reach. */
@ExtendWith(SharedCluster.class)
class OperationsTest {
    private static volatile CountDownLatch seen;

    private final StreamExecutionEnvironment env = SharedCluster.onFlink(1);

    @Test
    void recordsAreSortedByEventTime() throws Exception {
        assertThat(all(events(env, "c7 a2 b2 W5 x3 d6").sortByEventTime().map(Event::text)))
                .containsExactly("a", "b", "d", "c");
    }

    @Test
    void aZonedDayFollowsTheClockChange() throws Exception {
        long start = Instant.parse("2024-03-30T23:00:00Z").toEpochMilli();
        long hour = 3_600_000;
        var days =
                events(
                                env,
                                "a"
                                        + start
                                        + " b"
                                        + (start + 23 * hour - 1)
                                        + " c"
                                        + (start + 23 * hour))
                        .window(ZonedEventTimeWindows.days(1, ZoneId.of("Europe/Berlin")));

        assertThat(all(days.reduce(Steps::joined).map(Event::text))).containsExactly("ab", "c");
    }

    @Test
    void aUsersOwnKindOfWindowIsKeptInRocksDb() throws Exception {
        env.setStateBackend(new EmbeddedRocksDBStateBackend());

        assertThat(
                        all(
                                events(env, "a1 b2 a3")
                                        .window(new ByText())
                                        .reduce(Steps::joined)
                                        .map(Event::text)))
                .containsExactlyInAnyOrder("aa", "b");
    }

    @Test
    void asyncRequestsAreRetriedAndKeepTheirOrder() throws Exception {
        AsyncRetryStrategy<Long> retries =
                new AsyncRetryStrategies.FixedDelayRetryStrategyBuilder<Long>(3, 1)
                        .ifResult(RetryPredicates.EMPTY_RESULT_PREDICATE)
                        .build();

        assertThat(
                        all(
                                AsyncDataStream.orderedWaitWithRetry(
                                        env.fromSequence(1, 3),
                                        new SecondTry(),
                                        1,
                                        TimeUnit.MINUTES,
                                        retries)))
                .containsExactly(10L, 20L, 30L);
    }

    @Test
    void accumulatorsOfChainedFunctionsAndAllSubtasksAddUp() throws Exception {
        env.setParallelism(2).fromSequence(1, 10).map(new Counting()).map(new Counting());

        assertThat(env.execute().getAllAccumulatorResults()).isEqualTo(Map.of("records", 20L));
    }

    @Test
    void everyRoutingReachesItsSubtasks() throws Exception {
        DataStream<Long> numbers = env.setParallelism(2).fromSequence(1, 4);

        DataStream<String> routed =
                numbers.broadcast()
                        .map(new Where("all"))
                        .union(
                                numbers.global().map(new Where("first")),
                                numbers.partitionCustom(
                                                (key, subtasks) -> (int) (key % subtasks),
                                                number -> number)
                                        .map(new Where("odd")))
                        .union(
                                numbers.shuffle().map(number -> "any"),
                                numbers.rescale().map(number -> "any"),
                                numbers.rebalance().map(number -> "any"));

        List<String> rows = all(routed);
        assertThat(rows)
                .hasSize(28)
                .contains(
                        "all 1@0",
                        "all 1@1",
                        "first 1@0",
                        "first 4@0",
                        "odd 1@1",
                        "odd 2@0",
                        "odd 3@1",
                        "odd 4@0");
    }

    @Test
    void stateExpires() throws Exception {
        var remembered =
                events(env, "a1 b2")
                        .map(
                                new RichMapFunction<Event, String>() {
                                    @Override
                                    public String map(Event event) throws Exception {
                                        ValueStateDescriptor<String> descriptor =
                                                new ValueStateDescriptor<>(
                                                        "last", String.class, "none");
                                        descriptor.enableTimeToLive(
                                                StateTtlConfig.newBuilder(Duration.ofMillis(1))
                                                        .build());
                                        ValueState<String> last =
                                                getRuntimeContext().getState(descriptor);
                                        String before = last.value();
                                        last.update(event.text());
                                        for (long written = System.currentTimeMillis();
                                                System.currentTimeMillis() <= written + 1; ) {
                                            Thread.onSpinWait();
                                        }
                                        return before;
                                    }
                                });

        assertThat(all(remembered)).containsExactly("none", "none");
    }

    @Test
    void aCancelledJobSaysSoAfterItsEnd() throws Exception {
        seen = new CountDownLatch(1);
        Steps.source(
                env,
                out -> {
                    seen.countDown();
                    new CountDownLatch(1).await();
                });
        JobClient job = env.executeAsync();
        seen.await();

        job.cancel().get();

        assertThatThrownBy(job.getJobExecutionResult()::get)
                .hasCauseInstanceOf(JobCancellationException.class);
        assertThat(job.getJobStatus().get()).isEqualTo(JobStatus.CANCELED);
        job.cancel().get();
    }

    @Test
    void whatCannotRunIsRefusedByNameBeforeAnythingIsSubmitted() {
        env.fromData(1).print();
        assertThatThrownBy(() -> env.setRepeatable(true).execute())
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("Repeatable mode");

        env.setRepeatable(false).setCluster("not an address");
        assertThatThrownBy(() -> env.fromData(1).executeAndCollect(1))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("executeAndCollect");

        env.fromData(1).print();
        assertThatThrownBy(env::execute)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("HOST:PORT");
    }

    private static final class SecondTry extends RichAsyncFunction<Long, Long> {
        private final Set<Long> tried = new HashSet<>();

        @Override
        public void asyncInvoke(Long input, ResultFuture<Long> result) {
            result.complete(tried.add(input) ? List.of() : List.of(10 * input));
        }
    }

    private static final class Counting extends RichMapFunction<Long, Long> {
        @Override
        public Long map(Long value) {
            getRuntimeContext().getLongCounter("records").add(1L);
            getRuntimeContext()
                    .getMetricGroup()
                    .addGroup("n", value.toString())
                    .counter("seen")
                    .inc();
            return value;
        }
    }

    private static final class Where extends RichMapFunction<Long, String> {
        private final String label;

        Where(String label) {
            this.label = label;
        }

        @Override
        public String map(Long value) {
            return label + " " + value + "@" + getRuntimeContext().getIndexOfThisSubtask();
        }
    }

    private static final class TextWindow extends Window {
        private final String text;

        TextWindow(String text) {
            this.text = text;
        }

        @Override
        public long maxTimestamp() {
            return 100;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof TextWindow that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    private static final class ByText extends WindowAssigner<Event, TextWindow> {
        @Override
        public Collection<TextWindow> assignWindows(
                Event event, long time, WindowAssignerContext context) {
            return Set.of(new TextWindow(event.text()));
        }

        @Override
        public boolean isEventTime() {
            return true;
        }

        @Override
        public Trigger<Event, TextWindow> getDefaultTrigger() {
            return new Trigger<>() {
                @Override
                public TriggerResult onElement(
                        Event event, long time, TextWindow window, TriggerContext context) {
                    return TriggerResult.CONTINUE;
                }

                @Override
                public TriggerResult onProcessingTime(
                        long time, TextWindow window, TriggerContext context) {
                    return TriggerResult.CONTINUE;
                }

                @Override
                public TriggerResult onEventTime(
                        long time, TextWindow window, TriggerContext context) {
                    return TriggerResult.FIRE;
                }

                @Override
                public void clear(TextWindow window, TriggerContext context) {}
            };
        }
    }
}
