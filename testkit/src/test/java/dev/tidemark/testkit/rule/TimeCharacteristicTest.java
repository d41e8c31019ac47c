package dev.tidemark.testkit.rule;

import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.TimeCharacteristic;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.Timestamped;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.window.Time;
import dev.tidemark.window.TumblingEventTimeWindows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimeCharacteristicTest extends JobTest {

    private DataStream<Event> under(TimeCharacteristic characteristic) {
        job.environment().setStreamTimeCharacteristic(characteristic);
        return fromFunction();
    }

    @Test
    void eventTimeKeepsTimestampsAndDoesNotInheritThem() {
        TestOutput<Event> out = job.output(under(TimeCharacteristic.EventTime));

        events().push(event("a", 1), 7).push(event("a", 2));

        assertThat(out.timestamped()).map(Timestamped::timestamp).containsExactly(7L, null);
    }

    @Test
    void eventTimeForwardsOnlyWatermarksThatRise() {
        job.output(under(TimeCharacteristic.EventTime));

        events().advanceWatermarkTo(7).advanceWatermarkTo(3);

        assertThat(job.watermark()).isEqualTo(7);
    }

    @Test
    void ingestionTimeStampsEveryRecordWithTheClock() {
        TestOutput<Event> out =
                job.startClockAt(1_050).output(under(TimeCharacteristic.IngestionTime));

        events().push(event("a", 1));
        job.advanceClockTo(1_060);
        events().push(event("a", 2), 7);

        assertThat(out.timestamped()).map(Timestamped::timestamp).containsExactly(1_050L, 1_060L);
    }

    @Test
    @NotRestarted("A restart begins the ticks anew.")
    void ingestionWatermarkIsTheClockRoundedDownOnceItIsPastTheNextStep() {
        job.startClockAt(1_050).output(under(TimeCharacteristic.IngestionTime));

        push(0);
        assertThat(job.watermark()).isEqualTo(1_000);
        job.advanceClockTo(1_200);
        push(0);
        assertThat(job.watermark()).isEqualTo(1_000);
        job.advanceClockTo(1_201);
        push(0);
        assertThat(job.watermark()).isEqualTo(1_200);
    }

    @Test
    void ingestionWatermarkFollowsTicksUnlessTheSourceIsIdle() {
        job.startClockAt(50).output(under(TimeCharacteristic.IngestionTime));

        job.advanceClockTo(650);
        assertThat(job.watermark()).isEqualTo(600);
        events().markIdle();
        job.advanceClockTo(5_050);
        assertThat(job.watermark()).isEqualTo(600);
        push(0);
        assertThat(job.watermark()).isEqualTo(5_000);
    }

    @Test
    void ingestionTimeTakesOnlyTheFinalWatermarkFromItsSource() {
        job.output(under(TimeCharacteristic.IngestionTime));

        watermark(999);
        assertThat(job.watermark()).isEqualTo(MIN);
        watermark(MAX);
        assertThat(job.watermark()).isEqualTo(MAX);
    }

    @Test
    void ingestionTimeNeedsAnInterval() {
        job.output(under(TimeCharacteristic.IngestionTime));
        job.environment().getConfig().setAutoWatermarkInterval(0);

        assertThatThrownBy(() -> push(1)).hasMessageContaining("setAutoWatermarkInterval");
    }

    @Test
    @NotRestarted("A restart begins the ticks anew.")
    void timeWindowUnderIngestionTimeFiresByWatermark() {
        TestOutput<String> out =
                contentsOf(
                        under(TimeCharacteristic.IngestionTime)
                                .keyBy(Event::key)
                                .timeWindow(Time.seconds(1)));
        job.startClockAt(50);
        push(77_000);

        job.advanceClockTo(1_049);
        assertThat(out.values()).isEmpty();
        job.advanceClockTo(1_050);
        assertThat(out.values()).containsExactly("a [0,1000) 77000");
    }

    @Test
    void processingTimeDropsTimestampsAndWatermarksButNotTheFinalOne() {
        TestOutput<Event> out = job.output(under(TimeCharacteristic.ProcessingTime));

        push(5);
        watermark(9);
        assertThat(out.timestamped()).containsExactly(new Timestamped<>(event("a", 5), null));
        assertThat(job.watermark()).isEqualTo(MIN);
        job.endInput();
        assertThat(job.watermark()).isEqualTo(MAX);
    }

    @Test
    void processingTimeIgnoresIdleness() {
        TestInput<Event> other = job.input("other");
        job.output(under(TimeCharacteristic.ProcessingTime).union(other.stream()));

        events().markIdle();
        other.advanceWatermarkTo(9);

        assertThat(job.watermark()).isEqualTo(MIN);
    }

    @Test
    void timeWindowUnderProcessingTimeFiresByTheClock() {
        TestOutput<String> out =
                contentsOf(
                        under(TimeCharacteristic.ProcessingTime)
                                .keyBy(Event::key)
                                .timeWindow(Time.seconds(1)));
        push(77_000);

        job.advanceClockTo(999);

        assertThat(out.values()).containsExactly("a [0,1000) 77000");
    }

    @Test
    void processingTimeHasNoTicksSoAssignedWindowsWaitForTheEnd() {
        TestOutput<String> out =
                contentsOf(
                        under(TimeCharacteristic.ProcessingTime)
                                .assignTimestampsAndWatermarks(Event.ascending())
                                .keyBy(Event::key)
                                .window(TumblingEventTimeWindows.of(ofMillis(10))));

        push(1, 15);
        job.advanceClock(ofDays(1));
        assertThat(out.values()).isEmpty();
        job.endInput();
        assertThat(out.values()).containsExactly("a [0,10) 1", "a [10,20) 15");
    }

    @ParameterizedTest
    @EnumSource(TimeCharacteristic.class)
    void fromSourceIgnoresTheCharacteristic(TimeCharacteristic characteristic) {
        job.environment().setStreamTimeCharacteristic(characteristic);
        TestOutput<Event> out = job.startClockAt(500).output(events().stream());

        events().push(event("a", 1), 7).push(event("a", 2));

        assertThat(out.timestamped()).map(Timestamped::timestamp).containsExactly(7L, MIN);
    }
}
