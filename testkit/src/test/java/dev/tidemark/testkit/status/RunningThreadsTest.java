package dev.tidemark.testkit.status;

import static dev.tidemark.testkit.fixture.Event.ascending;
import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.engine.RunningJob;
import dev.tidemark.engine.schedule.ThreadScheduler;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;
import dev.tidemark.plan.RunnerOverride;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.status.Cause;
import dev.tidemark.status.Finding;
import dev.tidemark.status.OperatorStatus;
import dev.tidemark.status.StatusReport;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.time.Backlog;
import dev.tidemark.time.ManualClock;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The status of a job on real threads, which may block, under a clock that the test moves. */
@Timeout(180)
class RunningThreadsTest extends StatusTest implements Runner {
    private static final Semaphore ARRIVED = new Semaphore(0);
    private static final Semaphore MAY_LEAVE = new Semaphore(0);

    private final ManualClock clock = new ManualClock();
    private StreamExecutionEnvironment env;
    private JobClient client;

    @Override
    public String name() {
        return "threads";
    }

    @Override
    public JobClient start(Plan plan) {
        return RunningJob.start(plan, clock, new ThreadScheduler(plan.jobName(), 2));
    }

    @BeforeEach
    void prepare() {
        ARRIVED.drainPermits();
        MAY_LEAVE.drainPermits();
        RunnerOverride.setCurrent(new RunnerOverride(this, 1));
        env = StreamExecutionEnvironment.getExecutionEnvironment();
    }

    @AfterEach
    void cancel() {
        RunnerOverride.setCurrent(null);
        client.cancel().join();
    }

    private static void block() throws InterruptedException {
        ARRIVED.release();
        MAY_LEAVE.acquire();
    }

    private static final class Gated<T> implements SinkFunction<T> {
        @Override
        public void invoke(T record, Context context) throws InterruptedException {
            block();
        }
    }

    private DataStream<Event> endless() {
        return env.fromSequence(0, Long.MAX_VALUE / 2)
                .name("orders")
                .map(number -> event("a", number));
    }

    private StatusReport status() {
        return client.getStatusReport().orElseThrow();
    }

