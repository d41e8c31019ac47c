package dev.tidemark.testkit.scenario;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** S02. */
class TimestampFromTheFutureTest extends JobTest {
    private static final WatermarkStrategy<Event> UNGUARDED =
            WatermarkStrategy.forBoundedOutOfOrderness(ofSeconds(1));
    private static final WatermarkStrategy<Event> GUARDED = UNGUARDED.withMaxJump(ofMinutes(1));

    private TestOutput<String> countsOf(DataStream<Event> events) {
        return job.output(
                events.keyBy(Event::key)
                        .window(TumblingEventTimeWindows.of(ofSeconds(10)))
                        .<String>apply(
                                (key, window, contents, out) -> {
                                    long count =
                                            StreamSupport.stream(contents.spliterator(), false)
                                                    .count();
                                    out.collect(key + " from " + window.getStart() + " = " + count);
                                }));
    }

    @ParameterizedTest
    @CsvSource({
        "7300000, false, true",
        "7300000, true, true",
        "95000000, false, true",
        "7300000, false, false"
    })
    void recordFromTheFutureWaitsInItsOwnWindowAndIsCounted(
            long wrong, boolean comesFirst, boolean inSource) {
        TestOutput<String> counts =
                countsOf(
                        inSource
                                ? events().stream(GUARDED)
                                : events().stream().assignTimestampsAndWatermarks(GUARDED));
        if (comesFirst) {
            push("b", wrong);
            push(91_000);
        } else {
            push(91_000);
            push("b", wrong);
        }
        push(95_000, 101_000);
        job.advanceClock(ofDays(3650));

        assertThat(job.watermark()).isEqualTo(99_999);
        assertThat(counts.take()).containsExactly("a from 90000 = 2");

        job.endInput();
        JobExecutionResult result = job.awaitResult();
        assertThat(counts.take()).containsExactly("a from 100000 = 1", "b from " + wrong + " = 1");
        assertThat(result.getLateRecords().count()).isZero();
        assertThat(result.getRecordsTooFarAhead()).isEqualTo(1);
        assertThat(result.toString()).contains("records too far ahead: 1");
    }

    @Test
    void dataThatResumesAfterAPauseIsFollowedAndNothingIsLostOrReported() {
        TestOutput<String> counts = countsOf(events().stream(GUARDED));
        push(91_000, 95_000, 7_300_000, 7_301_000, 7_302_000, 7_311_000);

        assertThat(counts.take()).containsExactly("a from 90000 = 2", "a from 7300000 = 3");
        job.endInput();
        assertThat(job.awaitResult().getRecordsTooFarAhead()).isZero();
    }

    @Test
    void recordFromTheFutureIsCountedEvenAsTheLastOfTheInput() {
        countsOf(events().stream(GUARDED));
        push(91_000, 7_300_000);
        job.endInput();

        assertThat(job.awaitResult().getRecordsTooFarAhead()).isEqualTo(1);
    }

    @Test
    void countOutlastsRescalingAndTheEndOfAPartition() {
        job.environment().enableCheckpointing(1000);
        TestInput<Event> input = job.input("two", "short", "long");
        countsOf(input.stream(GUARDED));
        for (long time : new long[] {91_000, 92_000, 7_300_000, 93_000, 7_300_000}) {
            input.partition("short").push(new Event("a", time), time);
        }
        input.partition("short").end();

        job.restartAtParallelism(3);
        job.restart();

        job.endInput();
        assertThat(job.awaitResult().getRecordsTooFarAhead()).isEqualTo(2);
    }

    @Test
    void withoutTheGuardTheRestIsLateAndCounted() {
        TestOutput<String> counts = countsOf(events().stream(UNGUARDED));
        push(91_000);
        push("b", 7_300_000);
        push(95_000, 101_000);

        assertThat(job.watermark()).isEqualTo(7_298_999);
        assertThat(counts.take()).containsExactly("a from 90000 = 1");
        job.endInput();
        assertThat(job.awaitResult().getLateRecords().count()).isEqualTo(2);
    }
}
