package dev.tidemark.engine.flow;

import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.merge.TimeListener;

/** Writes event time into a stream: watermarks only rise, and each one ends idleness. */
public final class TimeOutput implements WatermarkOutput, TimeListener {
    /** Takes a watermark, or a change of idleness, by its {@link Kind}. */
    public interface Signals {
        void signal(byte kind, long time);
    }

    private final Signals output;
    private long watermark = Long.MIN_VALUE;
    private boolean idle;

    public TimeOutput(Signals output) {
        this.output = output;
    }

    @Override
    public void onWatermark(long time) {
        if (time > watermark) {
            watermark = time;
            onActive();
            output.signal(Kind.WATERMARK, time);
        }
    }

    @Override
    public void onIdle() {
        if (!idle) {
            idle = true;
            output.signal(Kind.IDLE, 0);
        }
    }

    @Override
    public void onActive() {
        if (idle) {
            idle = false;
            output.signal(Kind.ACTIVE, 0);
        }
    }

    /** Takes a restored watermark, which its operator emits, as the last one written. */
    public void resumeAt(long restored) {
        watermark = restored;
    }

    /** The last watermark written, or {@code Long.MIN_VALUE}. */
    public long watermark() {
        return watermark;
    }

    @Override
    public void emitWatermark(Watermark mark) {
        onWatermark(mark.getTimestamp());
    }

    @Override
    public void markIdle() {
        onIdle();
    }

    @Override
    public void markActive() {
        onActive();
    }
}
