package dev.tidemark.engine;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.schedule.ThreadScheduler;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;
import dev.tidemark.plan.RunnerOverride;
import dev.tidemark.sink.RichSinkFunction;
import dev.tidemark.source.RichParallelSourceFunction;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.ManualClock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What happens while the first of two readers blocks on the thread that its source has lent. */
class LongLoanTest {
    private static volatile Scene scene;

    private JobClient client;

    private static final class Scene {
        final CountDownLatch blocked = new CountDownLatch(1);
        final Semaphore release = new Semaphore(0);
        final CountDownLatch silentSourceCancelled = new CountDownLatch(1);
        final CountDownLatch sourceInterrupted = new CountDownLatch(1);
        final AtomicInteger sentToSecond = new AtomicInteger();
        final Semaphore receivedBySecond = new Semaphore(0);
        volatile Thread source;
        volatile boolean readerSawInterrupt;
    }

    @BeforeEach
    void runUntilTheReaderBlocks() throws Exception {
        scene = new Scene();
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(2);
        env.addSource(new UntilInterrupted())
                .partitionCustom((Long key, int readers) -> readerOf(key), number -> number)
                .addSink(new Reader());
        RunnerOverride.setCurrent(new RunnerOverride(new OnOneCore(), 2));
        try {
            client = env.executeAsync();
        } finally {
            RunnerOverride.setCurrent(null);
        }
        assertThat(scene.blocked.await(30, SECONDS)).isTrue();
    }

    @AfterEach
    void cancel() throws Exception {
        scene.release.release();
        client.cancel().get(30, SECONDS);
    }

    @Test
    void theOtherReaderGetsAllThatWasEmitted() throws Exception {
        int sent = scene.sentToSecond.get();

        assertThat(scene.receivedBySecond.tryAcquire(sent, 10, SECONDS)).isTrue();
    }

    @Test
    void anInterruptOfTheSourceIsKeptForIt() throws Exception {
        scene.source.interrupt();
        scene.release.release();

        assertThat(scene.sourceInterrupted.await(10, SECONDS)).isTrue();
    }

    @Test
    void aSourceThatIsCancelledByInterruptDoesNotInterruptTheReaderInADrain() throws Exception {
        CompletableFuture<Void> drained = client.drain();
        assertThat(scene.silentSourceCancelled.await(30, SECONDS)).isTrue();
        scene.release.release();

        drained.get(10, SECONDS);

        assertThat(scene.readerSawInterrupt).isFalse();
        assertThat(scene.receivedBySecond.availablePermits()).isEqualTo(scene.sentToSecond.get());
    }

    private static int readerOf(long number) {
        return number % 7 < 4 ? 0 : 1;
    }

    private static final class OnOneCore implements Runner {
        @Override
        public String name() {
            return "one core";
        }

        @Override
        public JobClient start(Plan plan) {
            return RunningJob.start(plan, new ManualClock(), new ThreadScheduler("loan", 1));
        }
    }

    /** Only its first subtask emits. */
    private static final class UntilInterrupted extends RichParallelSourceFunction<Long> {
        @Override
        public void run(SourceContext<Long> context) throws InterruptedException {
            if (!isFirst()) {
                scene.silentSourceCancelled.await();
                return;
            }
            scene.source = Thread.currentThread();
            for (long number = 0; !Thread.interrupted(); number++) {
                scene.sentToSecond.addAndGet(readerOf(number));
                context.collect(number);
            }
            scene.sourceInterrupted.countDown();
        }

        @Override
        public void cancel() {
            if (isFirst()) {
                scene.source.interrupt();
            } else {
                scene.silentSourceCancelled.countDown();
            }
        }

        private boolean isFirst() {
            return getRuntimeContext().getIndexOfThisSubtask() == 0;
        }
    }

    private static final class Reader extends RichSinkFunction<Long> {
        @Override
        public void invoke(Long number, Context context) {
            if (readerOf(number) == 1) {
                scene.receivedBySecond.release();
            } else if (Thread.currentThread() == scene.source && scene.blocked.getCount() > 0) {
                scene.blocked.countDown();
                scene.release.acquireUninterruptibly();
                scene.readerSawInterrupt = Thread.currentThread().isInterrupted();
            }
        }
    }
}
