package dev.tidemark.internal.flink.source;

import dev.tidemark.function.OutputTag;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.time.NoWatermarksGenerator;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.merge.PartitionWatermarks;
import dev.tidemark.time.merge.SavedGenerators;
import dev.tidemark.time.merge.Silence;
import dev.tidemark.time.merge.TimeListener;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One partition in its reader: where it stands, and its time. */
@SuppressWarnings("NullAway.Init") // A cursor is connected before it is read.
final class SplitCursor implements SourceOutput<Object>, TimeListener {
    final String name;
    final PartitionWatermarks.Partition time = new PartitionWatermarks(this).add();
    final Silence silence = new Silence(time);
    @Nullable SourcePartition partition;
    boolean paused;

    private final SplitsReader owner;
    private final WatermarkGenerator<Object> generator;
    private final @Nullable String restoredPosition;
    private org.apache.flink.api.connector.source.SourceOutput<Object> output;
    private @Nullable PartitionReader<Object> reader;

    SplitCursor(Split split, SplitsReader owner) {
        this.owner = owner;
        name = split.splitId();
        partition = split.partition() == null ? null : split.partition().unpack();
        restoredPosition = split.position();
        generator = owner.newGenerator(silence);
        if (!split.generator().isEmpty()) {
            SavedGenerators.restore(generator, split.generator());
        }
    }

    void connect(org.apache.flink.api.connector.source.SourceOutput<Object> splitOutput) {
        output = splitOutput;
    }

    boolean isOpen() {
        return reader != null;
    }

    boolean hasWatermarks() {
        return !(generator instanceof NoWatermarksGenerator<?>);
    }

    void open(SourceReader<Object, SourcePartition> source) throws Exception {
        SourcePartition known = Objects.requireNonNull(partition);
        reader =
                restoredPosition == null
                        ? source.open(known)
                        : source.resume(known, restoredPosition);
    }

    ReadStatus read() throws Exception {
        PartitionReader<Object> open = Objects.requireNonNull(reader);
        ReadStatus status = open.read(this);
        if (status == ReadStatus.NOTHING_AVAILABLE) {
            silence.onNothingRead(open.backlog(), owner.nowNanos, 0);
        } else {
            silence.interrupt();
        }
        return status;
    }

    void tick() {
        generator.onPeriodicEmit(time);
    }

    /** Moves the partition's time past what its records have made it. */
    void advanceQuietly(long watermark) {
        onWatermark(watermark);
        if (time.isIdle()) {
            onIdle();
        }
    }

    Split save() throws Exception {
        return new Split(
                name,
                null,
                reader == null ? restoredPosition : reader.position(),
                SavedGenerators.save(generator));
    }

    void close() throws IOException {
        PartitionReader<Object> open = reader;
        reader = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void collect(Object record) {
        collect(record, TimestampAssigner.NO_TIMESTAMP);
    }

    @Override
    public void collect(Object record, long offered) {
        long timestamp;
        try {
            timestamp = owner.assigner.extractTimestamp(record, offered);
        } catch (RuntimeException failure) {
            Objects.requireNonNull(reader).onTimestampFailure(failure);
            return;
        }
        output.collect(record, timestamp);
        silence.onRecord();
        owner.recordsSinceLook = true;
        generator.onEvent(record, timestamp, time);
    }

    @Override
    public void collectOutsideTime(Object record) {
        output.collect(record);
    }

    @Override
    public void markIdle() {
        if (!time.isIdle()) {
            // The last records may have earned a watermark that is not out yet.
            tick();
            time.markIdle();
        }
    }

    @Override
    public <X> boolean collectAside(OutputTag<X> tag, X value) {
        boolean isRead = owner.source.sideOutputs.contains(tag.getId());
        if (isRead) {
            output.collect(new Messages.Aside(tag.getId(), value));
        }
        return isRead;
    }

    @Override
    public void onWatermark(long watermark) {
        output.emitWatermark(new org.apache.flink.api.common.eventtime.Watermark(watermark));
    }

    @Override
    public void onIdle() {
        output.markIdle();
    }

    @Override
    public void onActive() {
        output.markActive();
    }
}
