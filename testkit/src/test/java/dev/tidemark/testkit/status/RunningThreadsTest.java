package dev.tidemark.testkit.status;

import static dev.tidemark.testkit.fixture.Event.ascending;
import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.RunningJob;
import dev.tidemark.engine.schedule.ThreadScheduler;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;
import dev.tidemark.plan.RunnerOverride;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.status.Cause;
import dev.tidemark.status.Finding;
import dev.tidemark.status.OperatorStatus;
import dev.tidemark.status.StatusReport;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.time.ManualClock;
import dev.tidemark.time.WatermarkStrategy;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The status of a job on real threads, which may block, under a clock that the test moves. */
@Timeout(120)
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
        return env.fromSequence(0, Long.MAX_VALUE / 2).name("orders").map(number -> event("a", number));
    }

    private StatusReport status() {
        return client.getStatusReport().orElseThrow();
    }

    private StatusReport await(Predicate<StatusReport> condition) throws InterruptedException {
        StatusReport status = status();
        for (; !condition.test(status); status = status()) {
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
StatusReport status = await(now -> now.isStalled() && now.findings().size() == 1 && now.findings().get(0).operatorId() == operator(now, "database").id());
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

        assertThat(status().findings()).extracting(Finding::cause).containsExactly(Cause.SLOW_FUNCTION);
        assertDocumented(status());
    }

    @Test
    void inputThatWillEndNeedsNoWatermarksWhileItIsRead() throws Exception {
        count(endless().assignTimestampsAndWatermarks(WatermarkStrategy.<Event>noWatermarks().withTimestampAssigner((event, previous) -> event.time())).filter(event -> event.time() < 100));
        client = env.executeAsync();
        await(status -> operator(status, "count").openWindows() > 0);
        clock.advanceTime(MINUTE);

        StatusReport status =
                await(later -> later.partitions().stream().allMatch(each -> each.silence().isZero())
                        && later.findings().stream().anyMatch(each -> each.cause() == Cause.NO_WATERMARK_STRATEGY));
        assertThat(status.isStalled()).isFalse();
        assertThat(status.explanation()).contains("Results will come when the input ends.");
    }

    @Test
    void countsOnlyRiseWhileAJobRunsAtFullSpeed() throws Exception {
        env.setParallelism(2).setRepeatable(true);
        count(env.fromSequence(0, 200_000).map(number -> event("k" + number % 100, number)).assignTimestampsAndWatermarks(ascending()));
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
