package dev.tidemark.engine.task;

import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.ReuseGuard;
import dev.tidemark.engine.flow.TimeOutput;
import dev.tidemark.engine.operator.FunctionHost;
import dev.tidemark.engine.operator.Generator;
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
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.time.Clock;
import dev.tidemark.time.NoWatermarksGenerator;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.WatermarkGeneratorSupplier;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.merge.PartitionWatermarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Feeds a task from its share of a partitioned source, and decides which partition is next. */
public final class PartitionFeed extends PulledFeed implements SourceReaderContext {
    private static final long POLL_MILLIS = 100;

    /** How many files a reader interleaves so that time can move before the last is reached. */
    private static final int MOST_OPEN_FILES = 64;

    private record Probe(MetricGroup getMetricGroup, RelativeClock getInputActivityClock)
            implements WatermarkGeneratorSupplier.Context {}

    private final OperatorContext context;
    private final Operation.PartitionedSource operation;
    private final Partitions partitions;
    private final Alarm alarm;
    private final FunctionHost host;
    private final Output output;
    private final TimeOutput time;
    private final PartitionWatermarks watermarks;
    private final Pace pace;
    private final Ticker ticker;
    private final PartitionTurns turns = new PartitionTurns();
    private final WatermarkStrategy<Object> strategy;

    /** In the order of adding, less the {@code forgotten} ones at the start. */
    private final List<PartitionCursor> cursors = new ArrayList<>();

