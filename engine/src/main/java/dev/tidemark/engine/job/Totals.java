package dev.tidemark.engine.job;

import dev.tidemark.accumulator.Accumulator;
import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.internal.Warnings;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.LateRecords;
import dev.tidemark.plan.Node;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.WatermarkStrategy;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the subtasks of a job count together, for its result. */
public final class Totals {
    private final RelativeClock clock;
    private final Harness harness;
    private final Map<String, List<Accumulator<?, ?>>> accumulators = new TreeMap<>();
    private final Map<Integer, LateRecordLog> lateLogs = new TreeMap<>();
    private final Map<Integer, JumpLog> jumpLogs = new TreeMap<>();
    private final Map<Integer, String> operatorNames = new HashMap<>();
    private final Map<String, Long> unfiredWindows = new TreeMap<>();

    Totals(RelativeClock clock, Harness harness) {
        this.clock = clock;
        this.harness = harness;
    }

    public synchronized void addAccumulator(String name, Accumulator<?, ?> accumulator) {
        List<Accumulator<?, ?>> parts = accumulators.computeIfAbsent(name, n -> new ArrayList<>());
        if (!parts.isEmpty() && parts.get(0).getClass() != accumulator.getClass()) {
            throw new UnsupportedOperationException(
                    "The accumulator '"
                            + name
                            + "' is a "
                            + parts.get(0).getClass().getName()
                            + " elsewhere in the job, and a "
                            + accumulator.getClass().getName()
                            + " here. Give the two different names.");
        }
        parts.add(accumulator);
    }

    /** The log that all subtasks of an operator share. */
    public synchronized LateRecordLog lateRecordsOf(Node node, boolean sideOutput) {
        LateRecordLog log = lateLogs.get(node.id());
        if (log == null) {
            log =
                    new LateRecordLog(
                            node.name(),
                            sideOutput,
                            clock,
                            LateRecordLog::warn,
                            (record, timestamp) -> harness.onLateRecord(node, record, timestamp));
            lateLogs.put(node.id(), log);
            operatorNames.put(node.id(), node.name());
        }
        return log;
    }

    /** The log of an operator, if it is of a kind that can have late records. */
    public synchronized @Nullable LateRecordLog lateRecordsOf(Node node) {
        return lateLogs.get(node.id());
    }

    /** Saves what a subtask has counted, so that a restart neither forgets nor doubles it. */
    public synchronized void snapshot(Snapshot snapshot, Node node, int subtask) {
        LateRecordLog late = lateLogs.get(node.id());
        if (late != null) {
            late.snapshot(snapshot, subtask);
        }
        JumpLog jumps = jumpLogs.get(node.id());
        if (jumps != null) {
            jumps.snapshot(snapshot, subtask);
        }
    }

    public synchronized void restore(Restored restored, Node node, int subtask) {
        LateRecordLog late = lateLogs.get(node.id());
        if (late != null) {
            late.restore(restored, subtask, node.parallelism());
        }
        // A source makes its generators later, and none at all if it has finished.
        if (JumpLog.isIn(restored)) {
            jumpsOf(node).restore(restored, subtask, node.parallelism());
        }
    }

    /** What the future guards of all subtasks of an operator report to. */
    public synchronized JumpLog jumpsOf(Node node) {
        return jumpLogs.computeIfAbsent(
                node.id(),
                id ->
                        new JumpLog(
                                node.name(),
                                clock,
                                message -> Warnings.warn(WatermarkStrategy.class, message)));
    }

    public synchronized void addUnfiredWindows(Node node, long count) {
        if (count > 0) {
            unfiredWindows.merge(node.name(), count, Long::sum);
        }
    }

    /** Each accumulator's value over all subtasks. */
    public synchronized Map<String, Object> accumulatorValues() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Map.Entry<String, List<Accumulator<?, ?>>> entry : accumulators.entrySet()) {
            values.put(entry.getKey(), merged(entry.getValue().get(0), entry.getValue()));
        }
        return values;
    }

    @SuppressWarnings("unchecked") // All parts of one name have the same class.
    private static <V, R extends Serializable> R merged(
            Accumulator<V, R> first, List<Accumulator<?, ?>> parts) {
        Accumulator<V, R> total = first.clone();
        for (Accumulator<?, ?> part : parts.subList(1, parts.size())) {
            total.merge((Accumulator<V, R>) part);
        }
        return total.getLocalValue();
    }

    /** Gives the last warning about late records, and returns them by operator name. */
    public synchronized Map<String, LateRecords> closeLateRecords() {
        Map<String, LateRecords> late = new LinkedHashMap<>();
        for (Map.Entry<Integer, LateRecordLog> entry : lateLogs.entrySet()) {
            LateRecords records = entry.getValue().close();
            if (records.count() > 0) {
                late.merge(operatorNames.get(entry.getKey()), records, LateRecords::plus);
            }
        }
        return late;
    }

    /** Gives the last warning about records that were too far ahead, and returns their number. */
    public synchronized long closeRecordsTooFarAhead() {
        long total = 0;
        for (JumpLog log : jumpLogs.values()) {
            total += log.close();
        }
        return total;
    }

    /** Warns of processing-time windows that the end of input cut off, and returns their number. */
    public synchronized long closeUnfiredWindows() {
        long total = 0;
        for (Map.Entry<String, Long> entry : unfiredWindows.entrySet()) {
            total += entry.getValue();
            Warnings.warn(
                    JobExecutionResult.class,
                    "'"
                            + entry.getKey()
                            + "' still had "
                            + entry.getValue()
                            + " open processing-time window(s) when its input ended, and they did"
                            + " not fire. Event-time windows all fire at the end of input.");
        }
        return total;
    }
}
