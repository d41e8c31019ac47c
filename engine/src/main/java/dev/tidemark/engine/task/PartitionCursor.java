package dev.tidemark.engine.task;

import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.operator.Generator;
import dev.tidemark.function.OutputTag;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.time.Backlog;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.merge.Alignment;
import dev.tidemark.time.merge.PartitionWatermarks;
import dev.tidemark.time.merge.SavedGenerators;
import dev.tidemark.time.merge.Silence;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One partition that is being read, with its own watermark generator. */
final class PartitionCursor implements SourceOutput<Object> {

    /** What all partitions of one subtask have in common. */
    static final class Shared {
        final TimestampAssigner<Object> assigner;
        final PartitionOutputs outputs;
        final @Nullable Alignment<PartitionCursor> alignment;

        /** Null until the feed is open. */
        @Nullable SourceReader<Object, SourcePartition> reader;

        /** The clock as the present round of reads began, and how much of it was back-pressure. */
        long nowNanos;

        long blockedNanos;

        /** Whether this round has read anything. */
        boolean delivered;

        Shared(
                TimestampAssigner<Object> assigner,
                PartitionOutputs outputs,
                @Nullable Alignment<PartitionCursor> alignment) {
            this.assigner = assigner;
            this.outputs = outputs;
            this.alignment = alignment;
        }
    }

    private final Partitions.Given given;
    private final Shared shared;
    private final PartitionWatermarks.Partition time;
    private final TimestampAssigner<Object> assigner;
    private final Generator generator;
    private final Silence silence;
    private final Alignment<PartitionCursor>.@Nullable Entry aligned;
    private final boolean asksForAlignment;
    private final long openedNanos;
    private @Nullable PartitionReader<Object> reader;

    /** Where to go on, while the partition is not open. */
    private @Nullable String position;

    private Backlog backlog = Backlog.unknown();
    private long lastRecordNanos;
    private boolean foundNothing;
    private boolean hasBeenSetAside;
    private boolean finished;

    /** Creates a cursor, whose generator has the silence for its activity clock. */
    PartitionCursor(
            Partitions.Given given,
            Shared shared,
            PartitionWatermarks.Partition time,
            TimestampAssigner<Object> assigner,
            Generator generator,
            Silence silence) {
        this.given = given;
        this.shared = shared;
        this.time = time;
        this.assigner = assigner;
        this.generator = generator;
        this.silence = silence;
        openedNanos = shared.nowNanos;
        lastRecordNanos = openedNanos;
        SavedPartition saved = given.saved();
        if (saved != null) {
            position = saved.position();
            generator.restore(saved.generator());
            time.emitWatermark(new Watermark(saved.watermark()));
        }
        aligned = shared.alignment == null ? null : shared.alignment.add(this, time, silence);
        asksForAlignment = aligned != null && generator.isAskedOnlyOnTicks();
    }

    PartitionReader<Object> open() throws Exception {
        if (reader == null) {
            SourceReader<Object, SourcePartition> source = Objects.requireNonNull(shared.reader);
            reader =
                    position == null
                            ? source.open(given.partition())
                            : source.resume(given.partition(), position);
        }
        return reader;
    }

    ReadStatus read() throws Exception {
        PartitionReader<Object> open = open();
        ReadStatus status = open.read(this);
        foundNothing = status == ReadStatus.NOTHING_AVAILABLE;
        if (foundNothing) {
            backlog = open.backlog();
            silence.onNothingRead(backlog, shared.nowNanos, shared.blockedNanos);
        } else {
            silence.interrupt();
            shared.delivered = true;
        }
        return status;
    }

    @Override
    public void collect(Object record) {
        collect(record, TimestampAssigner.NO_TIMESTAMP);
    }

