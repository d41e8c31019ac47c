package dev.tidemark.cli.profile.measure;

import dev.tidemark.format.Origin;
import dev.tidemark.format.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tries each column as {@code --partition} on the first records. Any column would make fewer
 * records late, by holding time back, so that counts as waiting too. Any thread may use this.
 */
public final class PartitionTrials {
    private static final int MAX_COLUMNS = 64;
    private static final int MAX_VALUES = 1000;
    private static final int LEAST_RECORDS_PER_VALUE = 10;
    private static final double SHARE = 0.999;

    /**
     * A column that shortens the wait. The figures are of the records that were tried.
     *
     * @param waitMillis the bound that keeps 99.9% on time, plus how far time is held on average
     */
    public record Advice(
            String column,
            long records,
            long outOfOrder,
            long outOfOrderWithout,
            long waitMillis,
            long waitMillisWithout) {}

    private final class Trial {
        final Allowance values = new Allowance(MAX_VALUES);
        final Map<String, Producers> byPartition = new HashMap<>();
        final Histogram behind = new Histogram();
        long outOfOrder;
        double heldBack;

        void add(String partition, String value, long time) {
            Producers producers = byPartition.get(partition);
            if (producers == null) {
                producers = new Producers(forgetAfterMillis, values, new Allowance(0));
                byPartition.put(partition, producers);
            }
            behind.add(Math.max(producers.front(), time) - time);
            outOfOrder += producers.add(value, time) > 0 ? 1 : 0;
            heldBack += (double) producers.heldBack();
        }

        long waitMillis() {
            return behind.quantile(SHARE) + Math.round(heldBack / Math.max(1, behind.count()));
        }

        boolean hasRecurringValues() {
            long count = 0;
            for (Producers producers : byPartition.values()) {
                count += producers.all().size();
            }
            return !values.wasExceeded() && count * LEAST_RECORDS_PER_VALUE <= behind.count();
        }
    }

    private final long forgetAfterMillis;
    private final Map<String, Trial> trials = new LinkedHashMap<>();
    private final Map<String, Long> lastLines = new HashMap<>();
    private final Trial without = new Trial();

    public PartitionTrials(long forgetAfterMillis) {
        this.forgetAfterMillis = forgetAfterMillis;
    }

    /** A share for each partition that does not depend on which is read first. */
    public static int sampleSize(Origin partition) {
        return partition.index() < 2 ? 10_000 : partition.index() < 32 ? 500 : 0;
    }

    public synchronized void add(Row row, Map<String, String> columns) {
        String partition = row.origin().name();
        if (row.line() <= lastLines.getOrDefault(partition, -1L)) {
            return;
        }
        lastLines.put(partition, row.line());
        without.add(partition, "", row.timestamp());
        for (String column : columns.keySet()) {
            if (trials.size() < MAX_COLUMNS && !column.isEmpty() && !trials.containsKey(column)) {
                trials.put(column, new Trial());
            }
        }
        for (Map.Entry<String, Trial> trial : trials.entrySet()) {
            if (!trial.getValue().values.wasExceeded()) {
                String value = columns.getOrDefault(trial.getKey(), "");
                trial.getValue().add(partition, value, row.timestamp());
            }
        }
    }

    /** Of the columns that shorten the wait, the one that explains most of the disorder. */
    public synchronized @Nullable Advice best() {
        Advice best = null;
        for (Map.Entry<String, Trial> entry : trials.entrySet()) {
            Trial trial = entry.getValue();
            long toBeat = best != null ? best.outOfOrder : without.outOfOrder / 4 + 1;
            if (trial.hasRecurringValues()
                    && trial.behind.count() >= 0.9 * (double) without.behind.count()
                    && without.outOfOrder >= LEAST_RECORDS_PER_VALUE
                    && trial.outOfOrder < toBeat
                    && trial.waitMillis() < without.waitMillis()) {
                best =
                        new Advice(
                                entry.getKey(),
                                without.behind.count(),
                                trial.outOfOrder,
                                without.outOfOrder,
                                trial.waitMillis(),
                                without.waitMillis());
            }
        }
        return best;
    }
}
