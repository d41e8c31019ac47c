package dev.tidemark.cli.profile;

import dev.tidemark.cli.input.Inputs;
import dev.tidemark.format.Row;
import dev.tidemark.job.JobClient;
import dev.tidemark.sink.Sink;
import dev.tidemark.source.Source;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.type.TypeInformation;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** The job behind {@code tidemark profile}: it hands all rows to one sink. */
final class ProfileJob {
    private ProfileJob() {}

    /** Returns whether the input ended before the request to stop. */
    static boolean run(Inputs inputs, Sink<Row> sink, CompletableFuture<Void> stopRequest)
            throws Exception {
        JobClient job = start(inputs, sink);
        CompletableFuture<?> result = job.getJobExecutionResult();
        CompletableFuture.anyOf(result, stopRequest).get();
        if (result.isDone()) {
            result.get();
            return true;
        }
        try {
            job.stop().get();
        } catch (ExecutionException e) {
            // A job that ended meanwhile cannot be stopped, and a failed one says why below.
            if (!result.isDone()) {
                throw e;
            }
        }
        result.get();
        return false;
    }

    @SuppressWarnings("unchecked") // The array of one stream is only read.
    private static JobClient start(Inputs inputs, Sink<Row> sink) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(1);
        env.getConfig().enableObjectReuse();
        // No count depends on how partitions interleave, but the picture does. So those that end
        // are read in the order of "window", while a silent pipe must not make the others wait.
        boolean merges = !inputs.isOnePartition() && !inputs.isLive();
        env.setRepeatable(merges);
        WatermarkStrategy<Row> order =
                merges
                        ? WatermarkStrategy.forBoundedOutOfOrderness(Duration.ZERO)
                        : WatermarkStrategy.noWatermarks();
        Map<String, Source<Row, ?, ?>> sources = new LinkedHashMap<>(inputs.topics());
        if (inputs.streams() != null) {
            sources.put("files and connections", inputs.streams());
        }
        DataStream<Row> rows = null;
        for (Map.Entry<String, Source<Row, ?, ?>> source : sources.entrySet()) {
            DataStream<Row> next =
                    env.fromSource(
                            source.getValue(),
                            order,
                            source.getKey(),
                            TypeInformation.of(Row.class));
            rows = rows == null ? next : rows.union(next);
        }
        Objects.requireNonNull(rows).sinkTo(sink).name("profile");
        return env.executeAsync("tidemark profile");
    }
}
