package dev.tidemark.internal.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.accumulator.LongCounter;
import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.EmbeddedRocksDBStateBackend;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.config.Configuration;
import dev.tidemark.file.sink.FileSink;
import dev.tidemark.file.sink.OnCheckpointRollingPolicy;
import dev.tidemark.file.sink.StreamingFileSink;
import dev.tidemark.function.Collector;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobStatus;
import dev.tidemark.serialization.SimpleStringEncoder;
import dev.tidemark.sink.DiscardingSink;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.CloseableIterator;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.WindowFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedCluster.class)
class SavepointTest {
    private static final AtomicBoolean FAILED = new AtomicBoolean();
    private static final AtomicInteger CHECKPOINTS = new AtomicInteger();

    @TempDir Path directory;

    record Parity(boolean odd) {}

    /** Not {@code Serializable}, as a record need not be. */
    record Total(long sum) {}

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJobResumesAtAnotherParallelismWithItsWindowsPositionsAndWatermark(boolean rocksDb)
            throws Exception {
        Topic topic = new Topic(false).append("a", 1L, 11L, 12L).append("b", 2L, 13L, 14L);
        StreamExecutionEnvironment first = SharedCluster.onFlink(1);
        CloseableIterator<String> before = sums(first, topic, rocksDb);
        JobClient job = first.executeAsync();
        assertThat(List.of(before.next(), before.next()))
                .containsExactlyInAnyOrder("odd 1", "even 2");

        String savepoint = job.stopWithSavepoint(false, directory.toString()).get();

        assertThat(before).isExhausted();
        assertThat(job.getJobStatus().get()).isEqualTo(JobStatus.FINISHED);

        topic.append("a", 3L, 15L, Topic.END).append("b", 16L, Topic.END);
        Configuration from = new Configuration();
        from.setString("execution.savepoint.path", savepoint);
        StreamExecutionEnvironment second = SharedCluster.onFlink(3);
        second.configure(from);
        // The second job knows a class more, so its serializers are not the saved ones.
        second.fromData(new Steps.Event("k", 0, "")).addSink(new DiscardingSink<>());
        CloseableIterator<String> after = sums(second, topic, rocksDb);
        JobExecutionResult result = second.execute();

        assertThat(after).toIterable().containsExactlyInAnyOrder("odd 39", "even 42");
        assertThat(result.getLateRecords().count()).isEqualTo(1);
    }

    private static CloseableIterator<String> sums(
            StreamExecutionEnvironment env, Topic topic, boolean rocksDb) {
        if (rocksDb) {
            env.setStateBackend(new EmbeddedRocksDBStateBackend());
        }
        env.getConfig().setAutoWatermarkInterval(10);
        return env.fromSource(topic, Topic.ascending(), "topic")
                .uid("topic")
                .map(number -> new Total(number))
                .keyBy(total -> new Parity(total.sum() % 2 == 1))
                .window(TumblingEventTimeWindows.of(Duration.ofMillis(10)))
                .reduce((a, b) -> new Total(a.sum() + b.sum()), new Named())
                .collectAsync();
    }

    @Test
    void aPartitionThatHasGoneIsRefusedUnlessItMayBeDropped() throws Exception {
        StreamExecutionEnvironment first = SharedCluster.onFlink(1);
        CloseableIterator<String> before =
                sums(first, new Topic(false).append("a", 1L, 11L).append("gone", 13L), false);
        JobClient job = first.executeAsync();
        assertThat(before.next()).isEqualTo("odd 1");
        Configuration from = new Configuration();
        from.setString(
                "execution.savepoint.path",
                job.stopWithSavepoint(false, directory.toString()).get());
        Topic rest = new Topic(false).append("a", 1L, 11L, Topic.END);

        StreamExecutionEnvironment strict = SharedCluster.onFlink(1);
        strict.configure(from);
        sums(strict, rest, false);
        assertThatThrownBy(strict::execute).hasMessageContaining("partition 'gone'");

        from.setString("execution.state-recovery.ignore-unclaimed-state", "true");
        StreamExecutionEnvironment lenient = SharedCluster.onFlink(1);
        lenient.configure(from);
        CloseableIterator<String> after = sums(lenient, rest, false);
        lenient.execute();
        assertThat(after).toIterable().containsExactly("odd 24");
    }

