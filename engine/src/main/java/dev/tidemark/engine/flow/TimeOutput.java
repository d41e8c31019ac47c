package dev.tidemark.engine.flow;

import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.merge.TimeListener;

/** Writes event time into a stream: watermarks only rise, and each one ends idleness. */
public final class TimeOutput implements WatermarkOutput, TimeListener {
    private final Output output;
    private final Runnable beforeSignal;
    private long watermark = Long.MIN_VALUE;
    private boolean idle;

    public TimeOutput(Output output) {
        this(output, () -> {});
    }

    /** Creates an output for an operator that emits its records in bulk, just before a signal. */
    public TimeOutput(Output output, Runnable beforeSignal) {
        this.output = output;
        this.beforeSignal = beforeSignal;
    }

    @Override
    public void onWatermark(long time) {
        if (time > watermark) {
            watermark = time;
            onActive();
            signal(Kind.WATERMARK, time);
        }
    }

    @Override
    public void onIdle() {
        if (!idle) {
            idle = true;
            signal(Kind.IDLE, 0);
        }
    }

    @Override
    public void onActive() {
        if (idle) {
            idle = false;
            signal(Kind.ACTIVE, 0);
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

    private void signal(byte kind, long time) {
        beforeSignal.run();
        output.emit(kind, null, time);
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
