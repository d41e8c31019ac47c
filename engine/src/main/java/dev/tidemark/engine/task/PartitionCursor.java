package dev.tidemark.engine.task;

import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.ReuseGuard;
import dev.tidemark.engine.operator.Generator;
import dev.tidemark.function.OutputTag;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.merge.PartitionWatermarks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One partition that is being read, with its own watermark generator. */
final class PartitionCursor implements SourceOutput<Object> {

    /** What all partitions of one subtask have in common. */
    record Shared(
            SourceReader<Object, SourcePartition> reader,
            TimestampAssigner<Object> assigner,
            ReuseGuard guard,
            Output output) {}

    private final SourcePartition partition;
    private final Shared shared;
    private final PartitionWatermarks.Partition time;
    private final Generator generator;
    private final ActivityClock silence;
    private @Nullable PartitionReader<Object> reader;
    private boolean finished;

    /**
     * Creates a cursor.
     *
     * @param silence the generator's activity clock. It runs only while the partition is known to
     *     have nothing to read, so a partition that merely waits for its turn never goes idle.
     */
    PartitionCursor(
            SourcePartition partition,
            Shared shared,
            PartitionWatermarks.Partition time,
            Generator generator,
            ActivityClock silence) {
        this.partition = partition;
        this.shared = shared;
        this.time = time;
        this.generator = generator;
        this.silence = silence;
        silence.setPaused(true);
    }

    ReadStatus read() throws Exception {
        if (reader == null) {
            reader = shared.reader().open(partition);
        }
        ReadStatus status = reader.read(this);
        silence.setPaused(status != ReadStatus.NOTHING_AVAILABLE);
        return status;
    }

    /** Closes a partition that has ended, which then no longer holds time back. */
    void finish() throws IOException {
        close();
        time.finish();
    }

    @Override
    public void collect(Object record) {
        collect(record, TimestampAssigner.NO_TIMESTAMP);
    }

    @Override
    public void collect(Object record, long offered) {
        long timestamp = shared.assigner().extractTimestamp(record, offered);
        shared.output().emit(Kind.RECORD, shared.guard().own(record), timestamp);
        generator.onRecord(record, timestamp);
    }

    @Override
    public void collectOutsideTime(Object record) {
        shared.output()
                .emit(Kind.RECORD, shared.guard().own(record), TimestampAssigner.NO_TIMESTAMP);
    }

    @Override
    public <X> boolean collectAside(OutputTag<X> tag, X value) {
        return false;
    }

    void tick() {
        if (!finished) {
            generator.onTick();
        }
    }

    long watermark() {
        return time.watermark();
    }

    boolean isComplete() {
        return partition.isComplete();
    }

    boolean isIdle() {
        return time.isIdle();
    }

    boolean isFinished() {
        return finished;
    }

    void close() throws IOException {
        PartitionReader<Object> open = reader;
        reader = null;
        finished = true;
        if (open != null) {
            open.close();
        }
    }
}
