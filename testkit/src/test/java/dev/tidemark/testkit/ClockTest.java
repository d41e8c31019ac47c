package dev.tidemark.testkit;

import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.testkit.fixture.Scripted;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.legacy.BoundedOutOfOrdernessTimestampExtractor;
import java.io.IOException;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest extends JobTest {

    private static final long IN_2024 = Instant.parse("2024-05-01T00:00:00Z").toEpochMilli();
    private static final AtomicLong TICKS = new AtomicLong();

    private static final class CountsTicks implements WatermarkGenerator<Event> {
        @Override
        public void onEvent(Event event, long timestamp, WatermarkOutput output) {}

        @Override
        public void onPeriodicEmit(WatermarkOutput output) {
            output.emitWatermark(new Watermark(TICKS.incrementAndGet()));
        }
    }

    private static Scripted remindsAtEventTime() {
        return new Scripted(
                call -> call.timers().registerProcessingTimeTimer(call.time()),
                call -> call.emit(call.timers().currentProcessingTime()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void timersOfAllSubtasksFireAtTheirOwnTimesInAJumpOfDecades(int parallelism) {
        job.environment().setParallelism(parallelism);
        TestOutput<String> out =
                job.output(
                        events().stream(Event.ascending().withIdleness(ofSeconds(60)))
                                .keyBy(Event::key)
                                .process(remindsAtEventTime()));
        push("a", IN_2024);
        push("b", 86_400_001);
        push("c", 7);

        job.advanceClockTo(IN_2024);

        assertThat(out.values()).containsExactly("7", "86400001", "" + IN_2024);
    }

    @Test
    void legacyExtractorDoesNotSlowAJumpOfDecades() {
        job.output(
                fromFunction()
                        .assignTimestampsAndWatermarks(
                                new BoundedOutOfOrdernessTimestampExtractor<Event>(ofMillis(2)) {
                                    @Override
                                    public long extractTimestamp(Event event) {
                                        return event.time();
                                    }
                                }));
        push(10);

        job.advanceClockTo(IN_2024);

        assertThat(job.watermark()).isEqualTo(8);
    }

    @Test
    void generatorOfTheJobsOwnGetsEveryTickOfDays() {
        TICKS.set(0);
        job.output(events().stream(context -> new CountsTicks()));

        job.advanceClock(ofDays(3));

        assertThat(job.watermark()).isEqualTo(3 * 432_000);
    }

    @Test
    void jumpThatNeedsBillionsOfTicksIsRefusedWithARemedy() {
        job.output(events().stream(context -> new CountsTicks()));

        assertThatThrownBy(() -> job.advanceClockTo(IN_2024)).hasMessageContaining("startClockAt");
    }

    @Test
    @NotRestarted("A restart begins the ticks anew.")
    void ticksKeepTheirBeatAfterSomeWereLeftOut() {
        job.watermarksOnTicksOnly().startClockAt(30).output(events().stream(Event.ascending()));
        job.advanceClockTo(1_000_100);
        push(5);

        job.advanceClockTo(1_000_229);
        assertThat(job.watermark()).isEqualTo(MIN);
        job.advanceClockTo(1_000_230);
        assertThat(job.watermark()).isEqualTo(4);
    }

    @Test
    void ticksResumeWhenATimerFeedsAGeneratorDuringAJump() {
        job.watermarksOnTicksOnly();
        DataStream<Event> reminders =
                keyed().process(remindsAtEventTime())
                        .map(time -> event("a", Long.parseLong(time)))
                        .assignTimestampsAndWatermarks(Event.ascending());
        Scripted tellsTheClock =
                new Scripted(
                        call -> call.timers().registerEventTimeTimer(0),
                        call -> call.emit(call.timers().currentProcessingTime()));
        TestOutput<String> out = job.output(reminders.keyBy(Event::key).process(tellsTheClock));
        push(10_050);

        job.advanceClockTo(IN_2024);

        assertThat(out.values()).containsExactly("10200");
    }

    @Test
    void clockStopsAtATimerThatFails() {
        job.output(
                keyed().process(
                                new Scripted(
                                        call ->
                                                call.timers()
                                                        .registerProcessingTimeTimer(call.time()),
                                        call -> {
                                            throw new IOException("late lunch");
                                        })));
        push(1_234);

        assertThatThrownBy(() -> job.advanceClock(ofDays(1)))
                .isInstanceOf(JobFailedException.class)
                .hasRootCauseMessage("late lunch");
        assertThat(job.clock()).isEqualTo(1_234);
    }

    @Test
    void clockOnlyMovesForward() {
        job.startClockAt(100).output(events().stream());

        assertThatThrownBy(() -> job.advanceClockTo(99)).hasMessageContaining("shows 100");
        assertThatThrownBy(() -> job.advanceClockTo(MAX)).hasMessageContaining("2262");
        assertThatThrownBy(() -> job.advanceClock(ofMillis(-1))).hasMessageContaining("forward");
        assertThat(job.clock()).isEqualTo(100);
    }
}
