package dev.tidemark.engine.task;

import dev.tidemark.engine.operator.Generator;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.internal.copy.FunctionCopier;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.plan.Operation;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.merge.PartitionWatermarks;
import dev.tidemark.time.merge.QuietInput;
import dev.tidemark.time.merge.Silence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The partitions of one reader from when it is given them until they end, and their time. */
final class PartitionCursors {
    private final OperatorContext context;
    private final Partitions partitions;
    private final WatermarkStrategy<Object> strategy;
    private final MetricGroup metrics;
    private final PartitionCursor.Shared shared;
    private final PartitionLedger ledger;
    private final PartitionWatermarks watermarks;

    /** In the order of adding, less the {@code forgotten} ones at the start. */
    private final List<PartitionCursor> cursors = new ArrayList<>();

    private int forgotten;
    private final boolean repeatable;
    private int unfinished;

    /**
     * The reader's watermark before a restart, which silence may have moved past its partitions'.
     */
    private long restoredWatermark = Long.MIN_VALUE;

    PartitionCursors(
            OperatorContext context,
            Partitions partitions,
            WatermarkStrategy<Object> strategy,
            MetricGroup metrics,
            PartitionCursor.Shared shared,
            PartitionLedger ledger) {
        this.ledger = ledger;
        this.context = context;
        this.repeatable = context.repeatable();
        this.partitions = partitions;
        this.strategy = strategy;
        this.metrics = metrics;
        this.shared = shared;
        watermarks = new PartitionWatermarks(shared.outputs);
    }

    void restoreWatermark(long watermark) {
        restoredWatermark = watermark;
        shared.outputs.onWatermark(watermark);
    }

    /** Adds partitions, all of which hold time before any is opened. */
    List<PartitionCursor> addAll(List<Partitions.Given> batch) throws Exception {
        List<PartitionCursor> added = new ArrayList<>();
        watermarks.deferring(() -> batch.forEach(given -> added.add(cursorOf(given))));
        cursors.addAll(added);
        unfinished += added.size();
        partitions.show(context.subtask(), List.copyOf(cursors));
        for (PartitionCursor cursor : added) {
            if (!cursor.isComplete()) {
                cursor.open();
            }
        }
        return added;
    }

    private PartitionCursor cursorOf(Partitions.Given given) {
        PartitionWatermarks.Partition own = watermarks.add(given.partition().name());
        own.markActive();
        shared.outputs.onActive();
        Silence silence = new Silence(own);
        // A legacy assigner is its own generator, so the older consumer copies both together.
        boolean copies =
                context.node().operation() instanceof Operation.PartitionedSource source
                        && source.obeysTimeCharacteristic();
        WatermarkStrategy<Object> its = copies ? FunctionCopier.copy(strategy) : strategy;
        TimestampAssigner<Object> assigner =
                copies ? its.createTimestampAssigner(() -> metrics) : shared.assigner;
        Generator generator = new Generator(context, given.partition(), its, metrics, silence, own);
        return new PartitionCursor(given, shared, own, assigner, generator, silence);
    }

    /** Reads once from a partition, and finishes it if that was its end. */
    ReadStatus read(PartitionCursor cursor) throws Exception {
        ReadStatus status = repeatable ? readAsOne(cursor) : cursor.read();
        if (status == ReadStatus.END_OF_INPUT) {
            finish(cursor);
        }
        return status;
    }

    /**
     * At a watermark between the records of one read, a gate would turn to another reader, whereas
     * a reader cannot turn to another partition. The order would then depend on the parallelism.
     */
    private ReadStatus readAsOne(PartitionCursor cursor) throws Exception {
        watermarks.freeze();
        ReadStatus status = cursor.read();
        watermarks.thaw();
        return status;
    }

    private void finish(PartitionCursor cursor) throws Exception {
        if (partitions.isUnbounded() && context.watermarkIntervalMillis() > 0) {
            // No end of input will make up for the tick that a short partition has missed.
            cursor.tick();
        }
        ledger.onFinish(cursor);
        cursor.finish();
        unfinished--;
        partitions.onPartitionFinished();
    }

    void tick() {
        watermarks.deferring(() -> cursors.forEach(PartitionCursor::tick));
        shared.outputs.release();
    }

    /** Makes a reader idle that has finished all its partitions, and may get more. */
    void idle() {
        // As with idle partitions, time must not depend on the order in which they finished.
        shared.outputs.advanceQuietly(ledger.largestFinalWatermark());
        shared.outputs.onIdle();
        if (!cursors.isEmpty()) {
            forgotten += cursors.size();
            cursors.clear();
            partitions.show(context.subtask(), List.of());
        }
    }

    /** Says up to when all partitions are known to have been read up. */
    void reportTo(QuietInput input) {
        QuietInput.Survey survey = input.survey(shared.nowNanos);
        for (PartitionCursor cursor : cursors) {
            if (!cursor.isFinished()) {
                survey.add(cursor.time(), cursor.silence());
            }
        }
        survey.report(
                Math.max(watermarks.merged(), restoredWatermark),
                Math.max(ledger.largestFinalWatermark(), restoredWatermark));
    }

    /** The active partition with the lowest watermark; of several, the one added first. */
    @Nullable PartitionCursor lowest() {
        PartitionWatermarks.Partition lowest = watermarks.lowest();
        return lowest == null ? null : cursors.get(lowest.index() - forgotten);
    }

    /** In the order of adding. Some may be finished. */
    List<PartitionCursor> all() {
        return cursors;
    }

    boolean hasIdle() {
        return watermarks.hasIdlePartition();
    }

    boolean areAllFinished() {
        return unfinished == 0;
    }

    /** Ends the pause of a partition that alignment lets go on, if there is one. */
    @Nullable PartitionCursor pollResumed() {
        return shared.alignment == null ? null : shared.alignment.pollResumed();
    }

    void close() {
        // The handle on the job must not keep its state, which the cursors lead to.
        partitions.show(context.subtask(), List.of());
        for (PartitionCursor cursor : cursors) {
            try {
                cursor.close();
            } catch (Throwable cause) {
                context.place().reportFromClose(cause);
            }
        }
    }
}
