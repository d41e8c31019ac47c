package dev.tidemark.benchmarks.jet;

import com.hazelcast.jet.JetService;
import com.hazelcast.jet.aggregate.AggregateOperations;
import com.hazelcast.jet.core.ProcessorMetaSupplier;
import com.hazelcast.jet.pipeline.Pipeline;
import com.hazelcast.jet.pipeline.Sinks;
import com.hazelcast.jet.pipeline.StreamStage;
import com.hazelcast.jet.pipeline.StreamStageWithKey;
import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.NamedEvent;
import dev.tidemark.benchmarks.workload.Variant;
import dev.tidemark.benchmarks.workload.Worker;

/** The standard workload on Jet, with its own sum, which can combine and deduct. */
public final class StandardWorkload {

    private StandardWorkload() {}

    public static void main(String[] args) {
        JetService jet = LoneMember.start().getJet();
        Worker.serve(
                (job, events, parallelism) ->
                        jet.newJob(pipeline(job, events, parallelism)).join());
    }

    private static Pipeline pipeline(Job job, long events, int parallelism) {
        Pipeline pipeline = Pipeline.create();
        results(new Input(pipeline, job, events, parallelism))
                .setLocalParallelism(parallelism)
                .writeTo(Sinks.fromProcessor("tally", ProcessorMetaSupplier.of(TallySink::new)))
                .setLocalParallelism(parallelism);
        return pipeline;
    }

    private static StreamStage<?> results(Input input) {
        Job job = input.job();
        if (job.task().isNexmark()) {
            return NexmarkQueries.results(input);
        }
        StreamStageWithKey<? extends Event, ?> keyed =
                job.has(Variant.STRING_KEYS)
                        ? input.read(NamedEvent.from(job.events()), event -> event.time)
                                .groupingKey(event -> event.name)
                        : input.read(job.events(), event -> event.time)
                                .groupingKey(event -> event.key);
        return keyed.window(input.windows())
                .aggregate(AggregateOperations.<Event>summingLong(event -> event.value));
    }
}