    @Test
    void aCheckpointWithNoDirectoryMayBeLarge() throws Exception {
        StreamExecutionEnvironment env = SharedCluster.onFlink(1).enableCheckpointing(60_000);
        env.setRestartStrategy(RestartStrategies.noRestart());
        env.fromData(1).keyBy(key -> key).map(new Large());

        // The last checkpoint of a job that ends is the one that would fail it.
        assertThat(env.execute().getAllAccumulatorResults()).isEqualTo(Map.of("checkpoints", 1L));
    }

    @Test
    void drainingFiresTheOpenWindows() throws Exception {
        StreamExecutionEnvironment env = SharedCluster.onFlink(1);
        CloseableIterator<String> sums = sums(env, new Topic(false).append("a", 1L, 11L), false);
        JobClient job = env.executeAsync();
        assertThat(sums.next()).isEqualTo("odd 1");

        job.drain().get();

        assertThat(sums).toIterable().containsExactly("odd 11");
    }

    @Test
    void bothFileSinksWriteEachRowOnceAcrossAFailure() throws Exception {
        StreamExecutionEnvironment env = SharedCluster.onFlink(2);
        env.enableCheckpointing(20).setRestartStrategy(RestartStrategies.fixedDelayRestart(1, 0));
        DataStream<Long> numbers = env.fromSequence(1, 2_000).map(new FailingOnce());
        numbers.sinkTo(
                FileSink.forRowFormat(
                                new dev.tidemark.file.Path(directory.resolve("new").toString()),
                                new SimpleStringEncoder<Long>())
                        .build());
        numbers.addSink(
                StreamingFileSink.forRowFormat(
                                new dev.tidemark.file.Path(directory.resolve("old").toString()),
                                new SimpleStringEncoder<Long>())
                        .withRollingPolicy(OnCheckpointRollingPolicy.build())
                        .build());

        env.execute();

        assertThat(FAILED).isTrue();
        assertThat(visibleRows(directory.resolve("new"))).hasSize(2_000).doesNotHaveDuplicates();
        assertThat(visibleRows(directory.resolve("old"))).hasSize(2_000).doesNotHaveDuplicates();
    }

    private static List<String> visibleRows(Path directory) throws IOException {
        List<String> rows = new ArrayList<>();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file :
                    files.filter(path -> path.getFileName().toString().startsWith("part-"))
                            .toList()) {
                rows.addAll(Files.readAllLines(file));
            }
        }
        return rows;
    }

    /** Dawdles until a checkpoint is complete, and fails ten records later, or at the last. */
    private static final class FailingOnce extends RichMapFunction<Long, Long>
            implements CheckpointListener {
        private int sinceCheckpoint;

        @Override
        public Long map(Long number) throws Exception {
            if (CHECKPOINTS.get() == 0 && !FAILED.get()) {
                Thread.sleep(20);
            }
            if (((CHECKPOINTS.get() > 0 && ++sinceCheckpoint == 10) || number == 2_000)
                    && !FAILED.getAndSet(true)) {
                throw new IOException("on purpose");
            }
            return number;
        }

        @Override
        public void notifyCheckpointComplete(long id) {
            CHECKPOINTS.incrementAndGet();
        }
    }

    private static final class Large extends RichMapFunction<Integer, Integer>
            implements CheckpointListener {
        @Override
        public Integer map(Integer key) throws IOException {
            getRuntimeContext()
                    .getState(new ValueStateDescriptor<>("large", byte[].class))
                    .update(new byte[8 << 20]);
            return key;
        }

        @Override
        public void notifyCheckpointComplete(long id) {
            LongCounter complete = getRuntimeContext().getLongCounter("checkpoints");
            complete.resetLocal();
            complete.add(1L);
        }
    }

    private static final class Named implements WindowFunction<Total, String, Parity, TimeWindow> {
        @Override
        public void apply(
                Parity key, TimeWindow window, Iterable<Total> total, Collector<String> out) {
            out.collect((key.odd() ? "odd " : "even ") + total.iterator().next().sum());
        }
    }
}
