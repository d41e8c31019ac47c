package dev.tidemark.benchmarks.embedded;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.NamedEvent;
import dev.tidemark.benchmarks.workload.Pace;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.benchmarks.workload.Tally;
import dev.tidemark.benchmarks.workload.Variant;
import dev.tidemark.benchmarks.workload.Windows;
import dev.tidemark.benchmarks.workload.Worker;
import dev.tidemark.function.Combinable;
import dev.tidemark.function.OpenContext;
import dev.tidemark.sink.RichSinkFunction;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.KeyedStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.WindowAssigner;
import java.time.Duration;
import java.util.Objects;

/** The standard workload on Tidemark. But for the mark, it is Flink's job with other imports. */
public final class StandardWorkload {

    private StandardWorkload() {}

    public static void main(String[] args) {
        Worker.serve(StandardWorkload::run);
    }

    private static void run(Job job, long events, int parallelism) throws Exception {
        runIn(StreamExecutionEnvironment.getExecutionEnvironment(), job, events, parallelism);
    }

    public static void runIn(StreamExecutionEnvironment env, Job job, long events, int parallelism)
            throws Exception {
        env.setParallelism(parallelism);
        if (!job.has(Variant.NO_REUSE)) {
            env.getConfig().enableObjectReuse();
        }
        if (job.task().isNexmark()) {
            execute(job, NexmarkQueries.results(env, job, events));
        } else if (job.has(Variant.STRING_KEYS)) {
            DataStream<NamedEvent> named =
                    new EventSource<>(NamedEvent.from(job.events()), events)
                            .addTo(env, NamedEvent.class, job, (event, previous) -> event.time);
            execute(job, sums(job, named.keyBy(event -> event.name)));
        } else if (job.has(Variant.PARTITIONS_20) || job.has(Variant.PARTITIONS_200)) {
            int partitions = job.has(Variant.PARTITIONS_20) ? 20 : 200;
            finish(
                    job,
                    env.fromSource(
                            new PartitionedSource(job.events(), events, partitions),
                            watermarks(),
                            "events"));
        } else {
            finish(
                    job,
                    new EventSource<>(job.source(events), events)
                            .addTo(env, Event.class, job, (event, previous) -> event.time));
        }
    }

    /** Adds the job's steps and its sink to a source, and runs it. */
    public static void finish(Job job, DataStream<Event> events) throws Exception {
        execute(
                job,
                switch (job.task()) {
                    case TIMERS -> KeyedJobs.timers(events);
                    case JOIN -> KeyedJobs.intervalJoin(events);
                    default -> sums(job, events.keyBy(event -> event.key));
                });
    }

    private static <E extends Event, K> DataStream<Long> sums(Job job, KeyedStream<E, K> events) {
        return events.window(assigner(job.task().windows()))
                .aggregate(job.has(Variant.COMBINABLE) ? new CombinableSum<E>() : new Sum<E>());
    }

    private static void execute(Job job, DataStream<Long> results) throws Exception {
        results.addSink(job.pace() > 0 ? new DelaySink() : new TallySink());
        results.getExecutionEnvironment().execute(job.toString());
    }

    public static WatermarkStrategy<Event> watermarks() {
        return WatermarkStrategy.<Event>forBoundedOutOfOrderness(
                        Duration.ofMillis(Events.MAX_LAG_MILLIS))
                .withTimestampAssigner((event, previous) -> event.time);
    }

    static WindowAssigner<Object, TimeWindow> assigner(Windows windows) {
        Duration size = Duration.ofMillis(windows.sizeMillis());
        if (windows.areSessions()) {
            return EventTimeSessionWindows.withGap(size);
        }
        return windows.overlap() == 1
                ? TumblingEventTimeWindows.of(size)
                : SlidingEventTimeWindows.of(size, Duration.ofMillis(windows.slideMillis()));
    }

    private static final class CombinableSum<E extends Event> extends Sum<E> implements Combinable {

        private static final long serialVersionUID = 1L;
    }

    private static final class DelaySink extends TallySink {

        private static final long serialVersionUID = 1L;

        @Override
        public void invoke(Long sum, Context context) {
            super.invoke(sum, context);
            Pace.resultArrives(Objects.requireNonNull(context.timestamp()));
        }
    }

    private static class TallySink extends RichSinkFunction<Long> {

        private static final long serialVersionUID = 1L;

        @SuppressWarnings("NullAway.Init")
        private transient Tally tally;

        @Override
        public void open(OpenContext context) {
            tally = new Tally();
        }

        @Override
        public void invoke(Long sum, Context context) {
            tally.add(sum);
        }

        @Override
        public void finish() {
            Stopwatch.sinkEnds(tally);
        }
    }
}
