package dev.tidemark.engine.connector;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.config.Configuration;
import dev.tidemark.config.StateRecoveryOptions;
import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each start resumes from the last checkpoint of the one before, which is killed. */
class SourceRestoreTest {
    private static final long INTERVAL = 1_000;

    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();
    private final Logs logs = new Logs();
    private final Configuration settings = new Configuration();
    private WatermarkStrategy<String> strategy = WatermarkStrategy.forMonotonousTimestamps();
    private UnaryOperator<DataStream<String>> steps = UnaryOperator.identity();
    private boolean repeatable;
    private int starts;
    private ClockedJob job;
    private Seen<String> seen;

    @BeforeEach
    void captureWarnings() {
        System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    }

    @AfterEach
    void releaseStandardError() {
        System.setErr(standardError);
    }

    private void start(int parallelism) throws Exception {
        Checkpoint from = job == null ? null : job.lastCheckpoint();
        if (job != null) {
            job.cancel();
        }
        logs.opened.clear();
        StreamExecutionEnvironment env =
                ClockedJob.environment(parallelism).setRepeatable(repeatable);
        env.configure(settings);
        env.enableCheckpointing(INTERVAL);
        seen = new Seen<>();
        // A new sink each time, so that the watermark it sees has come from upstream.
        steps.apply(env.fromSource(logs, strategy, "logs").uid("logs"))
                .addSink(seen)
                .setParallelism(1)
                .uid("sink " + starts++);
        job = ClockedJob.run(env, from);
    }

    private void runToCheckpoint(int parallelism) throws Exception {
        start(parallelism);
        job.advance(INTERVAL);
    }

