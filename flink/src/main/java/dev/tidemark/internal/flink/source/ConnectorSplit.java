package dev.tidemark.internal.flink.source;

import static java.util.Objects.requireNonNull;

import dev.tidemark.function.OutputTag;
import dev.tidemark.time.Backlog;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.merge.PartitionWatermarks;
import dev.tidemark.time.merge.Silence;
import dev.tidemark.time.merge.TimeListener;
import java.util.function.Function;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceOutput;
import org.apache.flink.util.WrappingRuntimeException;
import org.jspecify.annotations.Nullable;

/** One split of a {@link ConnectorReader}: takes what is fetched, and keeps the split's time. */
final class ConnectorSplit<R> implements SourceOutput<R> {
    private final Decoded decoded = new Decoded();
    final PartitionWatermarks.Partition time = new PartitionWatermarks(decoded).add();
    final Silence silence = new Silence(time);
    boolean paused;

    private final String name;
    private final ConnectorReader<R, ?> owner;
    private final TimestampAssigner<Object> assigner;
    private final WatermarkGenerator<Object> generator;
    private @Nullable SourceOutput<Object> output;
    private boolean fetchedSinceLook;

    ConnectorSplit(
            String name,
            ConnectorReader<R, ?> owner,
            TimestampAssigner<Object> assigner,
            Function<Silence, WatermarkGenerator<Object>> generator) {
        this.name = name;
        this.owner = owner;
        this.assigner = assigner;
        this.generator = generator.apply(silence);
    }

    ConnectorSplit<R> connectedTo(ReaderOutput<Object> flink) {
        if (output == null) {
            output = flink.createOutputForSplit(name);
        }
        return this;
    }

    /** Counts silence, and says whether anything has been fetched since the last look. */
    boolean look(ReaderOutput<Object> flink, long nowNanos, long blockedNanos) {
        connectedTo(flink);
        boolean fetched = fetchedSinceLook;
        fetchedSinceLook = false;
        if (fetched || paused) {
            silence.interrupt();
        } else {
            // A connector shows no backlog.
            silence.onNothingRead(Backlog.none(), nowNanos, blockedNanos);
        }
        return fetched;
    }

    /** Moves time on without ending idleness. */
    void advanceQuietly(long watermark) {
        decoded.onWatermark(watermark);
        if (time.isIdle()) {
            decoded.onIdle();
        }
    }

    void tick() {
        generator.onPeriodicEmit(time);
    }

    @Override
    public void collect(R fetched) {
        fetchedSinceLook = true;
        try {
            owner.decoder.decode(fetched, decoded);
        } catch (Exception e) {
            owner.failure = e;
            throw new WrappingRuntimeException(e);
        }
    }

    @Override
    public void collect(R fetched, long timestamp) {
        collect(fetched);
    }

    @Override
    public void emitWatermark(Watermark watermark) {
        time.emitWatermark(new dev.tidemark.time.Watermark(watermark.getTimestamp()));
    }

    @Override
    public void markIdle() {
        time.markIdle();
    }

    @Override
    public void markActive() {
        time.markActive();
    }

    /** The way on to Flink, for the decoded records and for the time that they make. */
    private final class Decoded implements dev.tidemark.source.SourceOutput<Object>, TimeListener {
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
                owner.decoder.onTimestampFailure(failure);
                return;
            }
            requireNonNull(output).collect(record, timestamp);
            silence.onRecord();
            generator.onEvent(record, timestamp, time);
        }

        @Override
        public void collectOutsideTime(Object record) {
            requireNonNull(output).collect(record);
        }

        @Override
        public void markIdle() {
            ConnectorSplit.this.markIdle();
        }

        @Override
        public <X> boolean collectAside(OutputTag<X> tag, X value) {
            boolean isRead = owner.planned.sideOutputs().contains(tag.getId());
            if (isRead) {
                collectOutsideTime(new Messages.Aside(tag.getId(), value));
            }
            return isRead;
        }

        @Override
        public void onWatermark(long watermark) {
            requireNonNull(output).emitWatermark(new Watermark(watermark));
        }

        @Override
        public void onIdle() {
            requireNonNull(output).markIdle();
        }

        @Override
        public void onActive() {
            requireNonNull(output).markActive();
        }
    }
}
