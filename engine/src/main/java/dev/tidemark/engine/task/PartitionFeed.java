package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.job.TimeControls;
import dev.tidemark.engine.operator.FunctionHost;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.operator.Ticker;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.internal.metrics.InMemoryMetricGroup;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.plan.Operation;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.time.Clock;
import dev.tidemark.time.NoWatermarksGenerator;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.WatermarkGeneratorSupplier;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.merge.Alignment;
import dev.tidemark.time.merge.AlignmentGroup;
import dev.tidemark.time.merge.QuietAdvance;
import dev.tidemark.time.merge.QuietInput;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Feeds a task from its share of a partitioned source, in rounds of about a batch. */
public final class PartitionFeed extends PulledFeed {
    private static final long POLL_MILLIS = 100;

    /** How many files a reader interleaves so that time can move before the last is reached. */
    private static final int MOST_OPEN_FILES = 64;

    private record Probe(MetricGroup getMetricGroup, RelativeClock getInputActivityClock)
            implements WatermarkGeneratorSupplier.Context {}

    private final OperatorContext context;
    private final Partitions partitions;
    private final Clock clock;
    private final ActivityClock activityClock;
    private final WatermarkStrategy<Object> strategy;
    private final PartitionOutputs outputs;
    private final Pace pace;
    private final Ticker ticker;
    private final @Nullable Alignment<PartitionCursor> alignment;
    private final @Nullable QuietInput quietInput;
    private final @Nullable QuietAdvance quietAdvance;
    private final PartitionCursor.Shared shared;
    private final PartitionCursors cursors;
    private final PartitionOrder order;
    private final PartitionLedger ledger;
    private final FunctionHost host;
    private final Operation.PartitionedSource operation;
    private @Nullable Boolean hasWatermarks;
    private boolean drained;

    public PartitionFeed(
            OperatorContext context,
            Operation.PartitionedSource operation,
            Partitions partitions,
            Chain chain,
            Alarm alarm) {
        super(chain, alarm);
        this.context = context;
        this.operation = operation;
        this.partitions = partitions;
        clock = context.job().clock();
        activityClock = chain.activityClock();
        host = new FunctionHost(context, null);
        strategy = host.adopt(operation.strategy());
        outputs = new PartitionOutputs(context);
        pace = new Pace(clock);
        ticker = new Ticker(context);
        TimeControls controls = context.job().timeControls();
        long giveWayNanos = controls.giveWayNanosOf(context.node());
        alignment = align(controls.memberOf(context.node(), context.subtask()), giveWayNanos);
        quietInput = controls.quietInputOf(context.node(), context.subtask());
        quietAdvance = controls.quietAdvanceOf(context.node());
        shared =
                new PartitionCursor.Shared(
                        strategy.createTimestampAssigner(host::getMetricGroup), outputs, alignment);
        ledger = new PartitionLedger(context);
        cursors =
                new PartitionCursors(
                        context, partitions, strategy, host.getMetricGroup(), shared, ledger);
        order =
                context.repeatable()
                        ? new PartitionsByWatermark(cursors, outputs, giveWayNanos)
                        : new PartitionTurns(cursors, () -> hasWatermarks() ? MOST_OPEN_FILES : 1);
    }

    private @Nullable Alignment<PartitionCursor> align(
            AlignmentGroup.@Nullable Member member, long giveWayNanos) {
        if (member == null) {
            return null;
        }
        member.onRelease(context.alarm()::wake);
        long drift = strategy.getAlignmentParameters().getMaxAllowedWatermarkDrift();
        return new Alignment<>(member, drift, giveWayNanos);
    }

    @Override
    public void restore(Restored restored) {
        cursors.restoreWatermark(
                restored.watermarkOf(context.subtask(), context.node().parallelism(), false));
    }

    @Override
    public void open() throws Exception {
        ledger.inherit(partitions.join(context.subtask(), context.alarm()));
        Source<Object, SourcePartition, SourceReader<Object, SourcePartition>> source =
                host.adopt(operation.source());
        shared.reader = source.createReader(new PartitionReaderContext(context, host));
        takeNewPartitions();
        outputs.push();
        ticker.restart();
    }

