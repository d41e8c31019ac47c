package dev.tidemark.source.legacy;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.internal.source.StopSignal;
import dev.tidemark.source.RichParallelSourceFunction;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Emits what a generator makes. Each subtask has a copy of it. State the type of the records with
 * {@code returns}.
 *
 * @param <T> the type of the records
 */
public class DataGeneratorSource<T> extends RichParallelSourceFunction<T>
        implements CheckpointedFunction {

    private static final long serialVersionUID = 1L;

    private final DataGenerator<T> generator;
    private final long rowsPerSecond;
    private final @Nullable Long numberOfRows;
    private final StopSignal stop = new StopSignal();

    /** Emits as fast as the job takes the records, until the generator has no more. */
    public DataGeneratorSource(DataGenerator<T> generator) {
        this(generator, Long.MAX_VALUE, null);
    }

    /**
     * Emits in a burst each second.
     *
     * @param rowsPerSecond the rate over all subtasks, each of which emits at least one
     * @param numberOfRows the most records over all subtasks, or null for no limit. As in Flink,
     *     the count begins again after a restart.
     */
    public DataGeneratorSource(
            DataGenerator<T> generator, long rowsPerSecond, @Nullable Long numberOfRows) {
        this.generator = Objects.requireNonNull(generator, "generator");
        this.rowsPerSecond = rowsPerSecond;
        this.numberOfRows = numberOfRows;
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        generator.open("DataGenerator", context, getRuntimeContext());
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        generator.snapshotState(context);
    }

    @Override
    public void run(SourceContext<T> ctx) throws Exception {
        int subtasks = getRuntimeContext().getNumberOfParallelSubtasks();
        int subtask = getRuntimeContext().getIndexOfThisSubtask();
        long left =
                numberOfRows == null
                        ? Long.MAX_VALUE
                        : numberOfRows / subtasks + (subtask < numberOfRows % subtasks ? 1 : 0);
        long burst = Math.max(1, (long) Math.ceil((double) rowsPerSecond / subtasks));
        long leftInBurst = burst;
        long nextBurstNanos = System.nanoTime();
        for (; left > 0 && !stop.isRaised(); left--) {
            synchronized (ctx.getCheckpointLock()) {
                if (!generator.hasNext()) {
                    return;
                }
                ctx.collect(generator.next());
            }
            if (--leftInBurst == 0 && left > 1) {
                leftInBurst = burst;
                nextBurstNanos += TimeUnit.SECONDS.toNanos(1);
                stop.await(TimeUnit.NANOSECONDS.toMillis(nextBurstNanos - System.nanoTime()));
            }
        }
    }

    @Override
    public void cancel() {
        stop.raise();
    }
}
