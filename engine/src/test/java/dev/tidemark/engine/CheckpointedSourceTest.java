package dev.tidemark.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.ListCheckpointed;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.job.JobClient;
import dev.tidemark.sink.RichSinkFunction;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.source.RichParallelSourceFunction;
import dev.tidemark.source.SourceFunction;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checkpoints of source functions, which need real threads. */
class CheckpointedSourceTest {

    private static final AtomicInteger RESTORED = new AtomicInteger();
    private static final AtomicLong SEEN = new AtomicLong();
    private static final Semaphore STUCK = new Semaphore(0);
    private static final Semaphore UNWOUND = new Semaphore(0);
    private static volatile CountDownLatch emitted;

    private final StreamExecutionEnvironment env =
            StreamExecutionEnvironment.getExecutionEnvironment();

    @BeforeEach
    void reset() {
        RESTORED.set(0);
        SEEN.set(0);
        emitted = new CountDownLatch(1);
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,false", "2,true"})
    void sourceThatNeverPausesIsSavedInStepWithItsRecords(int parallelism, boolean repeatable)
            throws Exception {
        env.setParallelism(parallelism).setRepeatable(repeatable);
        env.enableCheckpointing(10);
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(2, 0));
        env.addSource(new Counter()).keyBy(pair -> (int) pair[0]).map(new InSequence());

        env.execute();

        assertThat(RESTORED).hasValue(2 * parallelism);
    }

    @Test
    void stopProcessesAllThatTheSourceTookAndLeavesNoThread(@TempDir Path directory)
            throws Exception {
        env.setParallelism(2);
        env.enableCheckpointing(3_600_000)
                .getCheckpointConfig()
                .setCheckpointStorage(directory.toUri());
        env.addSource(new LastWords(false)).addSink(new Tally());
        JobClient job = env.executeAsync("orderly");
        emitted.await();

        job.stop().get();

        assertThat(SEEN).hasValue(2);
        assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .filteredOn(
                        name -> name.startsWith("tidemark orderly") && !name.endsWith("timekeeper"))
                .isEmpty();
    }

    @Test
    void sourceThatIgnoresCancelIsSavedWithoutWhatItEmitsLater(@TempDir Path directory)
            throws Exception {
        env.addSource(new LastWords(true)).addSink(new Tally());
        JobClient job = env.executeAsync();
        emitted.await();

        String savepoint = job.stopWithSavepoint(false, directory.toString()).get();

        assertThat(Path.of(savepoint)).exists();
        assertThat(SEEN).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource({"false,true", "true,false"})
    void sourceThatIgnoresInterruptsDoesNotKeepItsSinkOpen(boolean drains, boolean checkpoints)
            throws Exception {
        env.setParallelism(1);
        if (checkpoints) {
            env.enableCheckpointing(3_600_000);
        }
        env.addSource(new Stuck()).addSink(new TallyOnClose());
        JobClient job = env.executeAsync();
        emitted.await();

        try {
            (drains ? job.drain() : job.stop()).get();
            assertThat(SEEN).hasValue(1);
        } finally {
            STUCK.release();
        }
    }

    @Test
    void sourceThatOnlyEmitsIsUnwoundByAStop() throws Exception {
        env.setParallelism(1);
        env.addSource(new Endless()).addSink(new Tally());
        JobClient job = env.executeAsync();
        emitted.await();

        job.stop().get();

        assertThat(UNWOUND.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void sourceThatKeepsItsLockFailsTheJobAtTheTimeout() {
        env.enableCheckpointing(10).getCheckpointConfig().setCheckpointTimeout(100);
        env.setRestartStrategy(RestartStrategies.noRestart());
        env.addSource(new LockKeeper()).addSink(new Tally());

        assertThatThrownBy(env::execute).hasMessageContaining("keeps its checkpoint lock");
    }

    /** Emits its index and a running number, until it has been restored twice. */
    private static final class Counter extends RichParallelSourceFunction<long[]>
            implements ListCheckpointed<Long>, CheckpointListener {
        private long next;
        private int completed;
        private volatile boolean running = true;

        @Override
        public void run(SourceContext<long[]> context) {
            Object lock = context.getCheckpointLock();
            int subtask = getRuntimeContext().getIndexOfThisSubtask();
            while (running) {
                synchronized (lock) {
                    context.collect(new long[] {subtask, next});
                    next++;
                }
            }
        }

        @Override
        public List<Long> snapshotState(long checkpointId, long timestamp) {
            return List.of(next);
        }

        @Override
        public void restoreState(List<Long> state) {
            RESTORED.incrementAndGet();
            next = state.get(0);
        }

        @Override
        public void notifyCheckpointComplete(long checkpointId) {
            if (++completed < 3) {
                return;
            }
            if (getRuntimeContext().getAttemptNumber() < 2) {
                throw new IllegalStateException("A planned failure");
            }
            running = false;
        }

        @Override
        public void cancel() {
            running = false;
        }
    }

    /** Slow enough to fill the channels, and fails on any gap or repeat. */
    private static final class InSequence extends RichMapFunction<long[], Long> {
        @Override
        public Long map(long[] pair) throws Exception {
            ValueState<Long> expected =
                    getRuntimeContext().getState(new ValueStateDescriptor<>("next", Long.class));
            assertThat(pair[1]).isEqualTo(expected.value() == null ? 0 : expected.value());
            expected.update(pair[1] + 1);
            return pair[1];
        }
    }

    /** Emits one record at once, and one more when it is let go. */
    private static final class LastWords implements SourceFunction<Long> {
        private final boolean deaf;
        private volatile boolean cancelled;

        LastWords(boolean deaf) {
            this.deaf = deaf;
        }

        @Override
        public void run(SourceContext<Long> context) {
            context.collect(1L);
            emitted.countDown();
            while (deaf ? !Thread.interrupted() : !cancelled) {
                LockSupport.parkNanos(1_000_000);
            }
            context.collect(2L);
        }

        @Override
        public void cancel() {
            cancelled = true;
        }
    }

    private static final class LockKeeper implements SourceFunction<Long>, CheckpointListener {
        @Override
        public void run(SourceContext<Long> context) throws InterruptedException {
            synchronized (context.getCheckpointLock()) {
                new CountDownLatch(1).await();
            }
        }

        @Override
        public void notifyCheckpointComplete(long checkpointId) {}

        @Override
        public void cancel() {}
    }

    private static final class Stuck implements SourceFunction<Long> {
        @Override
        public void run(SourceContext<Long> context) {
            context.collect(1L);
            emitted.countDown();
            STUCK.acquireUninterruptibly();
        }

        @Override
        public void cancel() {}
    }

    private static final class Endless implements SourceFunction<Long> {
        @Override
        public void run(SourceContext<Long> context) {
            emitted.countDown();
            try {
                while (true) {
                    context.collect(1L);
                }
            } finally {
                UNWOUND.release();
            }
        }

        @Override
        public void cancel() {}
    }

    private static final class TallyOnClose extends RichSinkFunction<Long> {
        private long held;

        @Override
        public void invoke(Long value) {
            held++;
        }

        @Override
        public void close() {
            SEEN.addAndGet(held);
        }
    }

    private static final class Tally implements SinkFunction<Long> {
        @Override
        public void invoke(Long value) {
            SEEN.incrementAndGet();
        }
    }
}
