package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Board;
import dev.tidemark.engine.measure.Deliveries;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.measure.Vitals;
import dev.tidemark.engine.measure.Words;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** One node of the plan at one moment, with the figures of all its subtasks. */
final class Station {
    final Node node;
    final List<Reading> subtasks;
    final long lateRecords;

    /** Its unfinished partitions, or its unfinished subtasks if it has none and makes time. */
    final List<Origin> origins;

    /** The least and the greatest timestamp that it is seen to have made, and a recent one. */
    final long earliest;

    final long newest;
    final long recent;

    private final List<Reading> forerunners;
    private final List<Reading> all;

    Station(
            Node node,
            List<Reading> subtasks,
            List<Reading> forerunners,
            List<Origin> origins,
            long lateRecords) {
        this.node = node;
        this.subtasks = subtasks;
        this.forerunners = forerunners;
        this.origins = origins;
        this.lateRecords = lateRecords;
        all = new ArrayList<>(subtasks);
        all.addAll(forerunners);
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        Deliveries latest = null;
        for (Reading subtask : subtasks) {
            Deliveries made = subtask.deliveries();
            if (made != null && made.hasTimestamps()) {
                least = Math.min(least, made.earliest());
                greatest = Math.max(greatest, made.newest());
                if (latest == null || made.lastRecordNanos() > latest.lastRecordNanos()) {
                    latest = made;
                }
            }
        }
        earliest = least;
        newest = greatest;
        recent = latest == null ? Long.MIN_VALUE : latest.recent();
    }

    int id() {
        return node.id();
    }

    String quotedName() {
        return Words.quoted(node.name());
    }

    boolean makesTime() {
        return Board.makesTime(node);
    }

    boolean isSource() {
        return node.inputs().isEmpty();
    }

    boolean isSink() {
        return node.operation().isSink();
    }

    boolean hasTimestamps() {
        return newest != Long.MIN_VALUE;
    }

    /** Whether it takes its timestamps and watermarks from a strategy. */
    boolean hasStrategy() {
        return node.operation() instanceof Operation.PartitionedSource
                || node.operation() instanceof Operation.AssignTime;
    }

    /** Whether it needs event time to move, now or as soon as it gets a record. */
    boolean needsEventTime() {
        Operation operation = node.operation();
        return deadline() != Vitals.NO_DEADLINE
                || operation instanceof Operation.SortByEventTime
                || (operation instanceof Operation.Windows windows
                        && windows.assigner().isEventTime());
    }

    /** Whether records are folded before they reach its subtasks, which then see only parts. */
    boolean foldsEarly() {
        return !forerunners.isEmpty();
    }

    long recordsIn() {
        return isSource() ? 0 : sum(foldsEarly() ? forerunners : subtasks, Reading::recordsIn);
    }

    long recordsOut() {
        return sum(subtasks, Reading::recordsOut);
    }

    long openWindows() {
        return sum(all, Reading::openWindows);
    }

    long stateEntries() {
        return sum(all, Reading::stateEntries);
    }

    long inputWatermark() {
        return isSource() ? Long.MIN_VALUE : least(subtasks, Reading::inputWatermark);
    }

    /** As its consumers merge it: idle subtasks count only if there is no other. */
    long outputWatermark() {
        if (isSink()) {
            return Long.MIN_VALUE;
        }
        long leastActive = Long.MAX_VALUE;
        long greatestIdle = Long.MIN_VALUE;
        boolean anyIdle = false;
        for (Reading subtask : subtasks) {
            if (subtask.idle() && !subtask.hasEnded()) {
                anyIdle = true;
                greatestIdle = Math.max(greatestIdle, subtask.outputWatermark());
            } else {
                leastActive = Math.min(leastActive, subtask.outputWatermark());
            }
        }
        return anyIdle && leastActive == Long.MAX_VALUE ? greatestIdle : leastActive;
    }

    /** The watermark at which something is next due, or {@link Vitals#NO_DEADLINE}. */
    long deadline() {
        long deadline = least(all, Reading::deadline);
        // What was set for a time that has passed waits for the next watermark.
        return inputWatermark() == Long.MAX_VALUE
                ? Vitals.NO_DEADLINE
                : Math.max(deadline, inputWatermark() + 1);
    }

    /** Since when something has been waiting while the watermark stood still. */
    long stuckSinceNanos() {
        long watermark = inputWatermark();
        long moved = Long.MAX_VALUE;
        for (Reading subtask : subtasks) {
            if (subtask.inputWatermark() == watermark) {
                moved = Math.min(moved, subtask.watermarkMovedNanos());
            }
        }
        long waiting = waitingSinceNanos();
        return waiting == Long.MAX_VALUE ? moved : Math.max(moved, waiting);
    }

    /** Since when it has had a deadline, or {@code Long.MAX_VALUE}. */
    long waitingSinceNanos() {
        return least(
                all,
                part ->
                        part.deadline() == Vitals.NO_DEADLINE
                                ? Long.MAX_VALUE
                                : part.waitingSinceNanos());
    }

    private static long sum(List<Reading> readings, ToLongFunction<Reading> figure) {
        long sum = 0;
        for (Reading reading : readings) {
            sum += figure.applyAsLong(reading);
        }
        return sum;
    }

    private static long least(List<Reading> readings, ToLongFunction<Reading> figure) {
        long least = Long.MAX_VALUE;
        for (Reading reading : readings) {
            least = Math.min(least, figure.applyAsLong(reading));
        }
        return least;
    }
}
