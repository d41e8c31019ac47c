package dev.tidemark.benchmarks.embedded;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.benchmarks.workload.Variant;
import dev.tidemark.benchmarks.workload.Worker;
import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.ListCheckpointed;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.source.RichParallelSourceFunction;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The standard workload with a source that saves its position, with checkpoints or without. */
public final class CheckpointedWorkload {
    private static final long INTERVAL_MILLIS = 1_000;
    private static final int EVENTS_PER_LOCK = 256;
    private static final AtomicInteger COMPLETED = new AtomicInteger();

    private CheckpointedWorkload() {}

    /** Takes the directory below which each run gets one for its checkpoints. */
    public static void main(String[] args) {
        Worker.serve((job, events, parallelism) -> run(job, events, parallelism, Path.of(args[0])));
    }

    private static void run(Job job, long events, int parallelism, Path directory)
            throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(parallelism);
        env.getConfig().enableObjectReuse();
        env.setRestartStrategy(RestartStrategies.noRestart());
        boolean checkpoints = job.has(Variant.CHECKPOINTED);
        if (checkpoints) {
            env.enableCheckpointing(INTERVAL_MILLIS);
            env.getCheckpointConfig()
                    .setCheckpointStorage(Files.createTempDirectory(directory, "run").toString());
        }
        COMPLETED.set(0);
        long start = System.nanoTime();
        StandardWorkload.finish(
                job,
                env.addSource(new ResumableSource(events))
                        .assignTimestampsAndWatermarks(StandardWorkload.watermarks()));
        long due = (System.nanoTime() - start) / 1_000_000 / INTERVAL_MILLIS;
        if (checkpoints && COMPLETED.get() < Math.max(1, due)) {
            throw new IllegalStateException(
                    "Only " + COMPLETED + " of " + due + " checkpoints completed.");
        }
    }

    private static final class ResumableSource extends RichParallelSourceFunction<Event>
            implements ListCheckpointed<Long>, CheckpointListener {
        private static final long serialVersionUID = 1L;

        private final long events;
        private long emitted;
        private volatile boolean running = true;

        ResumableSource(long events) {
            this.events = events;
        }

        @Override
        public void run(SourceContext<Event> context) {
            TaskInfo task = getRuntimeContext().getTaskInfo();
            int step = task.getNumberOfParallelSubtasks();
            long index = task.getIndexOfThisSubtask() + emitted * step;
            Stopwatch.sourceStarts();
            while (index < events && running) {
                synchronized (context.getCheckpointLock()) {
                    for (int i = 0; i < EVENTS_PER_LOCK && index < events; i++, index += step) {
                        context.collect(Events.at(index));
                        emitted++;
                    }
                }
            }
        }

        @Override
        public List<Long> snapshotState(long checkpointId, long timestamp) {
            return List.of(emitted);
        }

        @Override
        public void restoreState(List<Long> state) {
            emitted = state.get(0);
        }

        @Override
        public void notifyCheckpointComplete(long checkpointId) {
            if (getRuntimeContext().getTaskInfo().getIndexOfThisSubtask() == 0) {
                COMPLETED.incrementAndGet();
            }
        }

        @Override
        public void cancel() {
            running = false;
        }
    }
}
