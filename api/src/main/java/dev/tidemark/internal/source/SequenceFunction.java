package dev.tidemark.internal.source;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.source.RichParallelSourceFunction;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The source behind {@code generateSequence}: the subtasks take the numbers in turn. */
public final class SequenceFunction extends RichParallelSourceFunction<Long>
        implements CheckpointedFunction {

    private static final long serialVersionUID = 1L;

    private final Range numbers;
    private final StopSignal stop = new StopSignal();
    private transient @Nullable InterleavedNumbers share;

    /** Both ends are included. */
    public SequenceFunction(long from, long to) {
        this.numbers = new Range(from, to);
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        share = new InterleavedNumbers(numbers, "lanes", context, getRuntimeContext());
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        Objects.requireNonNull(share).save();
    }

    @Override
    public void run(SourceContext<Long> ctx) {
        InterleavedNumbers own = Objects.requireNonNull(share);
        while (!stop.isRaised() && own.hasNext()) {
            synchronized (ctx.getCheckpointLock()) {
                for (int i = 0; i < CheckpointLock.RECORDS_PER_HOLD && own.hasNext(); i++) {
                    ctx.collect(own.peek());
                    own.advance();
                }
            }
        }
    }

    @Override
    public void cancel() {
        stop.raise();
    }
}
