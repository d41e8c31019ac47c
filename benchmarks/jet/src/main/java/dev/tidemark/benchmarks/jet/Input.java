package dev.tidemark.benchmarks.jet;

import com.hazelcast.function.ToLongFunctionEx;
import com.hazelcast.jet.core.ProcessorMetaSupplier;
import com.hazelcast.jet.pipeline.Pipeline;
import com.hazelcast.jet.pipeline.Sources;
import com.hazelcast.jet.pipeline.StreamSource;
import com.hazelcast.jet.pipeline.StreamStage;
import com.hazelcast.jet.pipeline.WindowDefinition;
import dev.tidemark.benchmarks.workload.Generator;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Windows;

/** The start of a job's pipeline. */
record Input(Pipeline pipeline, Job job, long events, int parallelism) {

    <T> StreamStage<T> read(Generator<T> generator, ToLongFunctionEx<T> time) {
        // The supplier is serialized, so it must not hold this record.
        long length = events;
        StreamSource<T> source =
                Sources.streamFromProcessorWithWatermarks(
                        "events",
                        false,
                        policy ->
                                ProcessorMetaSupplier.of(
                                        () -> new EventSource<>(generator, length, policy)));
        return pipeline.readFrom(source)
                .withTimestamps(time, job.maxLagMillis())
                .setLocalParallelism(parallelism);
    }

    WindowDefinition windows() {
        Windows windows = job.task().windows();
        return windows.areSessions()
                ? WindowDefinition.session(windows.sizeMillis())
                : WindowDefinition.sliding(windows.sizeMillis(), windows.slideMillis());
    }
}
