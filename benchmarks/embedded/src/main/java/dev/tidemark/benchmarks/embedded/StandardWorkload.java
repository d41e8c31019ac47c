package dev.tidemark.benchmarks.embedded;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.benchmarks.workload.Tally;
import dev.tidemark.benchmarks.workload.Windows;
import dev.tidemark.benchmarks.workload.Worker;
import dev.tidemark.function.Combinable;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.sink.RichSinkFunction;
import dev.tidemark.source.RichParallelSourceFunction;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.window.EventTimeSessionWindows;
import dev.tidemark.window.SlidingEventTimeWindows;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import dev.tidemark.window.WindowAssigner;
import java.time.Duration;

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
        env.getConfig().enableObjectReuse();
        DataStream<Event> stamped =
                env.addSource(new EventSource(events)).assignTimestampsAndWatermarks(watermarks());
        finish(job, stamped);
    }

    /** Adds the job's steps and its sink to a source, and runs it. */
    public static void finish(Job job, DataStream<Event> stamped) throws Exception {
        results(job, stamped).addSink(new TallySink());
        stamped.getExecutionEnvironment().execute(job.name());
    }

    private static DataStream<Long> results(Job job, DataStream<Event> events) {
        return switch (job) {
            case TIMERS -> KeyedJobs.timers(events);
            case INTERVAL_JOIN -> KeyedJobs.intervalJoin(events);
            default ->
                    events.keyBy(event -> event.key)
                            .window(assigner(job.windows()))
                            .aggregate(job.combinable() ? new CombinableSum() : new Sum());
        };
    }

    public static WatermarkStrategy<Event> watermarks() {
        return WatermarkStrategy.<Event>forBoundedOutOfOrderness(
                        Duration.ofMillis(Events.MAX_LAG_MILLIS))
                .withTimestampAssigner((event, previous) -> event.time);
    }

    static WindowAssigner<Object, TimeWindow> assigner(Windows windows) {
        Duration size = Duration.ofMillis(windows.sizeMillis());
        return switch (windows) {
            case TUMBLING -> TumblingEventTimeWindows.of(size);
            case SLIDING ->
                    SlidingEventTimeWindows.of(size, Duration.ofMillis(windows.slideMillis()));
            case SESSIONS -> EventTimeSessionWindows.withGap(size);
        };
    }

    private static final class CombinableSum extends Sum implements Combinable {

        private static final long serialVersionUID = 1L;
    }

    private static final class EventSource extends RichParallelSourceFunction<Event> {

        private static final long serialVersionUID = 1L;

        private final long events;
        private volatile boolean running = true;

        EventSource(long events) {
            this.events = events;
        }

        @Override
        public void run(SourceContext<Event> context) {
            TaskInfo task = getRuntimeContext().getTaskInfo();
            int step = task.getNumberOfParallelSubtasks();
            Stopwatch.sourceStarts();
            for (long i = task.getIndexOfThisSubtask(); i < events && running; i += step) {
                context.collect(Events.at(i));
            }
        }

        @Override
        public void cancel() {
            running = false;
        }
    }

    private static final class TallySink extends RichSinkFunction<Long> {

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
