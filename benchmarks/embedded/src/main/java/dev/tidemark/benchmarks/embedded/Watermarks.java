package dev.tidemark.benchmarks.embedded;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Variant;
import dev.tidemark.time.SerializableTimestampAssigner;
import dev.tidemark.time.Watermark;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Duration;

/** The watermarks of a job: periodic, or one after every record. */
final class Watermarks {

    private Watermarks() {}

    static <T> WatermarkStrategy<T> of(Job job, SerializableTimestampAssigner<T> time) {
        Duration bound = Duration.ofMillis(job.maxLagMillis());
        WatermarkStrategy<T> strategy =
                job.has(Variant.WATERMARK_PER_RECORD)
                        ? WatermarkStrategy.forGenerator(context -> new PerRecord<>(bound))
                        : WatermarkStrategy.forBoundedOutOfOrderness(bound);
        return strategy.withTimestampAssigner(time);
    }

    private static final class PerRecord<T> implements WatermarkGenerator<T> {

        private final long boundMillis;
        private long newest;

        PerRecord(Duration bound) {
            boundMillis = bound.toMillis();
        }

        @Override
        public void onEvent(T event, long timestamp, WatermarkOutput output) {
            newest = Math.max(newest, timestamp);
            output.emitWatermark(new Watermark(newest - boundMillis - 1));
        }

        @Override
        public void onPeriodicEmit(WatermarkOutput output) {}
    }
}
