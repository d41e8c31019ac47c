package dev.tidemark.internal.flink.source;

import dev.tidemark.time.WatermarkOutput;
import org.apache.flink.streaming.api.operators.Output;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;

/** Sends time downstream so that it only rises, and no watermark is lost while idle. */
final class TimeOutput implements WatermarkOutput {
    private final Output<?> output;
    private long watermark = Long.MIN_VALUE;
    private boolean idle;

    TimeOutput(Output<?> output) {
        this.output = output;
    }

    void raiseTo(long time) {
        if (time > watermark) {
            markActive();
            watermark = time;
            output.emitWatermark(new Watermark(time));
        }
    }

    boolean isIdle() {
        return idle;
    }

    @Override
    public void emitWatermark(dev.tidemark.time.Watermark next) {
        raiseTo(next.getTimestamp());
    }

    @Override
    public void markIdle() {
        if (!idle && watermark < Long.MAX_VALUE) {
            idle = true;
            output.emitWatermarkStatus(WatermarkStatus.IDLE);
        }
    }

    @Override
    public void markActive() {
        if (idle) {
            idle = false;
            output.emitWatermarkStatus(WatermarkStatus.ACTIVE);
        }
    }
}
