package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Run;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Follows each run of a job with one of its baseline, on the same input. The machine's speed drifts
 * by more in a minute than the two differ.
 */
final class Pairs implements Throughput.Runs {
    static final int TIMES_THE_RUNS = 3;

    private final Throughput.Runs job;
    private final Throughput.Runs baseline;
    private final Map<Integer, List<Double>> baselineRates = new HashMap<>();

    Pairs(Throughput.Runs job, Throughput.Runs baseline) {
        this.job = job;
        this.baseline = baseline;
    }

    @Override
    public Run run(long events, int parallelism) throws IOException {
        Run run = job.run(events, parallelism);
        Run base = baseline.run(events, parallelism);
        if (!run.totals().equals(base.totals())) {
            throw new IOException(
                    "The results are " + run.totals() + ", and the baseline's " + base.totals());
        }
        baselineRates
                .computeIfAbsent(parallelism, first -> new ArrayList<>())
                .add(events / base.seconds() / 1e6);
        return run;
    }

    /** The baseline's figure, from the runs that followed the job's last ones. */
    Figure baselineOf(Figure figure, int runs) {
        List<Double> all = Objects.requireNonNull(baselineRates.get(figure.parallelism()));
        return new Figure(
                figure.unit(), all.subList(all.size() - runs, all.size()), figure.parallelism());
    }
}
