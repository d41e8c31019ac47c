package dev.tidemark.engine.connector;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.function.CoMapFunction;
import dev.tidemark.internal.copy.Shareable;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The clock stands still in most of these, so nothing that they show depends on a tick. */
@Timeout(120)
class AlignmentTest {
    private final Logs logs = Logs.thatEnd();

    private static WatermarkStrategy<String> aligned(long drift) {
        return WatermarkStrategy.<String>forMonotonousTimestamps()
                .withWatermarkAlignment("all", ofMillis(drift));
    }

    private static long[] times(long first, long step, int count) {
        return LongStream.range(0, count).map(index -> first + index * step).toArray();
    }

    /** Notes how far any partition was ahead of the least unfinished one when it was read. */
    private static final class Lead {
        private final Map<Logs.Log, Long> watermarks = new HashMap<>();
        private long largest;

        Lead(Logs... sources) {
            for (Logs source : sources) {
                source.logs.values().forEach(log -> watermarks.put(log, Long.MIN_VALUE));
                source.beforeRecord = this::note;
            }
        }

        private synchronized void note(Logs.Log log, long time) {
            long least = Collections.min(watermarks.values());
            long own = watermarks.get(log);
            if (own > least) {
                largest = Math.max(largest, least == Long.MIN_VALUE ? Long.MAX_VALUE : own - least);
            }
            watermarks.put(log, time - 1);
            if (time == log.times.get(log.times.size() - 1)) {
                watermarks.remove(log);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void s15BackfillPausesAPartitionAsSoonAsItIsTooFarAhead(int parallelism) throws Exception {
        logs.add("P0", times(0, 1_000, 100));
        Logs.Log slow = logs.add("P1", 0);
        logs.ends = false;
        StreamExecutionEnvironment env = ClockedJob.environment(parallelism);
        Seen<String> seen = Seen.in(env.fromSource(logs, aligned(5_000), "logs"));

        ClockedJob job = ClockedJob.run(env);
        assertThat(seen.records).hasSize(8).contains("P0@6000");

        int reads = logs.logs.get("P0").reads;
        job.advance(10_000);
        assertThat(logs.logs.get("P0").reads).isEqualTo(reads);

        slow.times.add(1_000L);
        job.advance(100);
        assertThat(seen.records).hasSize(10).contains("P0@7000");
    }

    @ParameterizedTest
    @CsvSource({"true, 2, 8", "false, 20, 200"})
    void s15BackfillKeepsOnlyAFewWindowsOpen(boolean align, int least, int most) throws Exception {
        logs.add("P0", times(0, 1_000, 100));
        logs.add("P1", times(0, 1_000, 100));
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        WatermarkStrategy<String> strategy =
                WatermarkStrategy.forGenerator(context -> new AfterEveryRecord());
        DataStream<String> records =
                env.fromSource(
                        logs,
                        align ? strategy.withWatermarkAlignment("all", ofMillis(5_000)) : strategy,
                        "logs");
        OpenWindows open = new OpenWindows();
        records.addSink(open);
        Seen<String> results =
                Seen.in(
                        records.keyBy(record -> record.substring(0, 2))
                                .window(TumblingEventTimeWindows.of(ofMillis(1_000)))
                                .reduce(String::concat));

        ClockedJob.run(env);

        assertThat(results.records).hasSize(200).allMatch(result -> result.matches("P.@\\d+"));
        assertThat(open.most).isBetween(least, most);
    }

    @Test
    void watermarksFollowABackfillWithoutWaitingForTicks() throws Exception {
        logs.add("P0", times(0, 1_000, 100));
        logs.add("P1", times(0, 1_000, 100));
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        OpenWindows open = new OpenWindows();
        env.fromSource(logs, aligned(5_000), "logs").addSink(open);

        ClockedJob.run(env);

        assertThat(open.most).isBetween(2, 20);
    }

    @Test
    void alignmentAloneMakesNoRecordLate() throws Exception {
        logs.add("P0", 1_000, 50_000, 2_000);
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        Seen<String> seen = Seen.in(env.fromSource(logs, aligned(5_000), "logs"));

        ClockedJob.run(env);

        assertThat(seen.records).hasSize(3);
        assertThat(seen.behindTheWatermark).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "1, true", "3, true"})
    void partitionsThatAreHoursApartAreReadOneAfterTheOther(int parallelism, boolean files)
            throws Exception {
        logs.complete = files;
        for (int hour = 499; hour >= 0; hour--) {
            logs.add("P" + hour, times(hour * 3_600_000L, 1_000, 4));
        }
        Lead lead = new Lead(logs);
        StreamExecutionEnvironment env = ClockedJob.environment(parallelism);
        Seen<String> seen = Seen.in(env.fromSource(logs, aligned(1_500), "logs"));

        assertThat(ClockedJob.run(env).hasEnded()).isTrue();

        assertThat(seen.records).hasSize(2_000).doesNotHaveDuplicates();
        assertThat(lead.largest).isZero();
        assertThat(logs.mostOpen).hasValueLessThanOrEqualTo(files ? 64 * parallelism : 500);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "1, false", "2, true", "2, false"})
    void filesThatWaitForAPlaceCannotDeadlockThoseThatHaveOne(int parallelism, boolean replayable)
            throws Exception {
        logs.complete = true;
        logs.replayable = replayable;
        for (int file = 0; file < 300; file++) {
            logs.add("P" + file, times(300 - file, 1_000, 10));
        }
        StreamExecutionEnvironment env = ClockedJob.environment(parallelism);
        Seen<String> seen = Seen.in(env.fromSource(logs, aligned(1_500), "logs"));

        assertThat(ClockedJob.run(env).hasEnded()).isTrue();

        assertThat(seen.records).hasSize(3_000).doesNotHaveDuplicates();
        assertThat(seen.behindTheWatermark).isEmpty();
        assertThat(logs.mostOpen).hasValueLessThanOrEqualTo(64 * parallelism);
        assertThat(logs.opened).hasSizeLessThanOrEqualTo(600);
    }

