package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Variant;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rate with a watermark after every record, in turns with that of periodic watermarks. */
final class WatermarkCost implements Scenario {
    private static final Job PERIODIC = Task.TUMBLING.with();
    private static final Job PER_RECORD = PERIODIC.with(Variant.WATERMARK_PER_RECORD);

    private @Nullable Figure periodic;

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, WrongResultException {
        Effort longer = effort.withRuns(effort.runs() * Pairs.TIMES_THE_RUNS, effort.runSeconds());
        try (WorkerProcess ours = new WorkerProcess(engine, PER_RECORD, launcher);
                WorkerProcess baseline = new WorkerProcess(engine, PERIODIC, launcher)) {
            Pairs pairs = new Pairs(ours, baseline);
            Figure perRecord = Throughput.of(PER_RECORD).measure(engine, pairs, longer);
            periodic = pairs.baselineOf(perRecord, longer.runs());
            return perRecord;
        }
    }

    Scenario periodic() {
        return (engine, launcher, effort) ->
                Objects.requireNonNull(periodic, "Tidemark is measured before its peer.");
    }
}
