package dev.tidemark.benchmarks.flink;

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
import java.time.Duration;
import java.util.Objects;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.legacy.RichSinkFunction;
import org.apache.flink.streaming.api.windowing.assigners.EventTimeSessionWindows;
import org.apache.flink.streaming.api.windowing.assigners.SlidingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.assigners.TumblingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.assigners.WindowAssigner;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;

/** The standard workload on Flink. */
public final class StandardWorkload {

    private StandardWorkload() {}

    public static void main(String[] args) {
        Worker.serve(StandardWorkload::run);
    }

    private static void run(Job job, long events, int parallelism) throws Exception {
        StreamExecutionEnvironment env = LocalFlink.environment(parallelism);
        if (!job.has(Variant.NO_REUSE)) {
            env.getConfig().enableObjectReuse();
        }
        if (job.has(Variant.UNBUFFERED)) {
            env.setBufferTimeout(0);
        }
        if (job.task().isNexmark()) {
            execute(job, NexmarkQueries.results(env, job, events));
        } else if (job.has(Variant.STRING_KEYS)) {
            DataStream<NamedEvent> named =
                    new EventSource<>(NamedEvent.from(job.events()), events)
                            .addTo(env, NamedEvent.class, job, (event, previous) -> event.time);
            execute(job, sums(job, named.keyBy(event -> event.name)));
        } else {
            finish(
                    job,
                    new EventSource<>(job.source(events), events)
                            .addTo(env, Event.class, job, (event, previous) -> event.time));
        }
    }

    /** Adds the job's steps and its sink to a source, and runs it. */
    static void finish(Job job, DataStream<Event> events) throws Exception {
        execute(
                job,
                switch (job.task()) {
                    case TIMERS -> KeyedJobs.timers(events);
                    case JOIN -> KeyedJobs.intervalJoin(events);
                    default -> sums(job, events.keyBy(event -> event.key));
                });
    }

    private static <E extends Event, K> DataStream<Long> sums(Job job, KeyedStream<E, K> events) {
        return events.window(assigner(job.task().windows())).aggregate(new Sum<>());
    }

    private static void execute(Job job, DataStream<Long> results) throws Exception {
        results.addSink(job.pace() > 0 ? new DelaySink() : new TallySink());
        results.getExecutionEnvironment().execute(job.toString());
    }

    static WatermarkStrategy<Event> watermarks() {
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