    private StatusReport await(Predicate<StatusReport> condition) throws InterruptedException {
        long deadline = System.nanoTime() + MINUTE.toNanos();
        StatusReport status = status();
        for (; !condition.test(status); status = status()) {
            assertThat(System.nanoTime() - deadline).as(status.explanation()).isNegative();
            Thread.sleep(1);
        }
        return status;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void blockedSinkIsBlamedAndNotTheInputThatItSilences(int parallelism) throws Exception {
        env.setParallelism(parallelism);
        DataStream<Event> events = endless().assignTimestampsAndWatermarks(ascending());
        count(events);
        events.addSink(new Gated<>()).name("database").setParallelism(1);
        client = env.executeAsync();
        ARRIVED.acquire();
        if (parallelism > 1) {
            await(status -> operator(status, "orders").isBackPressured());
        }
        assertThat(status().isStalled()).isFalse();

        clock.advanceTime(MINUTE);

        // The leap of the clock makes whatever else is at work look blocked for a moment.
        StatusReport status =
                await(
                        now ->
                                now.isStalled()
                                        && now.findings().size() == 1
                                        && now.findings().get(0).operatorId()
                                                == operator(now, "database").id());
        assertThat(status.findings()).extracting(Finding::cause).containsExactly(Cause.SLOW_SINK);
        assertThat(operator(status, "orders").isBackPressured()).isTrue();
        assertThat(operator(status, "database").isBackPressured()).isFalse();
        assertDocumented(status);

        MAY_LEAVE.release(1_000_000);
        await(later -> !later.isStalled());
    }

    private static void count(DataStream<Event> events) {
        windowed(events, ofSeconds(10)).filter(result -> false);
    }

    @Test
    void functionThatIsSlowButGetsOnIsNamedAndIsNoStall() throws Exception {
        endless()
                .map(
                        event -> {
                            block();
                            return event;
                        })
                .name("geocode")
                .filter(event -> false);
        client = env.executeAsync();
        for (int record = 0; record < 100; record++) {
            ARRIVED.acquire();
            assertThat(status().isStalled()).isFalse();
            clock.advanceTime(ofMillis(500));
            MAY_LEAVE.release();
        }
        ARRIVED.acquire();

        assertThat(status().findings())
                .extracting(Finding::cause)
                .containsExactly(Cause.SLOW_FUNCTION);
        assertDocumented(status());
    }

    @Test
    void inputThatWillEndNeedsNoWatermarksWhileItIsRead() throws Exception {
        count(
                endless()
                        .assignTimestampsAndWatermarks(
                                WatermarkStrategy.<Event>noWatermarks()
                                        .withTimestampAssigner((event, previous) -> event.time()))
                        .filter(event -> event.time() < 100));
        client = env.executeAsync();
        await(status -> operator(status, "count").openWindows() > 0);
        clock.advanceTime(MINUTE);

        StatusReport status =
                await(
                        later ->
                                later.partitions().stream()
                                                .allMatch(each -> each.silence().isZero())
                                        && later.findings().stream()
                                                .anyMatch(
                                                        each ->
                                                                each.cause()
                                                                        == Cause
                                                                                .NO_WATERMARK_STRATEGY));
        assertThat(status.isStalled()).isFalse();
        assertThat(status.explanation()).contains("Results will come when the input ends.");
    }

    /** One partition that is always far from read up. */
    private static final class Backfill
            implements Source<Event, Backfill, SourceReader<Event, Backfill>>,
                    SourcePartition,
                    PartitionReader<Event> {
        @Override
        public String name() {
            return "P0";
        }

        @Override
        public Boundedness getBoundedness() {
            return Boundedness.CONTINUOUS_UNBOUNDED;
        }

        @Override
        public List<Backfill> listPartitions(int parallelism) {
            return List.of(this);
        }

        @Override
        public SourceReader<Event, Backfill> createReader(SourceReaderContext context) {
            return partition -> partition;
        }

        @Override
        public ReadStatus read(SourceOutput<Event> output) {
            output.collect(event("a", 1_000));
            return ReadStatus.MORE_AVAILABLE;
        }

        @Override
        public Backlog backlog() {
            return Backlog.of(5_000_000);
        }
    }

    @Test
    void backlogThatIsBeingWorkedOffIsNoStallHoweverLongTheWatermarkStays() throws Exception {
        env.fromSource(new Backfill(), ascending(), "orders")
                .keyBy(Event::key)
                .window(TumblingEventTimeWindows.of(ofSeconds(10)))
                .reduce((sum, next) -> next)
                .name("count")
                .filter(event -> false);
        client = env.executeAsync();
        await(status -> operator(status, "count").openWindows() > 0);
        clock.advanceTime(ofSeconds(1));
        StatusReport early =
                await(
                        status ->
                                status.explanation().contains("5,000,000 unread")
                                        && operator(status, "count").inputWatermark().isPresent());
        assertThat(early.findings()).extracting(Finding::cause).containsExactly(Cause.CATCHING_UP);

        clock.advanceTime(ofMinutes(10));

        StatusReport later = await(status -> status.explanation().contains("has not moved"));
        assertThat(later.isStalled()).isFalse();
    }

    @Test
    void checkpointThatAFailureCutsOffCountsAsFailedBesideTheRestart() throws Exception {
        env.enableCheckpointing(10_000);
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(1, 0));
        endless()
                .<Event>map(
                        event -> {
                            block();
                            throw new IllegalStateException("The lookup failed.");
                        })
                .filter(event -> false);
        client = env.executeAsync();
        ARRIVED.acquire();
        CompletableFuture<Void> checkpoint = ((RunningJob) client).checkpoint();
        await(status -> status.checkpoints().isInProgress());

        MAY_LEAVE.release();

        StatusReport status = await(now -> now.restarts() == 1);
        assertThat(status.checkpoints().failed()).isEqualTo(1);
        assertThat(checkpoint).isNotCompletedExceptionally();
    }

    @Test
    void countsOnlyRiseWhileAJobRunsAtFullSpeed() throws Exception {
        env.setParallelism(2).setRepeatable(true);
        count(
                env.fromSequence(0, 200_000)
                        .map(number -> event("k" + number % 100, number))
                        .assignTimestampsAndWatermarks(ascending()));
        client = env.executeAsync();
        long received = 0;
        while (!client.getJobExecutionResult().isDone()) {
            OperatorStatus windows = operator(status(), "count");
            assertThat(windows.recordsIn()).isGreaterThanOrEqualTo(received);
            assertThat(windows.openWindows()).isNotNegative();
            received = windows.recordsIn();
        }

        assertThat(operator(status(), "count").recordsIn()).isEqualTo(200_001);
    }
}
