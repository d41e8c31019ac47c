package dev.tidemark.cli.input;

import dev.tidemark.accumulator.ListAccumulator;
import dev.tidemark.format.ReadListener;
import dev.tidemark.format.ReadProgress;
import dev.tidemark.format.Row;
import dev.tidemark.function.MapFunction;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.job.JobExecutionResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a {@link Reading} in each process of a cluster, and brings them home with the job's result.
 */
public record ClusterReading(UUID job, boolean timeFormatDeclared) implements ReadListener {
    private static final String ACCUMULATOR = "reading";
    private static final Map<UUID, Reading> IN_THIS_PROCESS = new ConcurrentHashMap<>();

    public ClusterReading(boolean timeFormatDeclared) {
        this(UUID.randomUUID(), timeFormatDeclared);
    }

    @Override
    public void onProgress(ReadProgress progress) {
        here().note(progress);
    }

    /** To follow each source, in the same subtasks. It passes the rows on. */
    public MapFunction<Row, Row> courier() {
        return new Courier(this);
    }

    /** Adds what the couriers have brought. */
    public static void deliver(JobExecutionResult outcome, Reading home) {
        List<Map<String, String>> reports = outcome.getAccumulatorResult(ACCUMULATOR);
        if (reports != null) {
            reports.forEach(home::absorb);
        }
    }

    private Reading here() {
        return IN_THIS_PROCESS.computeIfAbsent(job, absent -> new Reading(timeFormatDeclared));
    }

    private static final class Courier extends RichMapFunction<Row, Row> {
        private static final long serialVersionUID = 1L;

        private final ClusterReading reading;

        Courier(ClusterReading reading) {
            this.reading = reading;
        }

        @Override
        public Row map(Row row) {
            return row;
        }

        @Override
        public void close() {
            ListAccumulator<HashMap<String, String>> report = new ListAccumulator<>();
            report.add(new HashMap<>(reading.here().save()));
            getRuntimeContext().addAccumulator(ACCUMULATOR, report);
        }
    }
}
