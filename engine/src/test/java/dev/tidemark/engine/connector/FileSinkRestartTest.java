package dev.tidemark.engine.connector;

import static dev.tidemark.engine.connector.ClockedJob.environment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.config.Configuration;
import dev.tidemark.config.MemorySize;
import dev.tidemark.file.sink.BasePathBucketAssigner;
import dev.tidemark.file.sink.DateTimeBucketAssigner;
import dev.tidemark.file.sink.DefaultRollingPolicy;
import dev.tidemark.file.sink.FileSink;
import dev.tidemark.file.sink.OnCheckpointRollingPolicy;
import dev.tidemark.file.sink.StreamingFileSink;
import dev.tidemark.function.MapFunction;
import dev.tidemark.job.SavepointFormatType;
import dev.tidemark.serialization.SimpleStringEncoder;
import dev.tidemark.source.DataGeneratorSource;
import dev.tidemark.source.RateLimiterStrategy;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.type.Types;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The source gives a number every 100 ms, and a checkpoint is taken every second. */
class FileSinkRestartTest {
    private static final int ROWS = 60;
    private static final int SEEDS = Integer.getInteger("tidemark.seeds", 2);

    // The calls that are left before one fails. Jobs run on the test's thread.
    private static int callsLeft;
    private static boolean failsOnRecords;

    @TempDir Path directory;
    private Path out;
    private Path checkpoints;

    enum Kind {
        ROLLS_ON_CHECKPOINT,
        ROLLS_BY_SIZE,
        NEVER_ROLLS,
        OLDER_SINK,
        TEXT_FILE
    }

    @BeforeEach
    void setUp() {
        out = directory.resolve("out");
        checkpoints = directory.resolve("checkpoints");
        callsLeft = Integer.MAX_VALUE;
    }

