package dev.tidemark.engine.connector;

import static dev.tidemark.engine.connector.ClockedJob.environment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.internal.copy.Shareable;
import dev.tidemark.source.DataGeneratorSource;
import dev.tidemark.source.GeneratorFunction;
import dev.tidemark.source.NumberSequenceSource;
import dev.tidemark.source.RateLimiter;
import dev.tidemark.source.RateLimiterStrategy;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.tuple.Tuple1;
import dev.tidemark.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {

    @Test
    void subtasksGenerateContiguousRangesBetweenOpenAndClose() throws Exception {
        StreamExecutionEnvironment env = environment(3);
        Labelling.CLOSED.clear();
        Seen<String> seen =
                Seen.in(read(env, new DataGeneratorSource<>(new Labelling(), 7, Types.STRING)));

        env.execute();

        assertThat(seen.records)
                .containsExactlyInAnyOrder("0:0", "0:1", "0:2", "1:3", "1:4", "2:5", "2:6");
        assertThat(Labelling.CLOSED).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void countOfZeroGivesNoRecord() throws Exception {
        StreamExecutionEnvironment env = environment(2);
        Seen<Long> seen = indexes(env, 0, RateLimiterStrategy.noOp());

        env.execute();

        assertThat(seen.records).isEmpty();
    }

    @Test
    void functionMayReuseOneObject() throws Exception {
        StreamExecutionEnvironment env = environment(1);
        Tuple1<Long> reused = Tuple1.of(0L);
        GeneratorFunction<Long, Tuple1<Long>> function =
                index -> {
                    reused.f0 = index;
                    return reused;
                };
        Seen<Tuple1<Long>> seen =
                Seen.in(
                        read(
                                env,
                                new DataGeneratorSource<>(function, 100, Types.TUPLE(Types.LONG))));

        env.execute();

        assertThat(seen.records).isEqualTo(LongStream.range(0, 100).mapToObj(Tuple1::of).toList());
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1, 10000", "4, 1, 250", "4, 3, 250", "1, 8, 1000", "200, 2, 5"})
    void recordsAreEvenlySpacedOverAllSubtasks(double rate, int parallelism, long spacing)
            throws Exception {
        StreamExecutionEnvironment env = environment(parallelism);
        Seen<Long> seen = indexes(env, 10, RateLimiterStrategy.perSecond(rate));

        ClockedJob job = ClockedJob.run(env);
        job.advance(9 * spacing);

        assertThat(seen.arrivals)
                .isEqualTo(LongStream.range(0, 10).mapToObj(n -> n * spacing).toList());
        assertThat(job.hasEnded()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"7, 70", "333, 3330", "12345, 123450"})
    void rateDoesNotDriftWhenTheSpacingIsNoWholeMillisecond(double rate, int inTenSeconds)
            throws Exception {
        StreamExecutionEnvironment env = environment(1);
        Seen<Long> seen = indexes(env, Long.MAX_VALUE, RateLimiterStrategy.perSecond(rate));

        ClockedJob.run(env).advance(10_000);

        assertThat(seen.records).hasSize(1 + inTenSeconds);
    }

    @Test
    void highRateFlowsInEveryMillisecondAndMakesUpLittleOfAStall() throws Exception {
        StreamExecutionEnvironment env = environment(1);
        Seen<Long> seen = indexes(env, Long.MAX_VALUE, RateLimiterStrategy.perSecond(1e6));
        ClockedJob job = ClockedJob.run(env);

        for (int millis = 1; millis <= 5; millis++) {
            job.advance(1);
            assertThat(seen.records).hasSize(1 + 1000 * millis);
        }
        seen.records.clear();
        job.stall(60_000);

        assertThat(seen.records).hasSize(1 + 100_000);
    }

    @Test
    void limiterOfTheUsersOwnIsAwaitedWithoutBlocking() throws Exception {
        StreamExecutionEnvironment env = environment(1);
        ByHand limiter = new ByHand();
        Seen<Long> seen = indexes(env, 5, limiter);
        ClockedJob job = ClockedJob.run(env);
        job.advance(1000);
        assertThat(seen.records).isEmpty();

        limiter.asked.get(0).complete(null);
        job.advance(0);

        assertThat(seen.records).containsExactly(0L);
        assertThat(limiter.asked).hasSize(2);
    }

    @Test
    void evenRateCanBeAskedDirectly() {
        RateLimiter limiter = RateLimiterStrategy.perSecond(0.001).createRateLimiter(1);

        assertThat(limiter.acquire()).isCompleted();
        assertThat(limiter.acquire()).isNotDone();
    }

    @Test
    void settingsThatCannotWorkAreRefusedByName() {
        assertThatThrownBy(() -> RateLimiterStrategy.perCheckpoint(5).createRateLimiter(6))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("perCheckpoint");
        assertThatIllegalArgumentException().isThrownBy(() -> RateLimiterStrategy.perSecond(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DataGeneratorSource<>(index -> index, -1, Types.LONG));
    }

    @Test
    void numberSequenceIncludesBothEnds() throws Exception {
        StreamExecutionEnvironment env = environment(2);
        NumberSequenceSource numbers = new NumberSequenceSource(-2, 2);
        Seen<Long> seen = Seen.in(env.fromSource(numbers, WatermarkStrategy.noWatermarks(), "n"));

        env.execute();

        assertThat(seen.records).containsExactlyInAnyOrder(-2L, -1L, 0L, 1L, 2L);
    }

    static Seen<Long> indexes(
            StreamExecutionEnvironment env, long count, RateLimiterStrategy rate) {
        return Seen.in(
                read(env, new DataGeneratorSource<>(index -> index, count, rate, Types.LONG)));
    }

    static <T> DataStream<T> read(StreamExecutionEnvironment env, DataGeneratorSource<T> source) {
        return env.fromSource(source, WatermarkStrategy.noWatermarks(), "generator");
    }

    private static final class Labelling implements GeneratorFunction<Long, String> {
        static final List<Integer> CLOSED = new CopyOnWriteArrayList<>();

        private int subtask = -1;

        @Override
        public void open(SourceReaderContext context) {
            subtask = context.getIndexOfSubtask();
        }

        @Override
        public String map(Long index) {
            return subtask + ":" + index;
        }

        @Override
        public void close() {
            CLOSED.add(subtask);
        }
    }

    private static final class ByHand implements RateLimiterStrategy, Shareable {
        final List<CompletableFuture<Void>> asked = new ArrayList<>();

        @Override
        public RateLimiter createRateLimiter(int parallelism) {
            return () -> {
                CompletableFuture<Void> leave = new CompletableFuture<>();
                asked.add(leave);
                return leave;
            };
        }
    }
}
