package dev.tidemark.testkit.rule;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.async.AsyncFunction;
import dev.tidemark.async.AsyncRetryStrategies;
import dev.tidemark.async.AsyncRetryStrategy;
import dev.tidemark.async.ResultFuture;
import dev.tidemark.async.RetryPredicates;
import dev.tidemark.stream.AsyncDataStream;
import dev.tidemark.stream.DataStream;
import dev.tidemark.testkit.JobFailedException;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.Timestamped;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.JobTest;
import dev.tidemark.testkit.fixture.NotRestarted;
import dev.tidemark.testkit.fixture.Timeline;
import dev.tidemark.time.WatermarkStrategy;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NotRestarted("A checkpoint waits for the calls that these tests leave unanswered.")
class AsyncTest extends JobTest {

    private static final Map<Long, ResultFuture<String>> PENDING = new ConcurrentHashMap<>();
    private static final List<Long> CALLS = new CopyOnWriteArrayList<>();

    /** Leaves each call for the test to answer. */
    private static class Service implements AsyncFunction<Event, String> {
        @Override
        public void asyncInvoke(Event event, ResultFuture<String> result) {
            CALLS.add(event.time());
            PENDING.put(event.time(), result);
        }
    }

    private static final class WithFallback extends Service {
        @Override
        public void timeout(Event event, ResultFuture<String> result) {
            result.complete(List.of("fallback " + event.time()));
        }
    }

    @BeforeEach
    void forgetCalls() {
        PENDING.clear();
        CALLS.clear();
    }

    private static void answer(long... times) {
        for (long time : times) {
            PENDING.get(time).complete(List.of("r" + time));
        }
    }

    private DataStream<String> calls(boolean ordered, Service service, int capacity) {
        return ordered
                ? AsyncDataStream.orderedWait(
                        events().stream(), service, 1, TimeUnit.SECONDS, capacity)
                : AsyncDataStream.unorderedWait(
                        events().stream(), service, 1, TimeUnit.SECONDS, capacity);
    }

    /** Up to two retries, 100 ms apart, after an exception or an empty result. */
    @SuppressWarnings("unchecked") // The predicates are raw, as Flink's are.
    private TestOutput<String> retrying(long timeoutMillis) {
        AsyncRetryStrategy<String> strategy =
                new AsyncRetryStrategies.FixedDelayRetryStrategyBuilder<String>(2, 100)
                        .ifResult(RetryPredicates.EMPTY_RESULT_PREDICATE)
                        .ifException(RetryPredicates.HAS_EXCEPTION_PREDICATE)
                        .build();
        return job.output(
                AsyncDataStream.orderedWaitWithRetry(
                        events().stream(),
                        new WithFallback(),
                        timeoutMillis,
                        TimeUnit.MILLISECONDS,
                        strategy));
    }

    @Test
    void orderedResultsKeepTheOrderAndTimestampsOfTheirRecords() {
        TestOutput<String> out = job.output(calls(true, new Service(), 10));
        push(1, 2, 3);

        answer(3);
        PENDING.get(2L).complete(List.of());
        assertThat(out.values()).isEmpty();
        PENDING.get(1L).complete(List.of("x", "y"));

        assertThat(out.timestamped())
                .map(Timestamped::toString)
                .containsExactly("x@1", "y@1", "r3@3");
    }