    private void takeNewPartitions() throws Exception {
        List<Partitions.Given> given = partitions.take(context.subtask());
        if (!given.isEmpty()) {
            shared.nowNanos = clock.relativeTimeNanos();
            for (PartitionCursor cursor : cursors.addAll(given)) {
                order.add(cursor);
            }
        }
    }

    private boolean hasWatermarks() {
        if (hasWatermarks == null) {
            Probe probe = new Probe(new InMemoryMetricGroup(context.node().name()), clock);
            hasWatermarks =
                    !(strategy.createWatermarkGenerator(probe) instanceof NoWatermarksGenerator<?>);
        }
        return hasWatermarks;
    }

    @Override
    ReadStatus read() throws Exception {
        try {
            if (drained) {
                return end();
            }
            beginRound();
            int budget = pace.begin();
            int reads = order.read(budget);
            pace.end(reads);
            return endRound(reads >= budget);
        } finally {
            outputs.push();
        }
    }

    private void beginRound() throws Exception {
        shared.nowNanos = clock.relativeTimeNanos();
        shared.blockedNanos = activityClock.pausedNanos();
        shared.delivered = false;
        if (partitions.discovers()) {
            partitions.discover(this::hasWatermarks);
            takeNewPartitions();
        }
        if (alignment != null) {
            alignment.refresh();
        }
    }

    private ReadStatus endRound(boolean busy) {
        if (quietInput != null && shared.delivered) {
            quietInput.onRecords(clock.relativeTimeNanos());
        }
        if (!cursors.areAllFinished()) {
            if (ticker.tick()) {
                cursors.tick();
            }
        } else if (partitions.isUnbounded() && !partitions.hasEnded()) {
            cursors.idle();
            ticker.restart();
        } else {
            return end();
        }
        boolean resumable = alignment != null && alignment.report();
        if (busy || resumable) {
            return ReadStatus.MORE_AVAILABLE;
        }
        if (quietInput != null) {
            cursors.reportTo(quietInput);
        }
        if (quietAdvance != null && !shared.delivered) {
            outputs.advanceQuietly(quietAdvance.watermark());
        }
        return ReadStatus.NOTHING_AVAILABLE;
    }

    private ReadStatus end() {
        if (alignment != null) {
            alignment.abstain();
        }
        if (quietInput != null) {
            quietInput.reportEnd(ledger.largestFinalWatermark());
        }
        outputs.onWatermark(Long.MAX_VALUE);
        return ReadStatus.END_OF_INPUT;
    }

    @Override
    void onBackPressure() {
        // A gate that merges by rank may be leaving this reader's channel full until a paused
        // reader has sent more.
        if (alignment != null && context.repeatable()) {
            alignment.abstain();
        }
    }

    @Override
    long longestRestMillis() {
        long rest = partitions.millisUntilDiscovery();
        if (context.job().harness().skipsTicks()) {
            return rest;
        }
        if (quietInput != null || order.needsPolling()) {
            rest = Math.min(rest, POLL_MILLIS);
        }
        return cursors.areAllFinished() ? rest : Math.min(rest, ticker.millisLeft());
    }

    @Override
    public void snapshot(Snapshot snapshot) throws Exception {
        // The partitions' watermarks are saved, so the job after the source must have had them.
        outputs.release();
        outputs.push();
        ledger.snapshot(snapshot, cursors.all());
        if (operation.keepsItsTimeUnder(context.job().plan().timeCharacteristic())) {
            snapshot.raiseWatermark(outputs.watermark());
        }
    }

    @Override
    public void onCheckpointComplete(long checkpointId) throws Exception {
        Map<String, String> positions = ledger.onComplete(checkpointId);
        if (shared.reader != null && !positions.isEmpty()) {
            shared.reader.onCheckpointComplete(positions);
        }
    }

    @Override
    public void onCheckpointAborted(long checkpointId) {
        ledger.onAborted(checkpointId);
    }

    @Override
    public void drain() {
        drained = true;
    }

    @Override
    public void close() throws Exception {
        host.close();
        cursors.close();
        try {
            if (shared.reader != null) {
                shared.reader.close();
            }
        } finally {
            partitions.leave(context.subtask());
        }
    }
}
