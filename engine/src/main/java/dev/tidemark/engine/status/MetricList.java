package dev.tidemark.engine.status;

import static dev.tidemark.internal.status.JobMetric.NONE;

import dev.tidemark.engine.measure.Board;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.internal.metrics.InMemoryMetricGroup;
import dev.tidemark.internal.status.JobMetric;
import dev.tidemark.metrics.Gauge;
import dev.tidemark.metrics.Metric;
import dev.tidemark.metrics.SimpleCounter;
import dev.tidemark.status.CheckpointStatus;
import dev.tidemark.status.OperatorStatus;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Lists the metrics of a report: the engine's under Flink's names, and then the users' own. */
final class MetricList {
    private record Name(int node, int subtask, String name) {}

    private final Report report;
    private final List<JobMetric> metrics = new ArrayList<>();
    private final Set<Name> taken = new HashSet<>();

    private MetricList(Report report) {
        this.report = report;
    }

    static List<JobMetric> of(Report report) {
        MetricList list = new MetricList(report);
        list.addJob(report.checkpoints());
        for (Station station : report.stations()) {
            list.addOperator(station, report.operators().get(station.id()));
            for (int subtask = 0; subtask < station.subtasks.size(); subtask++) {
                list.addSubtask(station, subtask);
            }
        }
        report.board().metrics().forEach(list::addRegistered);
        return list.metrics;
    }

    private void addJob(CheckpointStatus checkpoints) {
        gauge(NONE, NONE, "numRestarts", report.restarts());
        gauge(NONE, NONE, "isStalled", report.isStalled() ? 1 : 0);
        gauge(NONE, NONE, "numberOfCompletedCheckpoints", checkpoints.completed());
        gauge(NONE, NONE, "numberOfFailedCheckpoints", checkpoints.failed());
        gauge(NONE, NONE, "numberOfInProgressCheckpoints", checkpoints.isInProgress() ? 1 : 0);
        gauge(NONE, NONE, "lastCheckpointSize", checkpoints.lastBytes());
        checkpoints
                .lastDuration()
                .ifPresent(last -> gauge(NONE, NONE, "lastCheckpointDuration", last.toMillis()));
    }

    private void addOperator(Station station, OperatorStatus operator) {
        int id = station.id();
        gauge(id, NONE, "isBackPressured", operator.isBackPressured() ? 1 : 0);
        gauge(id, NONE, "stateEntries", operator.stateEntries());
        gauge(id, NONE, "stateBytes", operator.stateBytes());
        if (station.node.keyed()) {
            gauge(id, NONE, "openWindows", operator.openWindows());
            counter(id, NONE, "numLateRecords", operator.lateRecords());
        }
        if (station.foldsEarly()) {
            // Its subtasks get partial results, and cannot tell how many records those stand for.
            counter(id, NONE, "numRecordsIn", operator.recordsIn());
        }
    }

    private void addSubtask(Station station, int subtask) {
        int id = station.id();
        Reading reading = station.subtasks.get(subtask);
        if (station.isSource()) {
            addBacklog(station, subtask);
        } else {
            if (!station.foldsEarly()) {
                counter(id, subtask, "numRecordsIn", reading.recordsIn());
            }
            gauge(
                    id,
                    subtask,
                    "currentInputWatermark",
                    OperatorReport.watermarkOf(reading.inputWatermark()));
        }
        if (!station.isSink()) {
            counter(id, subtask, "numRecordsOut", reading.recordsOut());
            gauge(
                    id,
                    subtask,
                    "currentOutputWatermark",
                    OperatorReport.watermarkOf(reading.outputWatermark()));
        }
    }

    /** A sum that left out a partition would pass for a backlog that has been worked off. */
    private void addBacklog(Station source, int subtask) {
        long pending = 0;
        for (Origin origin : source.origins) {
            if (origin.subtask() == subtask) {
                if (!origin.backlog().isKnown()) {
                    return;
                }
                pending += origin.backlog().records();
            }
        }
        gauge(source.id(), subtask, "pendingRecords", pending);
    }

    /** As in Flink, a user's metric does not replace a built-in one of the same name. */
    private void addRegistered(Board.Metrics own) {
        for (InMemoryMetricGroup.Entry entry : own.group.allMetrics()) {
            if (!entry.groups().isEmpty()
                    || !taken.contains(new Name(own.node, own.subtask, entry.name()))) {
                metrics.add(
                        new JobMetric(
                                own.node,
                                nameOf(own.node),
                                own.subtask,
                                entry.groups(),
                                entry.labels(),
                                entry.name(),
                                entry.metric()));
            }
        }
    }

    private void counter(int node, int subtask, String name, long count) {
        SimpleCounter counter = new SimpleCounter();
        counter.inc(count);
        add(node, subtask, name, counter);
    }

    private void gauge(int node, int subtask, String name, OptionalLong value) {
        value.ifPresent(present -> gauge(node, subtask, name, present));
    }

    private void gauge(int node, int subtask, String name, long value) {
        add(node, subtask, name, (Gauge<Long>) () -> value);
    }

    private void add(int node, int subtask, String name, Metric metric) {
        taken.add(new Name(node, subtask, name));
        metrics.add(new JobMetric(node, nameOf(node), subtask, List.of(), Map.of(), name, metric));
    }

    private String nameOf(int node) {
        return node == NONE ? "" : report.operators().get(node).name();
    }
}
