package dev.tidemark.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.engine.model.Event;
import dev.tidemark.engine.store.SimulatedDisk;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.job.JobStatus;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.ManualClock;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SupervisionTest {
    private static final List<Long> FLUSHED = new ArrayList<>();

    private final StreamExecutionEnvironment env =
            StreamExecutionEnvironment.getExecutionEnvironment().setParallelism(1);
    private final ManualClock clock = new ManualClock();

    private SimulatedProcess start() throws Exception {
        return new SimulatedProcess(env, clock, new SimulatedDisk(0), new Random(0), 100);
    }

    private void assertFailsForGood(String message) throws Exception {
        env.enableCheckpointing(1_000);
        SimulatedProcess process = start().settle();

        assertThat(process.job.getJobStatus().join()).isEqualTo(JobStatus.FAILED);
        assertThatThrownBy(process.job.getJobExecutionResult()::join).hasMessageContaining(message);
    }

    @Test
    void windowWithoutTimestampsIsNotRestarted() throws Exception {
        env.fromSequence(1, 3)
                .windowAll(TumblingEventTimeWindows.of(Duration.ofSeconds(1)))
                .reduce(Long::sum);

        assertFailsForGood("timestamp");
    }

    @Test
    void keyedStateWithoutKeysIsNotRestarted() throws Exception {
        env.fromSequence(1, 3).map(new WantsKeys());

        assertFailsForGood("keyBy");
    }

    @Test
    void missingClassIsNotRestarted() throws Exception {
        env.fromSequence(1, 3)
                .filter(
                        number -> {
                            throw new NoClassDefFoundError("com/example/Driver");
                        });

        assertFailsForGood("com/example/Driver");
    }

    @Test
    void slowStartDoesNotCountAgainstTheCheckpointTimeout() throws Exception {
        env.enableCheckpointing(10).getCheckpointConfig().setCheckpointTimeout(100);
        env.setRestartStrategy(RestartStrategies.noRestart());
        env.fromSequence(1, 3).sinkTo(new Buffering());
        SimulatedProcess process = start();

        // The supervisor is the first task. The other does not get to open for a second.
        process.scheduler.stall(1, 1_000);
        for (int step = 0; step < 100; step++) {
            clock.advanceTime(Duration.ofMillis(10));
            process.scheduler.wakeAll();
            process.scheduler.step();
        }
        process.await(process.job.getJobExecutionResult());

        assertThat(process.job.getJobStatus().join()).isEqualTo(JobStatus.FINISHED);
    }

    @Test
    void stopWithoutCheckpointsFlushesTheWriters() throws Exception {
        FLUSHED.clear();
        new World(List.of(List.of(new Event(0, "a", 7))), new Random(0)).bounded = false;
        env.fromSource(new Topic(), WatermarkStrategy.noWatermarks(), "topic")
                .map(Event::time)
                .sinkTo(new Buffering());
        SimulatedProcess process = start().settle();
        assertThat(FLUSHED).isEmpty();

        process.await(process.job.stop());

        assertThat(FLUSHED).containsExactly(7L);
    }

    private static final class WantsKeys extends RichMapFunction<Long, Long> {
        @Override
        public Long map(Long number) throws Exception {
            return getRuntimeContext()
                    .getState(new ValueStateDescriptor<>("n", Long.class))
                    .value();
        }
    }

    private static final class Buffering implements Sink<Long> {
        @Override
        public SinkWriter<Long> createWriter(WriterInitContext context) {
            List<Long> held = new ArrayList<>();
            return new SinkWriter<>() {
                @Override
                public void write(Long record, Context times) {
                    held.add(record);
                }

                @Override
                public void flush(boolean endOfInput) {
                    FLUSHED.addAll(held);
                    held.clear();
                }

                @Override
                public void close() {}
            };
        }
    }
}
