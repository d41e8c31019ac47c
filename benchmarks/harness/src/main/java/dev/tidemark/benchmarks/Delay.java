package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Events;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Run;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Variant;
import dev.tidemark.benchmarks.workload.Windows;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The 99th percentile of the time from the event that closes a window to each of its results. */
final class Delay implements Scenario {

    private static final Job JOB =
            Task.TUMBLING_1S.with(Variant.WATERMARK_PER_RECORD, Variant.UNBUFFERED);
    private static final long EVENTS_PER_WINDOW =
            Windows.TUMBLING_1S.sizeMillis() * Events.PER_MILLISECOND;

    /** No window closes until the bound has passed. */
    private static final long LEAD_IN =
            (long) (Events.MAX_LAG_MILLIS + 100) * Events.PER_MILLISECOND;

    private final Map<Engine, Figure> figures = new EnumMap<>(Engine.class);

    @Override
    public Figure measure(Engine engine, Launcher launcher, Effort effort)
            throws IOException, InterruptedException, WrongResultException {
        if (!figures.containsKey(engine)) {
            long pace = 0;
            // Flink comes first, since its warm-up sets the pace for both.
            for (Engine each : List.of(Engine.FLINK, Engine.TIDEMARK)) {
                try (WorkerProcess worker = new WorkerProcess(each, JOB, launcher)) {
                    double topRate = Throughput.of(JOB).warmUp(each, worker, effort).rate();
                    pace = each == Engine.FLINK ? (long) (topRate / 2) : pace;
                    figures.put(
                            each,
                            measure(each, worker, JOB.pacedAt(pace), effort)
                                    .under(
                                            String.format(
                                                    Locale.ROOT,
                                                    "at %,d events/s",
                                                    pace / 1000 * 1000)));
                }
            }
        }
        return Objects.requireNonNull(figures.get(engine));
    }

    private static Figure measure(Engine engine, WorkerProcess worker, Job job, Effort effort)
            throws IOException, InterruptedException, WrongResultException {
        long least = 2L * effort.runs() * EVENTS_PER_WINDOW;
        long events = LEAD_IN + Math.max(least, (long) (job.pace() * effort.runSeconds()));
        return Figure.atBestParallelism(
                Figure.Unit.MILLISECONDS,
                effort,
                parallelism -> {
                    Run run = worker.run(job, events, parallelism);
                    Model.checkSum(engine, job, events, run);
                    return run.reading();
                });
    }
}
