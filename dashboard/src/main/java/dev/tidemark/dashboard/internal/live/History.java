package dev.tidemark.dashboard.internal.live;

import dev.tidemark.status.OperatorStatus;
import dev.tidemark.status.PartitionStatus;
import dev.tidemark.status.StatusReport;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** The last three minutes of a job, one sample for each second of its clock. Not thread-safe. */
final class History {
    static final int SAMPLES = 180;
    static final int PARTITIONS = 1000;
    private static final int SAMPLES_PER_RATE = 4;
    private static final long NO_WATERMARK = Long.MIN_VALUE;

    /** Rings, in which sample number n lies at n % SAMPLES. */
    private final long[] times = new long[SAMPLES];

    private final long[] stalls = new long[SAMPLES];
    private final long[] readRates = new long[SAMPLES];
    private final long[] lateRecords = new long[SAMPLES];
    private Map<Name, long[]> watermarks = new HashMap<>();

    private final Deque<Counts> recent = new ArrayDeque<>();
    private long count;

    private record Name(int operator, String partition) {
        static Name of(PartitionStatus partition) {
            return new Name(partition.operatorId(), partition.name());
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Counts(long millis, int restarts, long[] byOperator) {}

    /**
     * All partitions, or if they are too many, those that hold time and the first of the others.
     */
    static List<PartitionStatus> shown(StatusReport report) {
        List<PartitionStatus> all = report.partitions();
        if (all.size() <= PARTITIONS) {
            return all;
        }
        List<PartitionStatus> holdersFirst = new ArrayList<>(all);
        holdersFirst.sort((a, b) -> Boolean.compare(b.holdsTime(), a.holdsTime()));
        return holdersFirst.subList(0, PARTITIONS);
    }

    /** What a source emits, and what any other operator receives. */
    static long records(OperatorStatus operator) {
        return operator.inputs().isEmpty() ? operator.recordsOut() : operator.recordsIn();
    }

    void add(StatusReport report) {
        long millis = report.time().toEpochMilli();
        if (count > 0 && millis / 1000 == times[slot(count - 1)] / 1000) {
            return;
        }
        noteCounts(report, millis);
        int slot = slot(count++);
        times[slot] = millis;
        stalls[slot] = report.isStalled() ? 1 : 0;
        readRates[slot] =
                sum(
                        report,
                        operator -> operator.inputs().isEmpty() ? Math.round(rate(operator)) : 0);
        lateRecords[slot] = sum(report, OperatorStatus::lateRecords);
        Map<Name, long[]> kept = new HashMap<>();
        for (PartitionStatus partition : shown(report)) {
            long[] ring = ringOf(partition);
            ring[slot] = partition.watermark().orElse(NO_WATERMARK);
            kept.put(Name.of(partition), ring);
        }
        watermarks = kept;
    }

    private void noteCounts(StatusReport report, long millis) {
        long[] counts = report.operators().stream().mapToLong(History::records).toArray();
        Counts last = recent.peekLast();
        if (last != null
                && (last.restarts != report.restarts()
                        || last.millis > millis
                        || last.byOperator.length != counts.length)) {
            recent.clear();
        } else if (recent.size() == SAMPLES_PER_RATE) {
            recent.removeFirst();
        }
        recent.addLast(new Counts(millis, report.restarts(), counts));
    }

    private long[] ringOf(PartitionStatus partition) {
        long[] ring = watermarks.get(Name.of(partition));
        if (ring == null) {
            ring = new long[SAMPLES];
            Arrays.fill(ring, NO_WATERMARK);
        }
        return ring;
    }

    /** Records per second, over the last few samples. */
    double rate(OperatorStatus operator) {
        if (recent.size() < 2 || operator.id() >= recent.getLast().byOperator.length) {
            return 0;
        }
        Counts first = recent.getFirst();
        Counts last = recent.getLast();
        long records = last.byOperator[operator.id()] - first.byOperator[operator.id()];
        return Math.max(0, records) * 1000.0 / (last.millis - first.millis);
    }

    /** The samples that follow the first {@code known}, as far as they are still kept. */
    Map<String, Object> after(long known) {
        return Map.of(
                "count", count,
                "kept", SAMPLES,
                "times", tail(times, known),
                "stalls", tail(stalls, known),
                "readRates", tail(readRates, known),
                "lateRecords", tail(lateRecords, known));
    }

    long[] watermarksAfter(long known, PartitionStatus partition) {
        return tail(ringOf(partition), known);
    }

    private long[] tail(long[] ring, long known) {
        long first = Math.min(count, Math.max(Math.max(0, known), count - SAMPLES));
        long[] tail = new long[(int) (count - first)];
        Arrays.setAll(tail, i -> ring[slot(first + i)]);
        return tail;
    }

    private static int slot(long sample) {
        return (int) (sample % SAMPLES);
    }

    private static long sum(StatusReport report, ToLongFunction<OperatorStatus> figure) {
        return report.operators().stream().mapToLong(figure).sum();
    }
}
