package dev.tidemark.kafka.sink;

import static dev.tidemark.kafka.sink.KafkaSinkTest.numbers;
import static dev.tidemark.kafka.sink.KafkaSinkTest.sinkTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.function.MapFunction;
import dev.tidemark.kafka.Logs;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.source.DataGeneratorSource;
import dev.tidemark.source.RateLimiterStrategy;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.type.Types;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.event.Level;

class KafkaSinkRestartTest {
    private static final int ROWS = 2_000;
    private static final AtomicInteger FAILURES_LEFT = new AtomicInteger();
    private static final CountDownLatch HALFWAY = new CountDownLatch(2);
    private static final CountDownLatch BROKER_IS_DOWN = new CountDownLatch(1);

    private final Broker broker = Broker.shared();
    private final String topic = broker.newTopic(3);

    @TempDir Path checkpoints;

    @BeforeEach
    void failNowhere() {
        FAILURES_LEFT.set(0);
    }

    @Test
    void jobThatIsRunAgainAtOtherParallelismsWritesEachRecordOnce() throws Exception {
        KafkaSink<String> sink = exactlyOnce(topic).setTransactionalIdPrefix(topic).build();
        for (int parallelism : new int[] {3, 1}) {
            FAILURES_LEFT.set(1);
            StreamExecutionEnvironment env = environment(parallelism);
            rows(env).sinkTo(sink);
            Throwable failure = catchThrowable(env::execute);
            // On a slow machine the first run's only checkpoint with output may be its last.
            if (failure != null || parallelism == 3) {
                assertThat(failure).hasRootCauseMessage("planted");
            }
        }
        FAILURES_LEFT.set(0);
        // The second time, the job has finished already.
        for (int parallelism : new int[] {4, 2}) {
            StreamExecutionEnvironment env = environment(parallelism);
            rows(env).sinkTo(sink);
            env.execute();
        }

        assertThat(sorted(topic)).isEqualTo(numbers(ROWS));
    }

    @Test
    void olderSinkWritesEachRecordOnceOverRestartsInOneProcess() throws Exception {
        FAILURES_LEFT.set(2);
        StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(2);
        env.enableCheckpointing(20).setRestartStrategy(RestartStrategies.fixedDelayRestart(2, 0));
        rows(env)
                .addSink(
                        new FlinkKafkaProducer011<>(
                                topic,
                                new KeyedSerializationSchemaWrapper<>(new SimpleStringSchema()),
                                broker.properties(),
                                FlinkKafkaProducer011.Semantic.EXACTLY_ONCE));

        try (Logs logs = Logs.capture(Level.WARN)) {
            env.execute();

            assertThat(logs.text()).containsOnlyOnce("but checkpoints stay in memory");
        }
        assertThat(FAILURES_LEFT.get()).isLessThan(2);
        assertThat(sorted(topic)).isEqualTo(numbers(ROWS));
    }

    @Test
    void brokerRestartLosesNothingUnderEitherGuarantee() throws Exception {
        String once = broker.newTopic(3);
        StreamExecutionEnvironment plain = StreamExecutionEnvironment.createLocalEnvironment(1);
        acrossOutage(plain).sinkTo(sinkTo(topic).build());
        StreamExecutionEnvironment checkpointed = environment(1);
        checkpointed.setRestartStrategy(RestartStrategies.fixedDelayRestart(100, 100));
        acrossOutage(checkpointed).sinkTo(exactlyOnce(once).build());
        CompletableFuture<?> first = plain.executeAsync().getJobExecutionResult();
        CompletableFuture<?> second = checkpointed.executeAsync().getJobExecutionResult();

        HALFWAY.await();
        broker.stop();
        BROKER_IS_DOWN.countDown();
        broker.restart();
        first.get();
        second.get();

        assertThat(sorted(topic)).isEqualTo(numbers(ROWS));
        assertThat(sorted(once)).isEqualTo(numbers(ROWS));
    }

    private static DataStream<String> acrossOutage(StreamExecutionEnvironment env) {
        return generate(env)
                .map(
                        number -> {
                            if (number == ROWS / 2) {
                                HALFWAY.countDown();
                                BROKER_IS_DOWN.await();
                            }
                            return number.toString();
                        });
    }

    private static KafkaSinkBuilder<String> exactlyOnce(String target) {
        return sinkTo(target).setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE);
    }

    private StreamExecutionEnvironment environment(int parallelism) {
        StreamExecutionEnvironment env =
                StreamExecutionEnvironment.createLocalEnvironment(parallelism);
        env.enableCheckpointing(20).getCheckpointConfig().setCheckpointStorage(checkpoints.toUri());
        env.setRestartStrategy(RestartStrategies.noRestart());
        return env;
    }

    private static DataStream<Long> generate(StreamExecutionEnvironment env) {
        DataGeneratorSource<Long> source =
                new DataGeneratorSource<>(
                        n -> n, ROWS, RateLimiterStrategy.perSecond(4_000), Types.LONG);
        return env.fromSource(source, WatermarkStrategy.noWatermarks(), "numbers")
                .setParallelism(1);
    }

    private static DataStream<String> rows(StreamExecutionEnvironment env) {
        return generate(env).rebalance().map(new FailsBeforePublishing());
    }

    private List<String> sorted(String target) {
        return broker.values(target).stream()
                .map(Long::valueOf)
                .sorted()
                .map(String::valueOf)
                .toList();
    }

    /** Fails when a checkpoint with output is complete, so that only some subtasks publish it. */
    private static final class FailsBeforePublishing
            implements MapFunction<Long, String>, CheckpointedFunction, CheckpointListener {
        private boolean hasOutput;
        private boolean hasSavedOutput;

        @Override
        public String map(Long number) {
            hasOutput = true;
            return number.toString();
        }

        @Override
        public void initializeState(FunctionInitializationContext context) {}

        @Override
        public void snapshotState(FunctionSnapshotContext context) {
            hasSavedOutput = hasOutput;
        }

        @Override
        public void notifyCheckpointComplete(long checkpointId) {
            if (hasSavedOutput && FAILURES_LEFT.getAndDecrement() > 0) {
                throw new IllegalStateException("planted");
            }
        }
    }
}
