package dev.tidemark.testkit.status;

import static dev.tidemark.testkit.fixture.Event.ascending;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tidemark.function.Combinable;
import dev.tidemark.function.ReduceFunction;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.internal.status.JobMetric;
import dev.tidemark.internal.status.JobMetrics;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.Gauge;
import dev.tidemark.status.CheckpointStatus;
import dev.tidemark.status.OperatorStatus;
import dev.tidemark.status.StatusReport;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.EventTimeTrigger;
import dev.tidemark.window.PurgingTrigger;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.WindowAssigner;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts of a status, and its metrics. */
class FiguresTest extends StatusTest {

    private static final class Latest implements ReduceFunction<Event>, Combinable {
        @Override
        public Event reduce(Event left, Event right) {
            return left.time() > right.time() ? left : right;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tumbling, plain, 1, 3, 9999, 1",
        "tumbling, lateness, 2, 3, 9999, 1",
        "tumbling, trigger, 2, 3, 9999, 1",
        "tumbling, combinable, 2, 3, 9999, 1",
        "sliding, plain, 2, 6, 4999, 2",
        "sliding, lateness, 1, 6, 4999, 2",
        "sliding, combinable, 1, 3, 4999, 1",
        "sessions, plain, 2, 3, 6999, 1",
        "sessions, trigger, 1, 3, 6999, 1"
    })
    void everyKindOfWindowCountsWhatIsOpenAlsoAfterARestart(
            String shape, String kind, int parallelism, long open, long needed, long left) {
        job.environment().setParallelism(parallelism).enableCheckpointing(3_600_000);
        TestInput<Event> orders = job.input("orders");
        WindowAssigner<Object, TimeWindow> assigner =
                switch (shape) {
                    case "tumbling" -> TumblingEventTimeWindows.of(ofSeconds(10));
                    case "sliding" -> SlidingEventTimeWindows.of(ofSeconds(10), ofSeconds(5));
                    default -> EventTimeSessionWindows.withGap(ofSeconds(5));
                };
        var windows = orders.stream(bounded(ofSeconds(100))).keyBy(Event::key).window(assigner);
        if (kind.equals("lateness")) {
            windows = windows.allowedLateness(ofSeconds(50));
        } else if (kind.equals("trigger")) {
            windows = windows.trigger(PurgingTrigger.of(EventTimeTrigger.create()));
        }
        job.output(
                windows.reduce(kind.equals("combinable") ? new Latest() : (sum, next) -> next)
                        .name("count"));
        send(orders, "a", 1_000, 2_000, 31_000);
        send(orders, "b", 3_000);
        job.advanceClock(ofSeconds(6));

        assertThat(operator("count").recordsIn()).isEqualTo(4);
        assertThat(operator("count").openWindows()).isEqualTo(open);
        assertThat(operator("count").nextWatermarkNeeded()).hasValue(needed);

        job.restart();
        assertThat(operator("count").openWindows()).isEqualTo(open);

        orders.advanceWatermarkTo(20_000);
        assertThat(operator("count").openWindows()).isEqualTo(left);

        orders.advanceWatermarkTo(500_000);
        assertThat(operator("count").openWindows()).isZero();
        assertThat(operator("count").nextWatermarkNeeded()).isEmpty();
        assertThat(operator("count").stateEntries()).isZero();
    }

    @Test
    void recordsAreCountedWithoutTheWatermarksBetweenThem() {
        job.environment().setParallelism(2);
        TestInput<Event> orders = job.input("orders");
        count(
                orders.stream(ascending()).filter(event -> event.key().equals("a")).name("only a"),
                ofSeconds(10));
        send(orders, "a", 1_000, 2_000, 12_000, 3_000);
        StatusReport earlier = job.status();
        send(orders, "b", 13_000);

        assertThat(job.status().operators())
                .extracting(
                        OperatorStatus::name,
                        OperatorStatus::recordsIn,
                        OperatorStatus::recordsOut,
                        OperatorStatus::lateRecords)
                .containsExactly(
                        tuple("orders", 0L, 5L, 0L),
                        tuple("only a", 5L, 4L, 0L),
                        tuple("count", 4L, 1L, 1L),
                        tuple("Output 1", 1L, 0L, 0L));
        assertThat(operator("orders").outputWatermark()).hasValue(12_999);
        assertThat(operator(earlier, "orders").recordsOut()).isEqualTo(4);
    }

    @Test
    void checkpointsAreCountedAndMeasuredByOperator() {
        job.environment().enableCheckpointing(10_000);
        send(counted(ascending()), "a", 1_000);
        assertThat(operator("count").stateBytes()).isEmpty();
        job.advanceClock(ofSeconds(25));

        CheckpointStatus checkpoints = job.status().checkpoints();
        assertThat(checkpoints.completed()).isEqualTo(2);
        assertThat(checkpoints.failed()).isZero();
        assertThat(checkpoints.isInProgress()).isFalse();
        assertThat(checkpoints.lastCompletedAt()).hasValue(Instant.ofEpochSecond(20));
        assertThat(operator("count").stateBytes().orElseThrow())
                .isPositive()
                .isLessThan(checkpoints.lastBytes().orElseThrow());
        assertThat(operator("Output 1").stateBytes()).hasValue(0);
    }

    private static final class Metered extends RichMapFunction<Event, Event> {
        private transient Counter seen;

        @Override
        public Event map(Event event) {
            if (seen == null) {
                seen =
                        getRuntimeContext()
                                .getMetricGroup()
                                .addGroup("shop", "north")
                                .counter("seen");
                getRuntimeContext().getMetricGroup().counter("numRecordsIn").inc(1_000);
            }
            seen.inc();
            return event;
        }
    }

    @Test
    void metricsHaveFlinksNamesAndIncludeTheUsersOwn() {
        TestInput<Event> orders = job.input("orders");
        count(orders.stream(ascending()).map(new Metered()).name("meter"), ofSeconds(10));
        assertThat(JobMetrics.of(job.status()))
                .noneMatch(metric -> metric.name().endsWith("Watermark"));
        send(orders, "a", 12_000, 1_000);
        send(orders.holdBack(), "a", 13_000);

        List<JobMetric> metrics = JobMetrics.of(job.status());
        assertThat(metrics)
                .extracting(JobMetric::operatorName, JobMetric::name, FiguresTest::valueOf)
                .contains(
                        tuple("", "numRestarts", 0L),
                        tuple("orders", "numRecordsOut", 2L),
                        tuple("orders", "pendingRecords", 1L),
                        tuple("meter", "seen", 2L),
                        tuple("meter", "numRecordsIn", 2L),
                        tuple("count", "currentInputWatermark", 11_999L),
                        tuple("count", "numLateRecordsDropped", 1L))
                .doesNotContain(tuple("meter", "numRecordsIn", 1_000L));
        assertThat(metrics)
                .filteredOn(metric -> metric.name().equals("seen"))
                .extracting(JobMetric::subtask, JobMetric::labels)
                .containsExactly(tuple(0, Map.of("shop", "north")));
    }

    private static Object valueOf(JobMetric metric) {
        return metric.metric() instanceof Counter counter
                ? (Object) counter.getCount()
                : ((Gauge<?>) metric.metric()).getValue();
    }
}