    @ParameterizedTest
    @EnumSource
    void everyRowAppearsOnceAfterFailuresAndChangesOfParallelism(Kind kind) throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 31L + kind.name().length());
            out = directory.resolve("out" + seed);
            checkpoints = directory.resolve("checkpoints" + seed);
            Map<Path, String> seen = new HashMap<>();
            boolean hasFailed = false;
            while (true) {
                failsOnRecords = random.nextBoolean();
                callsLeft = random.nextInt(failsOnRecords ? 25 : 14);
                try {
                    ClockedJob.run(job(kind, 1 + random.nextInt(3))).advance(10_000);
                    break;
                } catch (ExecutionException e) {
                    assertThat(e).hasRootCauseMessage("planted");
                    hasFailed = true;
                }
                if (kind != Kind.TEXT_FILE) {
                    assertThat(rows()).doesNotHaveDuplicates();
                    seen.putAll(visible());
                }
            }

            assertThat(hasFailed).isTrue();
            assertThat(rows()).as("seed " + seed).isEqualTo(upTo(ROWS));
            assertThat(visible()).containsAllEntriesOf(seen);
            assertThat(hidden()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void restartInTheSameProcessLeavesEveryRowOnceAndNothingHidden(Kind kind) throws Exception {
        StreamExecutionEnvironment env = job(kind, 2);
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(1, 100));
        failsOnRecords = true;
        callsLeft = 25;

        ClockedJob.run(env).advance(10_000);

        assertThat(callsLeft).isNegative();
        assertThat(rows()).isEqualTo(upTo(ROWS));
        assertThat(hidden()).isEmpty();
    }

    @Test
    void fileThatHasRolledWaitsForTheCheckpoint() throws Exception {
        ClockedJob job = ClockedJob.run(job(Kind.ROLLS_BY_SIZE, 1));

        job.advance(950);
        assertThat(rows()).isEqualTo(upTo(0));
        job.advance(100);
        assertThat(rows()).startsWith(0L, 1L, 2L, 3L);
        job.cancel();
    }

    @ParameterizedTest
    @EnumSource(names = {"NEVER_ROLLS", "TEXT_FILE"})
    void runThatDiedBeforeAnyCheckpointLeavesNothingBehind(Kind kind) throws Exception {
        StreamExecutionEnvironment first = environment(3).enableCheckpointing(1000);
        attach(kind, source(first));
        ClockedJob unsaved = ClockedJob.run(first);
        unsaved.advance(500);
        unsaved.cancel();
        assertThat(hidden()).isNotEmpty();

        ClockedJob.run(job(kind, 1)).advance(10_000);

        assertThat(rows()).isEqualTo(upTo(ROWS));
        assertThat(hidden()).isEmpty();
    }

    @Test
    void hiddenFilesOfOtherJobsAreLeftAlone() throws Exception {
        runFor(1500, Kind.NEVER_ROLLS);
        Path ofStoppedJob = checkpoints;
        checkpoints = directory.resolve("of-running-job");
        ClockedJob running = ClockedJob.run(job(Kind.NEVER_ROLLS, 2));
        running.advance(500);
        Files.writeString(out.resolve(".part-0-0.inprogress.of-flink"), "?");
        List<Path> theirs = hidden();

        checkpoints = directory.resolve("of-third-job");
        runFor(1500, Kind.NEVER_ROLLS);
        runFor(10_000, Kind.NEVER_ROLLS);

        assertThat(hidden()).containsExactlyInAnyOrderElementsOf(theirs);
        running.advance(10_000);
        checkpoints = ofStoppedJob;
        runFor(10_000, Kind.NEVER_ROLLS);
        assertThat(rows()).hasSize(3 * ROWS);
    }

    @Test
    void fileThatWasLinkedButNotYetUnlinkedIsNotPublishedTwice() throws Exception {
        Files.createDirectories(out);
        Files.writeString(out.resolve("part-0-0"), "-1\n");
        StreamExecutionEnvironment env = configured(1);
        source(env).addSink(olderSink().build());
        ClockedJob job = ClockedJob.run(env);
        job.advance(550);
        CompletableFuture<Void> stopped = job.client().stop();
        job.advance(0);
        stopped.get();
        Files.createLink(out.resolve("part-0-1"), onlyUnfinishedFile());

        env = configured(1);
        source(env).addSink(olderSink().build());
        ClockedJob.run(env).advance(10_000);

        assertThat(rows()).isEqualTo(LongStream.range(-1, ROWS).boxed().toList());
    }

    @Test
    void fileThatLacksSavedRowsEndsTheJobWithoutRestarts() throws Exception {
        runFor(1500, Kind.NEVER_ROLLS);
        Path file = onlyUnfinishedFile();
        Files.writeString(file, "0\n");
        StreamExecutionEnvironment env = job(Kind.NEVER_ROLLS, 1);
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(1000, 1000));

        assertThatThrownBy(() -> ClockedJob.run(env))
                .hasMessageContaining(file + " has 2 bytes, but the checkpoint counts on");
    }

    @Test
    void changedDirectoryIsRefusedUntilTheUnfinishedFilesAreThere() throws Exception {
        runFor(1500, Kind.NEVER_ROLLS);
        Path file = onlyUnfinishedFile();
        out = directory.resolve("elsewhere");

        assertThatThrownBy(() -> runFor(0, Kind.NEVER_ROLLS))
                .hasMessageContaining("unfinished files such as " + file);
        Files.copy(file, out.resolve(file.getFileName()));
        runFor(10_000, Kind.NEVER_ROLLS);

        assertThat(rows()).isEqualTo(upTo(ROWS));
    }

    @Test
    void savepointOfAJobThatStillWritesThereIsRefused() throws Exception {
        ClockedJob running = ClockedJob.run(job(Kind.NEVER_ROLLS, 1));
        running.advance(550);
        CompletableFuture<String> savepoint =
                running.client().triggerSavepoint(savepoints(), SavepointFormatType.DEFAULT);
        running.advance(300);
        checkpoints = directory.resolve("of-second-job");
        StreamExecutionEnvironment second = from(savepoint.get(), job(Kind.NEVER_ROLLS, 1));

        assertThatThrownBy(() -> ClockedJob.run(second))
                .hasMessageContaining("is still writing to");
        running.advance(10_000);
        assertThat(rows()).isEqualTo(upTo(ROWS));
    }

    @ParameterizedTest
    @EnumSource(names = {"ROLLS_BY_SIZE", "ROLLS_ON_CHECKPOINT", "TEXT_FILE"})
    void savepointCarriesAJobThatTakesNoCheckpoints(Kind kind) throws Exception {
        StreamExecutionEnvironment env = environment(2);
        attach(kind, source(env));
        ClockedJob first = ClockedJob.run(env);
        first.advance(1550);
        CompletableFuture<String> savepoint =
                first.client().stopWithSavepoint(false, savepoints(), SavepointFormatType.DEFAULT);
        first.advance(0);

        env = from(savepoint.get(), environment(1));
        attach(kind, source(env));
        ClockedJob.run(env).advance(10_000);

        assertThat(rows()).isEqualTo(upTo(ROWS));
        assertThat(hidden()).isEmpty();
    }

    @Test
    void textFileOfTheUserIsNotOverwrittenByARestart() throws Exception {
        Files.writeString(out, "precious");
        StreamExecutionEnvironment env = job(Kind.TEXT_FILE, 1);
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(1000, 100));

        assertThatThrownBy(() -> ClockedJob.run(env).advance(1000))
                .hasMessageContaining("the file already exists");
        assertThat(out).hasContent("precious");
    }

    private void runFor(long millis, Kind kind) throws Exception {
        ClockedJob job = ClockedJob.run(job(kind, 1));
        job.advance(millis);
        job.cancel();
    }

    private StreamExecutionEnvironment job(Kind kind, int parallelism) {
        StreamExecutionEnvironment env = configured(parallelism);
        attach(kind, source(env));
        return env;
    }

    private StreamExecutionEnvironment configured(int parallelism) {
        StreamExecutionEnvironment env = environment(parallelism).enableCheckpointing(1000);
        env.getCheckpointConfig().setCheckpointStorage(checkpoints.toUri());
        env.setRestartStrategy(RestartStrategies.noRestart());
        return env;
    }

    private static StreamExecutionEnvironment from(
            String savepoint, StreamExecutionEnvironment env) {
        env.configure(Configuration.fromMap(Map.of("execution.savepoint.path", savepoint)));
        return env;
    }

    private String savepoints() {
        return directory.resolve("savepoints").toString();
    }

    private static DataStream<String> source(StreamExecutionEnvironment env) {
        DataGeneratorSource<Long> numbers =
                new DataGeneratorSource<>(
                        n -> n, ROWS, RateLimiterStrategy.perSecond(10), Types.LONG);
        return env.fromSource(numbers, WatermarkStrategy.noWatermarks(), "numbers")
                .setParallelism(1)
                .rebalance()
                .map(new Unreliable());
    }

    private void attach(Kind kind, DataStream<String> rows) {
        FileSink.DefaultRowFormatBuilder<String> sink =
                FileSink.forRowFormat(outPath(), new SimpleStringEncoder<String>())
                        .withBucketAssigner(new BasePathBucketAssigner<>());
        DefaultRollingPolicy<String, String> bySize =
                DefaultRollingPolicy.builder().withMaxPartSize(new MemorySize(7)).build();
        switch (kind) {
            case ROLLS_ON_CHECKPOINT ->
                    rows.sinkTo(
                            sink.withBucketAssigner(new DateTimeBucketAssigner<>("mm/ss"))
                                    .withRollingPolicy(OnCheckpointRollingPolicy.build())
                                    .build());
            case ROLLS_BY_SIZE -> rows.sinkTo(sink.withRollingPolicy(bySize).build());
            case NEVER_ROLLS -> rows.sinkTo(sink.build());
            case OLDER_SINK -> rows.addSink(olderSink().withRollingPolicy(bySize).build());
            case TEXT_FILE -> rows.writeAsText(out.toString());
        }
    }

    private StreamingFileSink.DefaultRowFormatBuilder<String> olderSink() {
        return StreamingFileSink.forRowFormat(outPath(), new SimpleStringEncoder<String>())
                .withBucketAssigner(new BasePathBucketAssigner<>());
    }

    private dev.tidemark.file.Path outPath() {
        return new dev.tidemark.file.Path(out.toUri());
    }

    private static List<Long> upTo(int count) {
        return LongStream.range(0, count).boxed().toList();
    }

    private List<Long> rows() throws IOException {
        return visible().values().stream()
                .flatMap(String::lines)
                .map(Long::valueOf)
                .sorted()
                .toList();
    }

    private Map<Path, String> visible() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        for (Path file : files(false)) {
            contents.put(file, Files.readString(file));
        }
        return contents;
    }

    private List<Path> hidden() throws IOException {
        return files(true);
    }

    private Path onlyUnfinishedFile() throws IOException {
        List<Path> files = new ArrayList<>(hidden());
        files.removeIf(file -> !file.toString().contains(".inprogress."));
        assertThat(files).hasSize(1);
        return files.get(0);
    }

    private List<Path> files(boolean hidden) throws IOException {
        if (!Files.exists(out)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(out)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> file.getFileName().toString().startsWith(".") == hidden)
                    .toList();
        }
    }

    /**
     * Fails on a record, or while some subtasks have recovered, saved or published and some not.
     */
    private static final class Unreliable
            implements MapFunction<Long, String>, CheckpointedFunction, CheckpointListener {
        private static void call() {
            if (callsLeft-- == 0) {
                throw new IllegalStateException("planted");
            }
        }

        @Override
        public String map(Long number) {
            if (failsOnRecords) {
                call();
            }
            return number.toString();
        }

        @Override
        public void initializeState(FunctionInitializationContext context) {
            call();
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) {
            call();
        }

        @Override
        public void notifyCheckpointComplete(long checkpointId) {
            call();
        }
    }
}