    @Test
    void silentPartitionsAreNotAllAskedAgainAtEveryPause() throws Exception {
        logs.ends = false;
        logs.add("P0", times(0, 10, 2_000));
        logs.add("P1", times(5, 10, 2_000));
        Logs.Log silent = logs.add("empty");
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        Seen<String> seen = Seen.in(env.fromSource(logs, aligned(0), "logs"));

        ClockedJob.run(env);

        assertThat(seen.records).hasSize(4_000);
        assertThat(silent.reads).isLessThan(40);
    }

    @Test
    void sourceThatMakesNoWatermarksDoesNotHoldItsGroup() throws Exception {
        logs.add("P0", times(0, 1_000, 10));
        Logs untimed = Logs.thatEnd();
        untimed.add("busy", times(0, 1, 20_000));
        StreamExecutionEnvironment env = ClockedJob.environment(1);
        WatermarkStrategy<String> none =
                WatermarkStrategy.<String>noWatermarks().withWatermarkAlignment("all", ofMillis(0));
        Seen<String> seen =
                Seen.in(
                        env.fromSource(logs, aligned(0), "logs")
                                .union(env.fromSource(untimed, none, "untimed")));

        ClockedJob.run(env);

        assertThat(seen.records.indexOf("P0@9000")).isBetween(0, 10_000);
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingOvershootsOnRealThreads(int seed) throws Exception {
        Random random = new Random(seed);
        long drift = random.nextInt(3) * 200L;
        Logs files = Logs.thatEnd();
        files.complete = true;
        int total = 0;
        for (int index = 0; index < 9; index++) {
            int count = 1 + random.nextInt(400);
            (index % 3 == 0 ? files : logs)
                    .add("P" + index, times(random.nextInt(3_000), 1 + random.nextInt(30), count));
            total += count;
        }
        Lead lead = new Lead(logs, files);
        StreamExecutionEnvironment env =
                ClockedJob.environment(1 + seed % 4).setRepeatable(seed % 3 == 0);
        Seen<String> seen =
                Seen.in(
                        env.fromSource(logs, aligned(drift), "logs")
                                .union(env.fromSource(files, aligned(drift), "files")));

        env.execute();

        assertThat(seen.records).hasSize(total);
        assertThat(seen.behindTheWatermark).isEmpty();
        assertThat(lead.largest).isLessThanOrEqualTo(drift);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fullChannelIntoATwoInputOperatorCannotDeadlockTheGroup(boolean repeatable)
            throws Exception {
        logs.add("P0", times(0, 1, 40_000));
        Logs other = Logs.thatEnd();
        other.add("P1", times(0, 1, 40_000));
        StreamExecutionEnvironment env = ClockedJob.environment(1).setRepeatable(repeatable);
        // To the operator this input is always ahead, so in repeatable mode it is left unread.
        DataStream<String> ahead =
                env.fromSource(other, aligned(100), "other")
                        .assignTimestampsAndWatermarks(
                                WatermarkStrategy.<String>forMonotonousTimestamps()
                                        .withTimestampAssigner((record, time) -> time + 1_000_000));
        Seen<String> seen =
                Seen.in(
                        env.fromSource(logs, aligned(100), "logs")
                                .connect(ahead)
                                .map(new Either()));

        assertThat(ClockedJob.run(env).hasEnded()).isTrue();

        assertThat(seen.records).hasSize(80_000);
    }

    private static final class Either implements CoMapFunction<String, String, String> {
        @Override
        public String map1(String record) {
            return record;
        }

        @Override
        public String map2(String record) {
            return record;
        }
    }

    /** Counts between records, where each has a window of a second to itself. */
    private static final class OpenWindows implements SinkFunction<String>, Shareable {
        private final List<Long> lastMillis = new ArrayList<>();
        private int most;

        @Override
        public void invoke(String record, Context context) {
            most = Math.max(most, lastMillis.size());
            lastMillis.add(context.timestamp() + 999);
        }

        @Override
        public void writeWatermark(Watermark watermark) {
            lastMillis.removeIf(last -> last <= watermark.getTimestamp());
        }
    }
}
