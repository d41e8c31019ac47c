package dev.tidemark.benchmarks.flink;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Variant;
import java.time.Duration;
import org.apache.flink.api.common.eventtime.SerializableTimestampAssigner;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;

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
