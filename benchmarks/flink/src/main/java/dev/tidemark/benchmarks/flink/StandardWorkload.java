package dev.tidemark.benchmarks.flink;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.benchmarks.workload.Tally;
import dev.tidemark.benchmarks.workload.Windows;
import dev.tidemark.benchmarks.workload.Worker;
import java.time.Duration;
import org.apache.flink.api.common.TaskInfo;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.legacy.RichSinkFunction;
import org.apache.flink.streaming.api.functions.source.legacy.RichParallelSourceFunction;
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
        env.getConfig().enableObjectReuse();
        DataStream<Event> stamped =
                env.addSource(new EventSource(events)).assignTimestampsAndWatermarks(watermarks());
        finish(job, stamped);
    }

    /** Adds the job's steps and its sink to a source, and runs it. */
    static void finish(Job job, DataStream<Event> stamped) throws Exception {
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
                            .aggregate(new Sum());
        };
    }

    static WatermarkStrategy<Event> watermarks() {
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
