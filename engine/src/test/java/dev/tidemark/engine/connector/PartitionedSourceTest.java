package dev.tidemark.engine.connector;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.Combinable;
import dev.tidemark.internal.PartitionedFunction;
import dev.tidemark.internal.copy.Shareable;
import dev.tidemark.source.ParallelSourceFunction;
import dev.tidemark.source.Source;
import dev.tidemark.stream.DataStreamSource;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.stream.TimeCharacteristic;
import dev.tidemark.time.Backlog;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine promises to the author of a source. */
class PartitionedSourceTest {
    private static final WatermarkStrategy<String> ASCENDING =
            WatermarkStrategy.forMonotonousTimestamps();
    private static final WatermarkStrategy<String> IMPATIENT =
            ASCENDING.withIdleness(ofSeconds(5)).withQuietAdvance(ofSeconds(2));

    private final Logs logs = new Logs();

    @Test
    void partitionGoesToTheReaderThatItPrefers() throws Exception {
        logs.add("P0").preferred = OptionalInt.of(2);
        logs.add("P1");
        logs.add("P2").preferred = OptionalInt.of(0);
        StreamExecutionEnvironment env = ClockedJob.environment(3);
        Seen.in(env.fromSource(logs, ASCENDING, "logs"));

        ClockedJob.run(env);

        assertThat(logs.readers).isEqualTo(Map.of("P0", 2, "P1", 1, "P2", 0));
    }

    @Test
    void preferenceForAReaderThatDoesNotExistIsRefused() {
        logs.add("P0").preferred = OptionalInt.of(3);
        StreamExecutionEnvironment env = ClockedJob.environment(3);
        Seen.in(env.fromSource(logs, ASCENDING, "logs"));

        assertThatThrownBy(() -> ClockedJob.run(env)).hasMessageContaining("'P0' prefers reader 3");
    }