    @Override
    public void collect(Object record, long offered) {
        long timestamp;
        try {
            timestamp = assigner.extractTimestamp(record, offered);
        } catch (RuntimeException failure) {
            Objects.requireNonNull(reader).onTimestampFailure(failure);
            return;
        }
        shared.outputs.emit(record, timestamp);
        silence.onRecord();
        shared.delivered = true;
        lastRecordNanos = shared.nowNanos;
        generator.onRecord(record, timestamp);
        if (asksForAlignment) {
            // Alignment cannot wait for a tick, but the stream is to get no more watermarks for it.
            shared.outputs.setWithholding(true);
            generator.onTick();
            shared.outputs.setWithholding(false);
        }
    }

    @Override
    public void collectOutsideTime(Object record) {
        shared.outputs.emit(record, TimestampAssigner.NO_TIMESTAMP);
    }

    @Override
    public void markIdle() {
        if (!time.isIdle()) {
            // What the last records have earned must not be lost with the partition's say.
            generator.onTick();
            time.markIdle();
        }
    }

    @Override
    public <X> boolean collectAside(OutputTag<X> tag, X value) {
        return shared.outputs.emitAside(tag, value);
    }

    void tick() {
        if (finished) {
            return;
        }
        generator.onTick();
        realign();
        if (reader != null && !silence.isReadUp()) {
            // Without a read that found nothing, the claim that nothing is left proves little.
            Backlog claimed = reader.backlog();
            backlog = claimed.records() > 0 ? claimed : Backlog.unknown();
        }
    }

    /** Pauses the partition if it is too far ahead of its group, and says whether it is paused. */
    boolean pauseIfAhead() {
        if (aligned == null || !aligned.pauseIfAhead()) {
            return false;
        }
        // A pause stands for a tick: windows must close as fast as the others are allowed to open.
        shared.outputs.release();
        return true;
    }

    /** Lets alignment know what reads have changed. */
    void realign() {
        if (aligned != null) {
            aligned.update();
        }
    }

    /**
     * Sets whether the partition cannot be opened before others end, which must not wait for it.
     */
    void setExcused(boolean excused) {
        if (aligned != null) {
            aligned.setExcused(excused);
        }
    }

    /**
     * Closes the partition for now if it can be resumed, and says whether it has. That is done only
     * once, since resuming a compressed file means reading it again.
     */
    boolean setAside() throws Exception {
        String reached = reader == null || hasBeenSetAside ? null : reader.position();
        if (reached == null) {
            return false;
        }
        position = reached;
        hasBeenSetAside = true;
        close();
        return true;
    }

    @Nullable String position() throws Exception {
        return reader == null ? position : reader.position();
    }

    SavedPartition save() throws Exception {
        return new SavedPartition(
                time.name(), index(), false, position(), time.watermark(), generator.save());
    }

    /** Closes a partition that has ended, which then no longer holds time back. */
    void finish() throws IOException {
        finished = true;
        close();
        generator.retire();
        time.finish();
        if (aligned != null) {
            aligned.finish();
        }
    }

    void close() throws IOException {
        PartitionReader<Object> open = reader;
        reader = null;
        if (open != null) {
            open.close();
        }
    }

    PartitionWatermarks.Partition time() {
        return time;
    }

    /** Its place among all partitions of the source. */
    int index() {
        return given.index();
    }

    Silence silence() {
        return silence;
    }

    boolean isComplete() {
        return given.partition().isComplete();
    }

    boolean isOpen() {
        return reader != null;
    }

    boolean isPaused() {
        return aligned != null && aligned.isPaused();
    }

    boolean isFinished() {
        return finished;
    }

    /** May be called from any thread. */
    Origin origin(int node, int subtask) {
        return new Origin(
                node,
                subtask,
                time.name(),
                time.isIdle(),
                time.watermark(),
                silence.records(),
                backlog,
                !foundNothing || isComplete(),
                openedNanos,
                lastRecordNanos,
                isPaused() && shared.alignment != null ? shared.alignment.holder() : null,
                SavedGenerators.traitsOf(generator.own()));
    }
}