    private int forgotten;
    private @Nullable SourceReader<Object, SourcePartition> reader;
    private PartitionCursor.@Nullable Shared shared;
    private @Nullable Boolean hasWatermarks;
    private long largestFinalWatermark = Long.MIN_VALUE;
    private int unfinished;
    private int reads;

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
        this.alarm = alarm;
        host = new FunctionHost(context, null);
        strategy = host.adopt(operation.strategy());
        output = new Output(chain);
        time = new TimeOutput(output);
        watermarks = new PartitionWatermarks(time);
        pace = new Pace(context.job().clock());
        ticker = new Ticker(context);
    }

    @Override
    public void open() throws Exception {
        partitions.join(context.subtask(), alarm, clock());
        Source<Object, SourcePartition, SourceReader<Object, SourcePartition>> source =
                host.adopt(operation.source());
        reader = source.createReader(this);
        shared =
                new PartitionCursor.Shared(
                        reader,
                        strategy.createTimestampAssigner(this::metricGroup),
                        new ReuseGuard(context.objectReuse()),
                        output);
        takeNewPartitions();
        ticker.restart();
    }

    private void takeNewPartitions() {
        for (SourcePartition partition : partitions.take(context.subtask())) {
            PartitionWatermarks.Partition own = watermarks.add();
            own.markActive();
            time.onActive();
            ActivityClock silence = new ActivityClock(context.activityClock());
            Generator generator =
                    new Generator(context, partition, strategy, metricGroup(), silence, own);
            PartitionCursor cursor =
                    new PartitionCursor(
                            partition, Objects.requireNonNull(shared), own, generator, silence);
            cursors.add(cursor);
            unfinished++;
            if (!context.repeatable()) {
                turns.add(cursor, partition.isComplete() && hasWatermarks() ? MOST_OPEN_FILES : 1);
            }
        }
    }

    private boolean hasWatermarks() {
        if (hasWatermarks == null) {
            Probe probe = new Probe(new InMemoryMetricGroup(context.node().name()), clock());
            hasWatermarks =
                    !(strategy.createWatermarkGenerator(probe) instanceof NoWatermarksGenerator<?>);
        }
        return hasWatermarks;
    }

    @Override
    ReadStatus read() throws Exception {
        try {
            if (partitions.discovers()) {
                partitions.discover(clock(), this::hasWatermarks);
                takeNewPartitions();
            }
            int budget = pace.begin();
            reads = 0;
            boolean more = context.repeatable() ? readFurthestBehind(budget) : readInTurns(budget);
            pace.end(reads);
            if (unfinished == 0) {
                return endOrIdle();
            }
            if (ticker.tick()) {
                watermarks.deferring(() -> cursors.forEach(PartitionCursor::tick));
            }
            return more ? ReadStatus.MORE_AVAILABLE : ReadStatus.NOTHING_AVAILABLE;
        } finally {
            output.push();
        }
    }

    private ReadStatus endOrIdle() {
        if (!partitions.isUnbounded() || partitions.hasEnded()) {
            time.onWatermark(Long.MAX_VALUE);
            return ReadStatus.END_OF_INPUT;
        }
        // As with idle partitions, time must not depend on the order in which they finished.
        time.onWatermark(largestFinalWatermark);
        time.onIdle();
        forgotten += cursors.size();
        cursors.clear();
        ticker.restart();
        return ReadStatus.NOTHING_AVAILABLE;
    }

    /** Gives the partitions turns until one has spent the budget, and says whether one has. */
    private boolean readInTurns(int budget) throws Exception {
        int untried = turns.size();
        while (untried > 0 && reads < budget) {
            PartitionCursor cursor = turns.beginTurn();
            boolean more = true;
            while (more && reads < budget) {
                more = readOne(cursor) == ReadStatus.MORE_AVAILABLE;
            }
            if (!turns.endTurn(cursor)) {
                untried--;
            }
        }
        return reads >= budget;
    }

    /** Reads from the partition with the lowest watermark, and waits when that one has nothing. */
    private boolean readFurthestBehind(int budget) throws Exception {
        if (watermarks.hasIdlePartition()) {
            for (PartitionCursor cursor : cursors) {
                if (cursor.isIdle()) {
                    readOne(cursor);
                }
            }
        }
        while (reads < budget) {
            PartitionWatermarks.Partition lowest = watermarks.lowest();
            if (lowest == null
                    || readOne(cursors.get(lowest.index() - forgotten))
                            == ReadStatus.NOTHING_AVAILABLE) {
                return false;
            }
        }
        return true;
    }

    private ReadStatus readOne(PartitionCursor cursor) throws Exception {
        ReadStatus status = cursor.read();
        if (status != ReadStatus.NOTHING_AVAILABLE) {
            reads++;
        }
        if (status == ReadStatus.END_OF_INPUT) {
            finish(cursor);
        }
        return status;
    }

    private void finish(PartitionCursor cursor) throws Exception {
        if (partitions.isUnbounded() && context.watermarkIntervalMillis() > 0) {
            // No end of input will make up for the tick that a short partition has missed.
            cursor.tick();
        }
        if (cursor.watermark() < Long.MAX_VALUE) {
            largestFinalWatermark = Math.max(largestFinalWatermark, cursor.watermark());
        }
        cursor.finish();
        unfinished--;
        partitions.onPartitionFinished();
    }

    @Override
    long longestRestMillis() {
        long untilDiscovery = partitions.millisUntilDiscovery(clock());
        return unfinished == 0 || context.job().harness().skipsTicks()
                ? untilDiscovery
                : Math.min(untilDiscovery, Math.min(POLL_MILLIS, ticker.millisLeft()));
    }

    @Override
    public void close() throws Exception {
        for (PartitionCursor cursor : cursors) {
            try {
                cursor.close();
            } catch (Throwable cause) {
                context.place().reportFromClose(cause);
            }
        }
        if (reader != null) {
            reader.close();
        }
    }

    @Override
    public int getIndexOfSubtask() {
        return context.subtask();
    }

    @Override
    public boolean isCheckpointing() {
        return false;
    }

    @Override
    public int currentParallelism() {
        return context.node().parallelism();
    }

    @Override
    public MetricGroup metricGroup() {
        return host.getMetricGroup();
    }

    @Override
    public Clock clock() {
        return context.job().clock();
    }

    @Override
    public void wakeUp() {
        alarm.wake();
    }

    @Override
    public void wakeUpAfter(long millis) {
        alarm.wakeAfter(Math.max(0, millis));
    }
}
