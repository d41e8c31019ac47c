package dev.tidemark.testkit;

import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.testkit.fixture.Unreachable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeByHandPastAssignersTest extends JobTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void watermarkPassesAssignersOnceEveryPartitionHasOne(int parallelism) {
        job.environment().setParallelism(parallelism);
        TestInput<Event> input = job.input("events", "p0", "p1");
        job.output(
                input.stream()
                        .rebalance()
                        .assignTimestampsAndWatermarks(Event.ascending())
                        .assignTimestampsAndWatermarks(Event.ascending()));

        input.partition("p0").advanceWatermarkTo(20);
        assertThat(job.watermark()).isEqualTo(MIN);
        input.partition("p1").advanceWatermarkTo(10);
        assertThat(job.watermark()).isEqualTo(10);
        input.partition("p1").end();
        assertThat(job.watermark()).isEqualTo(20);
    }

    @Test
    void eachSubtaskOfAnAssignerFollowsOnlyItsOwnPartition() {
        job.environment().setParallelism(2);
        TestInput<Event> input = job.input("events", "p0", "p1");
        job.output(
                job.environment()
                        .addSource(new Unreachable<Event>(), "events")
                        .assignTimestampsAndWatermarks(Event.ascending()));

        input.partition("p0").push(event("a", 50));
        input.partition("p1").advanceWatermarkTo(10);
        assertThat(job.watermark()).isEqualTo(10);
        input.partition("p1").markIdle();
        assertThat(job.watermark()).isEqualTo(49);
    }

    @Test
    void idlenessPassesAnAssignerOutlastsTicksAndEndsWithARecord() {
        TestInput<Event> other = job.input("other");
        job.output(
                events().stream()
                        .assignTimestampsAndWatermarks(Event.ascending())
                        .union(other.stream()));
        push(5);

        events().markIdle();
        job.advanceClock(ofSeconds(1));
        other.advanceWatermarkTo(20);
        assertThat(job.watermark()).isEqualTo(20);

        push(30);
        other.advanceWatermarkTo(40);
        assertThat(job.watermark()).isEqualTo(29);
    }

    @Test
    @NotRestarted("Idleness is not saved.")
    void watermarkForAWholeInputLeavesPartitionsIdleThatTimedOut() {
        TestInput<Event> input = job.input("events", "busy", "silent");
        job.output(input.stream(Event.ascending().withIdleness(ofSeconds(1))));
        job.advanceClock(ofSeconds(2));

        input.advanceWatermarkTo(10);
        assertThat(job.watermark()).isEqualTo(10);
        input.partition("busy").push(event("a", 50));
        assertThat(job.watermark()).isEqualTo(49);
    }
}
