package dev.tidemark.kafka;

import static org.assertj.core.api.Assertions.fail;

import dev.tidemark.engine.RunningJob;
import dev.tidemark.engine.schedule.ThreadScheduler;
import dev.tidemark.function.Collector;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.OutputTag;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;
import dev.tidemark.plan.RunnerOverride;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.status.PartitionStatus;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.SingleOutputStreamOperator;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.stream.WindowedStream;
import dev.tidemark.time.ManualClock;
import dev.tidemark.time.Watermark;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.WindowFunction;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.StreamSupport;

/**
 * A job that reads the real broker on real threads, under a clock that only the test moves. While
 * the test waits for something, that clock creeps on by single milliseconds, so that ticks come.
 */
final class LiveJob implements Runner, AutoCloseable {
    private static final Map<UUID, LiveJob> JOBS = new ConcurrentHashMap<>();
    private static final OutputTag<Event> LATE = new OutputTag<>("late") {};
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    final StreamExecutionEnvironment env;
    final ManualClock clock = new ManualClock();
    final Queue<String> results = new ConcurrentLinkedQueue<>();
    final Queue<String> late = new ConcurrentLinkedQueue<>();

    private final UUID id = UUID.randomUUID();
    private volatile long watermark = Long.MIN_VALUE;
    private RunningJob job;

    LiveJob(int parallelism) {
        RunnerOverride.setCurrent(new RunnerOverride(this, parallelism));
        env = Sources.environment(parallelism);
        env.getConfig().setAutoWatermarkInterval(2);
        JOBS.put(id, this);
    }

    /** Counts by key in windows of 10 s, and starts. */
    LiveJob count(DataStream<Event> events) throws Exception {
        return count(
                events.keyBy(Event::key)
                        .window(TumblingEventTimeWindows.of(Duration.ofSeconds(10))));
    }

    LiveJob count(WindowedStream<Event, String, TimeWindow> windows) throws Exception {
        SingleOutputStreamOperator<String> counts =
                windows.sideOutputLateData(LATE).apply(new Count());
        counts.getSideOutput(LATE).addSink(new Recorder<>(id, true)).setParallelism(1);
        return collect(counts);
    }

    /** Records a stream as text, and starts. */
    <T> LiveJob collect(DataStream<T> stream) throws Exception {
        stream.addSink(new Recorder<>(id, false)).setParallelism(1);
        env.executeAsync();
        return this;
    }

    /** Moves the clock with each record, so that ticks fall between records on any machine. */
    MapFunction<Event, Event> ticking() {
        UUID own = id;
        return event -> {
            JOBS.get(own).clock.advanceTime(1, TimeUnit.MILLISECONDS);
            return event;
        };
    }

    RunningJob client() {
        return job;
    }

    long watermark() {
        return watermark;
    }

    PartitionStatus status(String topic, int partition) {
        return job.getStatusReport().orElseThrow().partitions().stream()
                .filter(status -> status.name().equals(topic + "-" + partition))
                .findFirst()
                .orElse(null);
    }

    void awaitWatermark(long expected) throws Exception {
        await(() -> watermark == expected);
    }

    void awaitResults(int count) throws Exception {
        await(() -> results.size() >= count);
    }

    /** Waits until so many partitions have been found to have nothing more. */
    void awaitReadUp(int partitions) throws Exception {
        await(
                () ->
                        job.getStatusReport().orElseThrow().partitions().stream()
                                        .filter(status -> status.backlog().records() == 0)
                                        .count()
                                == partitions);
    }

    void await(BooleanSupplier condition) throws Exception {
        awaitInSteps(1, condition);
    }

    /** Moves the job's clock by this much at a time until the condition holds. */
    void awaitInSteps(long millis, BooleanSupplier condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (job.getJobExecutionResult().isCompletedExceptionally()) {
                job.getJobExecutionResult().get();
            }
            if (System.nanoTime() - deadline > 0) {
                fail(
                        "Gave up at watermark %d with %d results, of which the first is %s: %s",
                        watermark,
                        results.size(),
                        results.peek(),
                        job.getStatusReport().orElseThrow().partitions());
            }
            clock.advanceTime(millis, TimeUnit.MILLISECONDS);
            Thread.sleep(5);
        }
    }

    /** Lets time pass in a hundred steps, so that there are ticks in it. */
    void pass(long millis) throws Exception {
        long end = clock.relativeTimeMillis() + millis;
        awaitInSteps(millis / 100, () -> clock.relativeTimeMillis() >= end);
    }

    void awaitEnd() throws Exception {
        await(() -> job.getJobExecutionResult().isDone());
        job.getJobExecutionResult().get();
    }

    @Override
    public String name() {
        return "embedded";
    }

    @Override
    public JobClient start(Plan plan) {
        job = RunningJob.start(plan, clock, new ThreadScheduler(plan.jobName(), 2));
        return job;
    }

    @Override
    public void close() {
        RunnerOverride.setCurrent(null);
        if (job != null) {
            job.cancel();
            job.getJobExecutionResult().handle((result, failure) -> null).join();
        }
        JOBS.remove(id);
    }

    private record Recorder<T>(UUID job, boolean isLate) implements SinkFunction<T> {
        @Override
        public void invoke(T value, Context context) {
            LiveJob owner = JOBS.get(job);
            (isLate ? owner.late : owner.results).add(value.toString());
        }

        @Override
        public void writeWatermark(Watermark mark) {
            if (!isLate) {
                JOBS.get(job).watermark = mark.getTimestamp();
            }
        }
    }

    private record Count() implements WindowFunction<Event, String, String, TimeWindow> {
        @Override
        public void apply(
                String key, TimeWindow window, Iterable<Event> events, Collector<String> out) {
            long count = StreamSupport.stream(events.spliterator(), false).count();
            out.collect(
                    "%s [%d,%d) = %d".formatted(key, window.getStart(), window.getEnd(), count));
        }
    }
}
