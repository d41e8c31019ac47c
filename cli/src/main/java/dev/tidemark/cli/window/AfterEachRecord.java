package dev.tidemark.cli.window;

import dev.tidemark.format.Row;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.TimestampAssignerSupplier;
import dev.tidemark.time.WatermarkAlignmentParams;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkGeneratorSupplier;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Duration;
import java.util.Optional;

/**
 * Asks for a watermark after every record, as repeatable mode does. On Flink, which has no such
 * mode, that makes the same records of a single partition late.
 */
record AfterEachRecord(WatermarkStrategy<Row> strategy) implements WatermarkStrategy<Row> {
    @Override
    public WatermarkGenerator<Row> createWatermarkGenerator(
            WatermarkGeneratorSupplier.Context context) {
        WatermarkGenerator<Row> generator = strategy.createWatermarkGenerator(context);
        return new WatermarkGenerator<>() {
            @Override
            public void onEvent(Row row, long timestamp, WatermarkOutput output) {
                generator.onEvent(row, timestamp, output);
                generator.onPeriodicEmit(output);
            }

            @Override
            public void onPeriodicEmit(WatermarkOutput output) {
                generator.onPeriodicEmit(output);
            }
        };
    }

    @Override
    public TimestampAssigner<Row> createTimestampAssigner(
            TimestampAssignerSupplier.Context context) {
        return strategy.createTimestampAssigner(context);
    }

    @Override
    public WatermarkAlignmentParams getAlignmentParameters() {
        return strategy.getAlignmentParameters();
    }

    @Override
    public Optional<Duration> getQuietAdvance() {
        return strategy.getQuietAdvance();
    }
}
