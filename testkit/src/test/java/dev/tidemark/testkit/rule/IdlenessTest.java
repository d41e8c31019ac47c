package dev.tidemark.testkit.rule;

import static dev.tidemark.testkit.fixture.Event.event;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.time.WatermarkStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An input with a timeout of a second, united with one whose watermark is 500. */
class IdlenessTest extends JobTest {

    private void start(boolean inAssigner) {
        WatermarkStrategy<Event> strategy = Event.ascending().withIdleness(ofSeconds(1));
        DataStream<Event> stream =
                inAssigner
                        ? events().stream().assignTimestampsAndWatermarks(strategy)
                        : events().stream(strategy);
        TestInput<Event> other = job.watermarksOnTicksOnly().input("other");
        job.output(stream.union(other.stream()));
        other.advanceWatermarkTo(500);
    }

    private void assertIdleFrom(long clock) {
        job.advanceClockTo(clock - 1);
        assertThat(job.watermark()).isLessThan(500);
        job.advanceClockTo(clock);
        assertThat(job.watermark()).isEqualTo(500);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @NotRestarted("Idleness is not saved.")
    void inputThatNeverHadARecordIsIdleOnTheFirstTickStrictlyPastTheTimeout(boolean inAssigner) {
        start(inAssigner);

        assertIdleFrom(200 + 1_000 + 200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @NotRestarted("Idleness is not saved.")
    void recordRestartsTheTimeoutFromTheFirstQuietTick(boolean inAssigner) {
        start(inAssigner);
        job.advanceClockTo(1_100);

        push(7);

        assertIdleFrom(1_400 + 1_000 + 200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inputIsCountedAgainAfterARecord(boolean inAssigner) {
        start(inAssigner);
        job.advanceClockTo(10_000);

        push(600);
        job.advanceClockTo(10_200);
        job.input("other").advanceWatermarkTo(900);

        assertThat(job.watermark()).isEqualTo(599);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutTicksNothingGoesIdle(boolean inAssigner) {
        job.environment().getConfig().setAutoWatermarkInterval(0);
        start(inAssigner);

        job.advanceClock(ofDays(1));

        assertThat(job.watermark()).isEqualTo(MIN);
    }

    @Test
    void idlenessAloneNeverMovesTimePastTheHighestWatermark() {
        TestInput<Event> input = job.input("events", "p0", "p1");
        job.output(input.stream(Event.ascending().withIdleness(ofSeconds(1))));
        input.partition("p0").push(event("a", 8));

        job.advanceClock(ofDays(1));

        assertThat(job.watermark()).isEqualTo(7);
    }
}
