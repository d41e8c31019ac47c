package dev.tidemark.flink;

import static java.util.Objects.requireNonNull;

import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.jspecify.annotations.Nullable;

/** Our generator as Flink's, for one partition or subtask. */
final class GeneratorAdapter<T> implements WatermarkGenerator<T> {
    private final dev.tidemark.time.WatermarkGenerator<T> generator;
    private final SubtaskSilence.@Nullable Member silence;
    private final Output afterRecords = new Output();
    private final Output onTicks = new Output();

    /** As the records have made them, without what silence has added. */
    private long watermark = Long.MIN_VALUE;

    private boolean idle;
    private boolean recordsSinceTick;
    private long advanced = Long.MIN_VALUE;

    GeneratorAdapter(
            dev.tidemark.time.WatermarkGenerator<T> generator,
            SubtaskSilence.@Nullable Member silence) {
        this.generator = generator;
        this.silence = silence;
    }

    @Override
    public void onEvent(T event, long timestamp, WatermarkOutput output) {
        recordsSinceTick = true;
        generator.onEvent(event, timestamp, afterRecords.leadingTo(output));
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput output) {
        generator.onPeriodicEmit(onTicks.leadingTo(output));
        if (silence == null) {
            return;
        }
        long reached = silence.onTick(recordsSinceTick, watermark, idle);
        recordsSinceTick = false;
        if (reached > advanced) {
            advanced = reached;
            output.emitWatermark(new Watermark(reached));
            if (idle) {
                output.markIdle(); // A watermark has made it active.
            }
        }
    }

    private final class Output implements dev.tidemark.time.WatermarkOutput {
        private @Nullable WatermarkOutput flink;

        Output leadingTo(WatermarkOutput output) {
            if (flink != output) {
                flink = output;
            }
            return this;
        }

        @Override
        public void emitWatermark(dev.tidemark.time.Watermark next) {
            watermark = Math.max(watermark, next.getTimestamp());
            idle = false;
            requireNonNull(flink).emitWatermark(new Watermark(next.getTimestamp()));
        }

        @Override
        public void markIdle() {
            idle = true;
            requireNonNull(flink).markIdle();
        }

        @Override
        public void markActive() {
            idle = false;
            requireNonNull(flink).markActive();
        }
    }
}
