package dev.tidemark.engine.simulation;

import dev.tidemark.config.Configuration;
import dev.tidemark.engine.model.Event;
import dev.tidemark.engine.model.ModelJobs;
import dev.tidemark.engine.store.Disk;
import dev.tidemark.engine.store.LocalDisk;
import dev.tidemark.function.Collector;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.SingleOutputStreamOperator;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.ManualClock;
import dev.tidemark.window.ProcessWindowFunction;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import java.util.stream.StreamSupport;

/** A job that counts by key and window, and can be started again and again on one directory. */
final class CountingJob {
    final World world;
    final ManualClock clock = new ManualClock();
    final Configuration settings = new Configuration();
    long windowMillis = 10_000;
    String windowUid = "counts";
    UnaryOperator<DataStream<Event>> beforeWindow = UnaryOperator.identity();
    Disk disk = new LocalDisk();
    SimulatedProcess process;

    CountingJob(int partitions, Path directory) {
        List<List<Event>> empty = new ArrayList<>();
        while (empty.size() < partitions) {
            empty.add(new ArrayList<>());
        }
        world = new World(empty, new Random(1));
        world.bounded = false;
        settings.setString("execution.checkpointing.interval", "1 h");
        settings.setString("execution.checkpointing.dir", directory.toString());
    }

    CountingJob start(int parallelism) throws Exception {
        StreamExecutionEnvironment env =
                StreamExecutionEnvironment.getExecutionEnvironment(settings);
        env.setParallelism(parallelism);
        SingleOutputStreamOperator<String> counts =
                beforeWindow
                        .apply(
                                env.fromSource(new Topic(), ModelJobs.strategy(0), "topic")
                                        .uid("in"))
                        .keyBy(Event::key)
                        .window(TumblingEventTimeWindows.of(Duration.ofMillis(windowMillis)))
                        .sideOutputLateData(ModelJobs.LATE)
                        .process(new Count())
                        .name("Counts")
                        .uid(windowUid);
        Ledger.keep(counts, "rows");
        Ledger.keep(counts.getSideOutput(ModelJobs.LATE), "late");
        process = new SimulatedProcess(env, clock, disk, world.random, Integer.MAX_VALUE).settle();
        return this;
    }

    /** Delivers records such as {@code a@1000}, with a watermark after each. */
    CountingJob deliver(int partition, String... records) {
        for (String record : records) {
            String[] parts = record.split("@");
            world.partitions.get(partition).add(new Event(0, parts[0], Long.parseLong(parts[1])));
            process.settle();
            pass(200);
        }
        return this;
    }

    void pass(long millis) {
        clock.advanceTime(Duration.ofMillis(millis));
        process.settle();
    }

    CountingJob checkpoint() {
        process.await(process.job.checkpoint());
        return this;
    }

    /** Ends the process with no further checkpoint. */
    CountingJob kill() {
        process.await(process.job.cancel());
        return this;
    }

    CountingJob stop() {
        process.await(process.job.stop());
        return this;
    }

    /** Why the job has failed. */
    String failure() {
        try {
            process.await(process.job.getJobExecutionResult());
        } catch (CompletionException failure) {
            return failure.getCause().getMessage();
        }
        throw new AssertionError("The job has not failed.");
    }

    List<String> rows() {
        return world.published("rows");
    }

    List<String> late() {
        return world.<Event>published("late").stream().map(e -> e.key() + "@" + e.time()).toList();
    }

    private static final class Count
            extends ProcessWindowFunction<Event, String, String, TimeWindow> {
        @Override
        public void process(
                String key, Context context, Iterable<Event> events, Collector<String> out) {
            long count = StreamSupport.stream(events.spliterator(), false).count();
            TimeWindow window = context.window();
            out.collect(key + " [" + window.getStart() + "," + window.getEnd() + ") = " + count);
        }
    }
}
