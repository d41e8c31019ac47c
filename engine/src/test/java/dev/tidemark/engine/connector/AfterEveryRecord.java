package dev.tidemark.engine.connector;

import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;

/** A user's own generator, with a bound of 0. */
final class AfterEveryRecord implements WatermarkGenerator<String> {
    @Override
    public void onEvent(String record, long time, WatermarkOutput output) {
        output.emitWatermark(new Watermark(time - 1));
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput output) {}
}
