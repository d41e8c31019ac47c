package dev.tidemark.engine.operator;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.TimeOutput;
import dev.tidemark.internal.Incurable;
import dev.tidemark.time.Clock;

/** Stamps what a source function emits with the clock, and makes watermarks that follow it. */
final class IngestionTimeOperator extends Operator {
    private final TimeOutput time = new TimeOutput(output);
    private final Clock clock;
    private final long intervalMillis;
    private final Ticker ticker;
    private long nextWatermarkAfter;
    private boolean idle;

    IngestionTimeOperator(OperatorContext context) {
        super(context);
        clock = context.job().clock();
        intervalMillis = context.watermarkIntervalMillis();
        if (intervalMillis < 1) {
            throw Incurable.mark(
                    new IllegalArgumentException(
                            "Ingestion time makes its watermarks at the auto-watermark interval, which is "
                                    + intervalMillis
                                    + ". Call setAutoWatermarkInterval with at least 1."));
        }
        ticker = new Ticker(context);
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) {
        idle = false;
        time.onActive();
        long now = clock.absoluteTimeMillis();
        for (int slot = from; slot < to; slot++) {
            output.emit(Kind.RECORD, batch.value(slot), now);
        }
        follow(now);
    }

    private void follow(long now) {
        if (now > nextWatermarkAfter) {
            long watermark = now - now % intervalMillis;
            time.onWatermark(watermark);
            nextWatermarkAfter = watermark + intervalMillis;
        }
    }

    @Override
    protected void onSignal(byte kind, Object value, long watermark) {
        if (kind == Kind.RANK) {
            output.emit(kind, value, 0);
        } else if (kind == Kind.IDLE) {
            idle = true;
            time.onIdle();
        } else if (kind == Kind.WATERMARK && watermark == Long.MAX_VALUE) {
            onFinish();
        }
    }

    @Override
    protected long onClock() {
        if (ticker.tick() && !idle) {
            follow(clock.absoluteTimeMillis());
        }
        return ticker.millisLeft();
    }

    @Override
    protected void onFinish() {
        time.onWatermark(Long.MAX_VALUE);
    }
}