    @Test
    void unorderedResultsLeaveAsTheyComplete() {
        TestOutput<String> out = job.output(calls(false, new Service(), 10));
        push(1, 2, 3);

        answer(3, 1);

        assertThat(out.values()).containsExactly("r3", "r1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noResultCrossesAWatermark(boolean ordered) {
        TestOutput<String> out =
                job.output(calls(ordered, new Service(), 10).process(new Timeline<String>()));
        push(1);
        watermark(5);
        push(7);

        answer(7);
        assertThat(out.values()).isEmpty();
        assertThat(out.watermark()).isEqualTo(MIN);
        answer(1);
        assertThat(out.values()).containsExactly("r1 first", "r7 after 5");
    }

    @Test
    void watermarkSetByHandDoesNotOvertakeACallOnItsWayToAnAssigner() {
        TestOutput<String> out =
                job.output(
                        calls(true, new Service(), 10)
                                .assignTimestampsAndWatermarks(WatermarkStrategy.noWatermarks())
                                .process(new Timeline<String>()));
        push(1);
        watermark(5);

        answer(1);

        assertThat(out.values()).containsExactly("r1 first");
        assertThat(out.watermark()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noMoreCallsAreInFlightThanTheCapacity(boolean ordered) {
        TestOutput<String> out = job.output(calls(ordered, new Service(), 2));

        push(1, 2, 3, 4, 5);
        assertThat(CALLS).containsExactly(1L, 2L);
        answer(1);

        assertThat(out.values()).containsExactly("r1");
        assertThat(CALLS).containsExactly(1L, 2L, 3L);
    }

    @Test
    void timeoutFailsTheJobByDefault() {
        job.output(calls(true, new Service(), 10));
        push(1);

        job.advanceClockTo(999);

        assertThatThrownBy(() -> job.advanceClockTo(1_000))
                .hasCauseInstanceOf(TimeoutException.class);
    }

    @Test
    void timeoutRunsFromTheStartOfTheCallAndALaterAnswerIsIgnored() {
        TestOutput<String> out = job.output(calls(true, new WithFallback(), 1));
        push(1, 2);

        job.advanceClockTo(1_999);
        answer(1);
        assertThat(out.take()).containsExactly("fallback 1");
        job.advanceClockTo(2_000);
        assertThat(out.take()).containsExactly("fallback 2");
    }

    @Test
    void onlyTheFirstAnswerCounts() {
        TestOutput<String> out = job.output(calls(false, new Service(), 10));
        push(1);

        answer(1, 1);
        job.advanceClock(ofDays(1));

        assertThat(out.values()).containsExactly("r1");
    }

    @Test
    void failedCallFailsTheJobWithItsCause() {
        TestOutput<String> out = job.output(calls(true, new Service(), 10));
        IOException refused = new IOException("refused");
        push(1);

        PENDING.get(1L).completeExceptionally(refused);

        assertThatThrownBy(out::values)
                .isInstanceOf(JobFailedException.class)
                .cause()
                .isSameAs(refused);
    }

    @Test
    void failureThatNoCallHasReportedIsThrownByClose() {
        job.output(calls(true, new Service(), 10));
        push(1);

        PENDING.get(1L).completeExceptionally(new IOException("refused"));

        assertThatThrownBy(job::close).hasRootCauseMessage("refused");
    }

    @Test
    void callIsRetriedAfterItsDelayForAnExceptionOrAnUnwantedResult() {
        TestOutput<String> out = retrying(1_000);
        push(1);

        PENDING.get(1L).completeExceptionally(new IOException("busy"));
        job.advanceClockTo(99);
        assertThat(CALLS).hasSize(1);
        job.advanceClockTo(100);
        assertThat(CALLS).hasSize(2);
        PENDING.get(1L).complete(List.of());
        job.advanceClockTo(200);
        answer(1);

        assertThat(out.values()).containsExactly("r1");
    }

    @Test
    void failureOfTheLastAttemptFailsTheJob() {
        TestOutput<String> out = retrying(1_000);
        push(1);
        for (int retry = 0; retry < 2; retry++) {
            PENDING.get(1L).completeExceptionally(new IOException("busy"));
            job.advanceClock(ofMillis(100));
        }

        PENDING.get(1L).completeExceptionally(new IOException("still busy"));

        assertThatThrownBy(out::values).hasRootCauseMessage("still busy");
    }

    @Test
    void timeoutCoversAllAttempts() {
        TestOutput<String> out = retrying(150);
        push(1);
        PENDING.get(1L).complete(List.of());
        job.advanceClockTo(100);
        PENDING.get(1L).complete(List.of());

        job.advanceClockTo(150);
        assertThat(out.values()).containsExactly("fallback 1");
        job.advanceClockTo(999);
        assertThat(CALLS).hasSize(2);
    }

    @Test
    void endOfInputWaitsForCallsThatAnotherThreadAnswers() {
        TestOutput<String> out = job.output(calls(true, new Service(), 10));
        push(1, 2);
        job.endInput();
        assertThat(out.watermark()).isEqualTo(MIN);

        new Thread(() -> answer(2, 1)).start();
        job.awaitResult();

        assertThat(out.values()).containsExactly("r1", "r2");
        assertThat(out.watermark()).isEqualTo(MAX);
    }
}
