package dev.tidemark.benchmarks.embedded;

import dev.tidemark.benchmarks.workload.Generator;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.function.TaskInfo;
import dev.tidemark.source.RichParallelSourceFunction;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.SerializableTimestampAssigner;
import dev.tidemark.type.TypeInformation;

/**
 * Emits a generator's records as fast as they are taken.
 *
 * @param <T> the type of the records
 */
final class EventSource<T> extends RichParallelSourceFunction<T> {

    private static final long serialVersionUID = 1L;

    private final Generator<T> generator;
    private final long events;
    private volatile boolean running = true;

    EventSource(Generator<T> generator, long events) {
        this.generator = generator;
        this.events = events;
    }

    /** Adds this source to a job, with the job's watermarks. */
    DataStream<T> addTo(
            StreamExecutionEnvironment env,
            Class<T> type,
            Job job,
            SerializableTimestampAssigner<T> time) {
        return env.addSource(this, TypeInformation.of(type))
                .assignTimestampsAndWatermarks(Watermarks.of(job, time));
    }

    @Override
    public void run(SourceContext<T> context) {
        TaskInfo task = getRuntimeContext().getTaskInfo();
        int step = task.getNumberOfParallelSubtasks();
        Stopwatch.sourceStarts();
        for (long i = task.getIndexOfThisSubtask(); i < events && running; i += step) {
            context.collect(generator.at(i));
        }
    }

    @Override
    public void cancel() {
        running = false;
    }
}
