package dev.tidemark.engine;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.job.JobClient;
import dev.tidemark.sink.RichSinkFunction;
import dev.tidemark.source.ParallelSourceFunction;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sources that fill every core run the steps of their readers themselves. */
class LentThreadTest {
    private static final int PARALLELISM = Math.max(2, Runtime.getRuntime().availableProcessors());
    private static final Set<Thread> SOURCES = ConcurrentHashMap.newKeySet();
    private static final Set<Thread> CLOSERS = ConcurrentHashMap.newKeySet();
    private static final AtomicLong SENT = new AtomicLong();
    private static final AtomicLong RECEIVED = new AtomicLong();
    private static volatile CountDownLatch lent;

    private enum WhenLent {
        GO_ON,
        FAIL,
        BLOCK
    }

    @BeforeEach
    void reset() {
        SOURCES.clear();
        CLOSERS.clear();
        SENT.set(0);
        RECEIVED.set(0);
        lent = new CountDownLatch(1);
    }

    @Test
    void everyRecordArrivesOnce() throws Exception {
        job(WhenLent.GO_ON).execute();

        assertThat(RECEIVED.get()).isPositive().isEqualTo(SENT.get());
    }

    @Test
    void aFailureIsTheReadersAndAWorkerClosesIt() {
        assertThatThrownBy(() -> job(WhenLent.FAIL).execute())
                .hasMessageContaining("reader")
                .hasRootCauseMessage("on a lent thread");

        assertThat(CLOSERS).isNotEmpty().doesNotContainAnyElementsOf(SOURCES);
    }

    @Test
    void aJobWhoseReaderBlocksCanBeCancelled() throws Exception {
        JobClient client = job(WhenLent.BLOCK).executeAsync();
        assertThat(lent.await(60, SECONDS)).isTrue();

        client.cancel().get(60, SECONDS);

        assertThatThrownBy(() -> client.getJobExecutionResult().get(60, SECONDS))
                .hasMessageContaining("cancel");
        assertThat(CLOSERS).isNotEmpty().doesNotContainAnyElementsOf(SOURCES);
    }

    private static StreamExecutionEnvironment job(WhenLent reaction) {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(PARALLELISM);
        env.addSource(new UntilLent())
                .keyBy(number -> number % 1_000)
                .addSink(new Reader(reaction))
                .name("reader");
        return env;
    }

    private static final class UntilLent implements ParallelSourceFunction<Long> {
        private volatile boolean running = true;

        @Override
        public void run(SourceContext<Long> context) {
            SOURCES.add(Thread.currentThread());
            long sum = 0;
            for (long number = 0; running && lent.getCount() > 0; number++) {
                context.collect(number);
                sum += number;
            }
            SENT.addAndGet(sum);
        }

        @Override
        public void cancel() {
            running = false;
        }
    }

    private static final class Reader extends RichSinkFunction<Long> {
        private final WhenLent reaction;
        private long sum;

        Reader(WhenLent reaction) {
            this.reaction = reaction;
        }

        @Override
        public void invoke(Long number, Context context) throws InterruptedException {
            sum += number;
            if (!SOURCES.contains(Thread.currentThread())) {
                return;
            }
            lent.countDown();
            if (reaction == WhenLent.FAIL) {
                throw new IllegalStateException("on a lent thread");
            } else if (reaction == WhenLent.BLOCK) {
                new CountDownLatch(1).await();
            }
        }

        @Override
        public void close() {
            CLOSERS.add(Thread.currentThread());
            RECEIVED.addAndGet(sum);
        }
    }
}