    @Test
    void partitionThatIsNotCompleteIsOpenedLongBeforeItsTurn() throws Exception {
        logs.add("P0");
        Logs.Log second = logs.add("P1", 1_000);
        StreamExecutionEnvironment env = ClockedJob.environment(1).setRepeatable(true);
        Seen.in(env.fromSource(logs, ASCENDING, "logs"));

        ClockedJob.run(env);

        assertThat(logs.opened).containsExactly("P0 at 0", "P1 at 0");
        assertThat(second.reads).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void sideOutputOfASourceGetsItsRecordsAndItsWatermarks(int parallelism) throws Exception {
        logs.add("P0", 1_000, -7, 2_000);
        StreamExecutionEnvironment env = ClockedJob.environment(parallelism);
        DataStreamSource<String> source = env.fromSource(logs, ASCENDING, "logs");
        Seen<String> good = Seen.in(source);
        Seen<Long> bad = Seen.in(source.getSideOutput(Logs.BAD));

        ClockedJob.run(env).advance(200);

        assertThat(good.records).containsExactly("P0@1000", "P0@2000");
        assertThat(bad.records).containsExactly(-7L);
        assertThat(bad.watermark).isEqualTo(1_999);
        assertThat(logs.asideWasRead).containsExactly(true);
    }

    @Test
    void sourceLearnsThatNobodyReadsItsSideOutput() throws Exception {
        logs.add("P0", -7);
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        Seen.in(env.fromSource(logs, ASCENDING, "logs"));

        ClockedJob.run(env);

        assertThat(logs.asideWasRead).containsExactly(false);
    }

    @Test
    void s13OldEvidenceOfBeingReadUpDoesNotMakeAPartitionSilent() throws Exception {
        logs.add("P0", 1_000, 21_000);
        logs.add("P1", 2_000).backlog = Backlog.noneAsOf(ofSeconds(1).toNanos());
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        Seen<String> seen = Seen.in(env.fromSource(logs, IMPATIENT, "logs"));
        ClockedJob job = ClockedJob.run(env);

        job.advance(1_000);
        job.stall(30_000);
        job.advance(30_000);

        assertThat(seen.watermark).isEqualTo(1_999);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void s13TimeInWhichTheSinkWasBlockedIsNotSilence(boolean inAssigner) throws Exception {
        logs.add("P0", 1_000, 21_000);
        logs.add("P1", 2_000);
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        DataStreamSource<String> source =
                env.fromSource(logs, inAssigner ? ASCENDING : IMPATIENT, "logs");
        Seen<String> seen =
                Seen.in(inAssigner ? source.assignTimestampsAndWatermarks(IMPATIENT) : source);
        ClockedJob job = ClockedJob.run(env);
        job.advance(1_000);

        logs.add("P1", 3_000);
        job.stall(30_000);
        job.advance(1_000);

        assertThat(seen.watermark).isEqualTo(inAssigner ? 20_999 : 2_999);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void repeatableQuietAdvanceGetsPastALongBacklogBehindASilentPartition(int parallelism)
            throws Exception {
        logs.add("P0", 1_000);
        logs.add("P1", LongStream.range(2_000, 102_000).toArray());
        StreamExecutionEnvironment env = ClockedJob.environment(parallelism);
        env.setRepeatable(true);
        Seen<Long> seen =
                Seen.in(
                        env.fromSource(logs, ASCENDING.withQuietAdvance(ofSeconds(2)), "logs")
                                .keyBy(record -> "all")
                                .window(TumblingEventTimeWindows.of(ofMillis(10_000)))
                                .aggregate(new Count()));

        ClockedJob.run(env).advance(15_000);

        assertThat(seen.watermark).isBetween(9_999L, 15_999L);
    }

    @Test
    void readerThatWasIdleFoldsBeforeTheExchangeAgainOnceItIsWaitedFor() throws Exception {
        logs.add("P0", 1_000);
        StreamExecutionEnvironment env = ClockedJob.environment(2);
        Count count = new Count();
        Seen<Long> seen =
                Seen.in(
                        env.fromSource(logs, ASCENDING.withIdleness(ofSeconds(1)), "logs")
                                .keyBy(record -> "all")
                                .window(TumblingEventTimeWindows.of(ofMillis(10_000)))
                                .aggregate(count));
        ClockedJob job = ClockedJob.run(env);
        job.advance(2_000);
        logs.add("P0", 12_000);
        job.advance(400);
        int mergesBefore = count.merges;

        logs.add("P0", 13_000, 14_000, 25_000);
        job.advance(400);

        assertThat(seen.records).containsExactly(1L, 3L);
        assertThat(count.merges).isGreaterThan(mergesBefore);
    }

    @ParameterizedTest
    @CsvSource({"EventTime, 49999", "IngestionTime, 1200", "ProcessingTime, -9223372036854775808"})
    void sourceThatStandsForAFunctionObeysTheCharacteristicAndIsNotAligned(
            TimeCharacteristic characteristic, long watermark) throws Exception {
        logs.add("P0", 50_000);
        logs.add("P1", 90_000, 91_000);
        StreamExecutionEnvironment env = ClockedJob.environment(1).enableCheckpointing(1_300);
        env.setStreamTimeCharacteristic(characteristic);
        env.getConfig().setAutoWatermarkInterval(400);
        Seen<String> seen = Seen.in(env.addSource(new Older(logs)).uid("logs"));
        ClockedJob job = ClockedJob.run(env);
        job.advance(1_300);
        assertThat(seen.records).hasSize(3);
        assertThat(seen.watermark).isEqualTo(watermark);

        Seen<String> restored = new Seen<>();
        env.addSource(new Older(logs)).uid("logs").addSink(restored).uid("new sink");
        ClockedJob.run(env, job.lastCheckpoint());
        assertThat(restored.watermark).isEqualTo(watermark);
    }

    private record Older(Logs logs)
            implements ParallelSourceFunction<String>, PartitionedFunction<String> {
        @Override
        public Source<String, ?, ?> asSource() {
            return logs;
        }

        @Override
        public WatermarkStrategy<String> watermarkStrategy() {
            return ASCENDING.withWatermarkAlignment("ignored", ofSeconds(1));
        }

        @Override
        public void run(SourceContext<String> context) {
            throw new AssertionError("The function is not to be run.");
        }

        @Override
        public void cancel() {}
    }

    private static final class Count
            implements AggregateFunction<String, Long, Long>, Combinable, Shareable {
        private int merges;

        @Override
        public Long createAccumulator() {
            return 0L;
        }

        @Override
        public Long add(String record, Long count) {
            return count + 1;
        }

        @Override
        public Long getResult(Long count) {
            return count;
        }

        @Override
        public Long merge(Long first, Long second) {
            merges++;
            return first + second;
        }
    }
}
