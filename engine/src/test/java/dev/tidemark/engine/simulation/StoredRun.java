package dev.tidemark.engine.simulation;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.engine.store.LocalDisk;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.sink.SinkFunction;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.ManualClock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** One of the {@link StoredJobs}, up to the pause in its input or from a checkpoint taken there. */
final class StoredRun {
    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final ManualClock clock = new ManualClock();
    private final StoredInput input = new StoredInput();
    private final Path files;
    private final SimulatedProcess process;

    StoredRun(StoredJobs.Steps steps, Path home, int parallelism) throws Exception {
        files = home.resolve("out");
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(parallelism).setRepeatable(true);
        env.enableCheckpointing(Duration.ofDays(1).toMillis());
        env.getCheckpointConfig().setCheckpointStorage(home.resolve("state").toString());
        env.setRestartStrategy(RestartStrategies.noRestart());
        steps.build(env, files).map(String::valueOf).addSink(new KeepAll()).setParallelism(1);
        process =
                new SimulatedProcess(env, clock, new LocalDisk(), new Random(1), Integer.MAX_VALUE)
                        .settle();
    }

    void checkpointAtPause() {
        process.await(process.job.checkpoint());
    }

    /** All that the job has put out in its life, sorted, with its counts. */
    List<String> finish() throws Exception {
        clock.advanceTime(PAUSE);
        process.settle();
        input.endPause();
        JobExecutionResult result = process.await(process.job.getJobExecutionResult());
        List<String> all = new ArrayList<>(input.results);
        if (Files.exists(files)) {
            try (Stream<Path> parts = Files.walk(files)) {
                for (Path part : parts.filter(Files::isRegularFile).toList()) {
                    String state = Files.isHidden(part) ? "hidden " : "published ";
                    Files.readAllLines(part).forEach(line -> all.add(state + line));
                }
            }
        }
        all.sort(null);
        all.add("late: " + result.getLateRecords());
        all.add("too far ahead: " + result.getRecordsTooFarAhead());
        return all;
    }

    /** Has the results from before a checkpoint in that checkpoint. */
    private static final class KeepAll implements SinkFunction<String>, CheckpointedFunction {
        private transient ListState<String> kept;

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            kept =
                    context.getOperatorStateStore()
                            .getListState(new ListStateDescriptor<>("results", String.class));
            kept.get().forEach(StoredInput.current().results::add);
        }

        @Override
        public void invoke(String result, Context context) throws Exception {
            kept.add(result);
            StoredInput.current().results.add(result);
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) {}
    }
}
