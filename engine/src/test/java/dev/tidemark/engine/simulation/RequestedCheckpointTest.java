package dev.tidemark.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.engine.store.SimulatedDisk;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.ManualClock;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RequestedCheckpointTest {
    private static final int TOO_MANY = 5_000;
    private static final AtomicInteger MOST_HELD = new AtomicInteger();

    @Test
    void sourceWaitsForTheCheckpointThatASinkHasAskedFor() throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(1).enableCheckpointing(3_600_000);
        env.fromSequence(1, 200_000).sinkTo(new Hoarding());
        SimulatedProcess process =
                new SimulatedProcess(
                        env, new ManualClock(), new SimulatedDisk(0), new Random(0), 1);

        // The supervisor is the first task, and gets one step in a hundred.
        while (!process.job.getJobExecutionResult().isDone()) {
            process.scheduler.stall(0, 100);
            for (int step = 0; step < 105; step++) {
                process.scheduler.step();
            }
        }

        process.job.getJobExecutionResult().join();
        assertThat(MOST_HELD.get()).isBetween(TOO_MANY, 3 * TOO_MANY);
    }

    private static final class Hoarding implements Sink<Long> {
        @Override
        public SinkWriter<Long> createWriter(WriterInitContext context) {
            return new Hoarder(context);
        }
    }

    private static final class Hoarder implements SinkWriter<Long>, CheckpointListener {
        private final WriterInitContext job;
        private int unsaved;
        private int saved;

        Hoarder(WriterInitContext job) {
            this.job = job;
        }

        @Override
        public void write(Long record, Context context) {
            MOST_HELD.accumulateAndGet(++unsaved + saved, Math::max);
            if (unsaved >= TOO_MANY) {
                job.requestCheckpoint();
            }
        }

        @Override
        public void flush(boolean endOfInput) {
            saved += unsaved;
            unsaved = 0;
        }

        @Override
        public void notifyCheckpointComplete(long checkpointId) {
            saved = 0;
        }

        @Override
        public void close() {}
    }
}