    private List<String> warningsOf(String text) {
        return warnings.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains(text))
                .toList();
    }

    private static DataStream<String> windows(DataStream<String> records) {
        return records.keyBy(record -> "all")
                .window(TumblingEventTimeWindows.of(ofSeconds(10)))
                .reduce((earlier, later) -> earlier + " " + later)
                .uid("windows");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "1, 3", "3, 1"})
    void s22EveryPartitionsOwnWatermarkSurvives(int before, int after) throws Exception {
        steps = SourceRestoreTest::windows;
        logs.add("P0", 1_000, 25_000);
        logs.add("P1", 2_000);
        runToCheckpoint(before);

        start(after);
        assertThat(seen.watermark).isEqualTo(1_999);
        logs.add("P1", 26_000);
        job.advance(200);

        assertThat(seen.watermark).isEqualTo(24_999);
        assertThat(seen.records)
                .singleElement()
                .asString()
                .hasSize(15)
                .contains("P0@1000", "P1@2000");
    }

    @Test
    void watermarkOfAUsersGeneratorIsBackBeforeAnyRecord() throws Exception {
        strategy = WatermarkStrategy.forGenerator(context -> new AfterEveryRecord());
        logs.add("P0", 25_000);
        logs.add("P1", 2_000);
        runToCheckpoint(1);

        logs.add("P1", 1_500, 30_000);
        start(2);

        assertThat(seen.behindTheWatermark).containsExactly("P1@1500");
        assertThat(seen.watermark).isEqualTo(24_999);
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "false, 2", "true, 1"})
    void generatorKeepsWhatItHasLearned(boolean inAssigner, int after) throws Exception {
        WatermarkStrategy<String> guarded = strategy.withMaxJump(ofSeconds(60));
        strategy = inAssigner ? WatermarkStrategy.noWatermarks() : guarded;
        if (inAssigner) {
            steps = records -> records.assignTimestampsAndWatermarks(guarded).uid("assigner");
        }
        logs.add("P0", 1_000, 2_000);
        runToCheckpoint(1);

        // A fresh guard would wait for a second record.
        logs.add("P0", 3_000);
        runToCheckpoint(after);

        assertThat(seen.watermark).isEqualTo(2_999);
    }

    @Test
    void rescaledAssignerGoesOnFromTheSubtaskThatWasFurthestBehind() throws Exception {
        WatermarkStrategy<String> ascending = strategy;
        strategy = WatermarkStrategy.noWatermarks();
        steps = records -> records.assignTimestampsAndWatermarks(ascending).uid("assigner");
        logs.add("P0", 50_000);
        logs.add("P1", 2_000);
        runToCheckpoint(2);

        runToCheckpoint(1);

        assertThat(seen.watermark).isEqualTo(1_999);
    }

    @Test
    void quietAdvanceGoesOnFromWhereItHadGot() throws Exception {
        strategy = strategy.withQuietAdvance(ofMillis(500));
        logs.add("P0", 1_000);
        start(1);
        job.advance(20 * INTERVAL);

        start(1);
        long restored = seen.watermark;
        job.advance(3_000);

        assertThat(restored).isBetween(20_899L, 20_999L);
        assertThat(seen.watermark).isEqualTo(restored + 3_000);
    }

    @Test
    void partitionsReturnToTheirReadersHoweverTheyAreListedAndNewOnesStartAtTheBeginning()
            throws Exception {
        logs.add("P0", 1_000);
        logs.add("P1", 1_000, 2_000);
        runToCheckpoint(2);
        logs.add("P2", 5_000);
        logs.logs.put("P0", logs.logs.remove("P0"));

        start(2);

        assertThat(logs.readers).isEqualTo(Map.of("P0", 0, "P1", 1, "P2", 0));
        assertThat(logs.opened).containsExactlyInAnyOrder("P0 at 1", "P1 at 2", "P2 at 0");
        assertThat(seen.records).containsExactly("P2@5000");
    }

    @Test
    void finishedPartitionsAndTheFirstParallelismAreRememberedThroughEveryRestart()
            throws Exception {
        logs.add("P0", 1_000);
        logs.add("P1", 1_000).closed = true;
        runToCheckpoint(3);

        runToCheckpoint(1);
        runToCheckpoint(2);

        assertThat(logs.opened).containsExactly("P0 at 1");
        assertThat(logs.listings).containsExactly("first for 3", "again for 3", "again for 3");
    }

    @Test
    void newPartitionIsNotGivenToAReaderThatHasEnded() throws Exception {
        logs.ends = true;
        Logs.Log endless = logs.add("P0", 1_000);
        endless.stuck = true;
        runToCheckpoint(2);

        logs.add("P1", 5_000);
        start(2);

        assertThat(logs.readers).containsEntry("P1", 0);
        assertThat(seen.records).containsExactly("P1@5000");
    }

    @Test
    void unfinishedPartitionThatIsGoneIsRefusedByName() throws Exception {
        logs.add("P0", 1_000);
        logs.add("P1", 1_000).closed = true;
        logs.add("P2", 1_000);
        runToCheckpoint(1);
        logs.logs.keySet().removeAll(List.of("P1", "P2"));

        assertThatThrownBy(() -> start(1)).hasMessageContaining("no longer lists 'P2', which");
    }

    @Test
    void unfinishedPartitionThatIsGoneIsGivenUpIfTheJobAllowsIt() throws Exception {
        logs.add("P0", 9_000);
        logs.add("P1", 1_000);
        runToCheckpoint(1);
        logs.logs.remove("P1");
        settings.set(StateRecoveryOptions.SAVEPOINT_IGNORE_UNCLAIMED_STATE, true);

        start(1);

        assertThat(seen.watermark).isEqualTo(8_999);
        assertThat(warningsOf("'P1'")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void finishedJobTakesNoNewPartitionAndSaysSo(int after) throws Exception {
        logs.ends = true;
        logs.add("P0", 1_000);
        start(1);
        assertThat(logs.committed).isEqualTo(Map.of("P0", "1"));

        logs.add("P1", 2_000);
        start(after);

        assertThat(job.hasEnded()).isTrue();
        assertThat(logs.opened).isEmpty();
        assertThat(warningsOf("'P1'")).hasSize(1);
    }

    @Test
    void drainingEndsTimeAndNothingIsReadAfterIt() throws Exception {
        steps = SourceRestoreTest::windows;
        logs.add("P0", 1_000, 2_000);
        start(2);

        job.drain();
        assertThat(seen.records).containsExactly("P0@1000 P0@2000");
        assertThat(logs.committed).isEqualTo(Map.of("P0", "2"));

        logs.add("P0", 3_000);
        start(2);
        assertThat(job.hasEnded()).isTrue();
        assertThat(logs.opened).isEmpty();
    }

    @Test
    void sourceIsToldThePositionsOfTheCheckpointAndNotThePresentOnes() throws Exception {
        logs.add("P0", 1_000);
        runToCheckpoint(1);

        logs.add("P0", 2_000);
        job.advance(INTERVAL / 2);
        assertThat(logs.committed).isEqualTo(Map.of("P0", "1"));
        job.advance(INTERVAL);
        assertThat(logs.committed).isEqualTo(Map.of("P0", "2"));
    }

    @Test
    void partitionWithoutAPositionGetsOneWarningAndIsOpenedAgain() throws Exception {
        logs.replayable = false;
        logs.add("P0", 1_000);
        start(1);
        job.advance(5 * INTERVAL);

        start(1);

        assertThat(warningsOf("cannot be replayed")).singleElement().asString().contains("'P0'");
        assertThat(logs.opened).containsExactly("P0 at 0");
    }

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    /** Equal timestamps are common here, so the order often hangs on the partition alone. */
    @ParameterizedTest
    @MethodSource("seeds")
    void repeatableOrderSurvivesPartitionsChangingHandsWhileTheirRecordsWait(int seed)
            throws Exception {
        Random random = new Random(seed);
        repeatable = true;
        steps = SourceRestoreTest::windows;
        List<String> results = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            for (int index = 0; index < 5; index++) {
                Logs.Log log = logs.add("P" + index);
                for (int left = random.nextInt(8); left > 0; left--) {
                    log.times.add(log.times.size() / 3 * 4_000L + random.nextInt(2));
                }
            }
            logs.ends = round == 3;
            runToCheckpoint(1 + random.nextInt(5));
            results.addAll(seen.records);
        }

        StreamExecutionEnvironment env = ClockedJob.environment(1).setRepeatable(true);
        Seen<String> undisturbed = Seen.in(windows(env.fromSource(logs, strategy, "logs")));
        ClockedJob.run(env);
        assertThat(results).isNotEmpty().isEqualTo(undisturbed.records);
    }
}
