package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.merge.QuietAdvance;
import dev.tidemark.time.merge.QuietInput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads one subtask's partitions in turn, whenever Flink polls. */
final class SplitsReader
        implements org.apache.flink.api.connector.source.SourceReader<Object, Split> {
    /** How many complete partitions, such as files, are open at once if they have watermarks. */
    private static final int OPEN_AT_ONCE = 8;

    private static final int READS_PER_TURN = 256;
    private static final long POLL_MILLIS = 100;

    final PartitionedSource source;
    final TimestampAssigner<Object> assigner;
    long nowNanos = System.nanoTime();
    boolean recordsSinceLook;

    private final org.apache.flink.api.connector.source.SourceReaderContext flink;
    private final ReaderContext context;
    private final WatermarkStrategy<Object> strategy;
    private final SourceReader<Object, SourcePartition> reader;
    private final long tickMillis;
    private final QuietInput quietInput = new QuietInput(nowNanos);
    private final @Nullable QuietAdvance quietAdvance;

    private final Map<String, SplitCursor> unfinished = new LinkedHashMap<>();
    private final Deque<SplitCursor> unconnected = new ArrayDeque<>();
    private final Deque<SplitCursor> unopened = new ArrayDeque<>();
    private final Deque<SplitCursor> lost = new ArrayDeque<>();
    private final Deque<SplitCursor> open = new ArrayDeque<>();
    private final TreeMap<Long, Map<String, String>> positionsByCheckpoint = new TreeMap<>();
    private long lastTickNanos = nowNanos;
    private long largestFinalWatermark = Long.MIN_VALUE;
    private long uncountedJumps;
    private int readsInTurn;
    private int emptyTurns;
    private boolean dealt;
    private boolean drained;
    private boolean noMoreSplits;

    @SuppressWarnings("unchecked")
    SplitsReader(
            PartitionedSource source,
            org.apache.flink.api.connector.source.SourceReaderContext flink)
            throws Exception {
        this.source = source;
        this.flink = flink;
        Thread.currentThread().setContextClassLoader(source.setup.type().classes().loader());
        context = new ReaderContext(flink, source.setup.checkpointing());
        strategy = (WatermarkStrategy<Object>) source.strategy.unpack();
        assigner = strategy.createTimestampAssigner(context::metricGroup);
        tickMillis = source.setup.config().unpack().getAutoWatermarkInterval();
        quietAdvance =
                strategy.getQuietAdvance()
                        .map(
                                wait ->
                                        new QuietAdvance(
                                                TimeUnit.NANOSECONDS.convert(wait),
                                                List.of(quietInput)))
                        .orElse(null);
        reader = source.unpack().createReader(context);
    }

    WatermarkGenerator<Object> newGenerator(RelativeClock activity) {
        return strategy.createWatermarkGenerator(
                new GeneratorContext(
                        context.metricGroup(), activity, change -> uncountedJumps += change));
    }

    @Override
    public void start() {
        context.wakeUpEvery(tickMillis > 0 ? Math.min(tickMillis, POLL_MILLIS) : POLL_MILLIS);
    }

    @Override
    public InputStatus pollNext(ReaderOutput<Object> output) {
        try {
            // Between wake-ups nothing is due, so a busy reader never looks at the clock.
            if (context.takeWakeUp()) {
                attend(output);
            }
            return open.isEmpty() ? withNothingOpen(output) : read(output);
        } catch (Exception e) {
            throw Failures.unchecked(e);
        }
    }

    private void attend(ReaderOutput<Object> output) throws Exception {
        nowNanos = System.nanoTime();
        emptyTurns = 0;
        while (!unconnected.isEmpty()) {
            SplitCursor cursor = unconnected.remove();
            cursor.connect(output.createOutputForSplit(cursor.name));
        }
        while (!lost.isEmpty()) {
            finish(lost.remove(), output);
        }
        openMore();
        if (tickMillis > 0
                && TimeUnit.NANOSECONDS.toMillis(nowNanos - lastTickNanos) >= tickMillis) {
            lastTickNanos = nowNanos;
            unfinished.values().forEach(SplitCursor::tick);
        }
        if (quietAdvance != null) {
            advanceQuietly(quietAdvance, output);
        }
        reportJumps(output);
    }

    private void openMore() throws Exception {
        // Paused partitions do not count: they may be waiting for the very ones that are not open.
        long running =
                open.stream()
                        .filter(
                                cursor ->
                                        !cursor.paused
                                                && Objects.requireNonNull(cursor.partition)
                                                        .isComplete())
                        .count();
        for (Iterator<SplitCursor> waiting = unopened.iterator(); waiting.hasNext(); ) {
            SplitCursor cursor = waiting.next();
            if (cursor.partition != null
                    && (!cursor.partition.isComplete()
                            || running++ < (cursor.hasWatermarks() ? OPEN_AT_ONCE : 1))) {
                waiting.remove();
                open.add(cursor);
                cursor.open(reader);
            }
        }
    }

    private void advanceQuietly(QuietAdvance advance, ReaderOutput<Object> output) {
        if (recordsSinceLook) {
            quietInput.onRecords(nowNanos);
            recordsSinceLook = false;
        }
        QuietInput.Survey survey = quietInput.survey(nowNanos);
        unfinished.values().forEach(cursor -> survey.add(cursor.time, cursor.silence));
        survey.report(Long.MIN_VALUE, largestFinalWatermark);
        long watermark = advance.watermark();
        if (unfinished.isEmpty()) {
            raise(output, watermark);
        } else if (watermark > Long.MIN_VALUE) {
            unfinished.values().forEach(cursor -> cursor.advanceQuietly(watermark));
        }
    }

    /** Moves the time of a reader that has no partitions, and leaves it idle. */
    static void raise(ReaderOutput<Object> output, long watermark) {
        if (watermark > Long.MIN_VALUE) {
            output.emitWatermark(new org.apache.flink.api.common.eventtime.Watermark(watermark));
            output.markIdle();
        }
    }

    private void reportJumps(ReaderOutput<Object> output) {
        if (uncountedJumps != 0) {
            output.collect(new Messages.TooFarAhead(uncountedJumps));
            uncountedJumps = 0;
        }
    }

    private InputStatus read(ReaderOutput<Object> output) throws Exception {
        SplitCursor cursor = open.element();
        ReadStatus status = cursor.paused ? ReadStatus.NOTHING_AVAILABLE : cursor.read();
        if (status == ReadStatus.END_OF_INPUT) {
            finish(open.remove(), output);
            return InputStatus.MORE_AVAILABLE;
        }
        emptyTurns = status == ReadStatus.NOTHING_AVAILABLE ? emptyTurns + 1 : 0;
        if (emptyTurns > 0 || ++readsInTurn == READS_PER_TURN) {
            readsInTurn = 0;
            open.add(open.remove());
        }
        return emptyTurns >= open.size()
                ? InputStatus.NOTHING_AVAILABLE
                : InputStatus.MORE_AVAILABLE;
    }

    private void finish(SplitCursor cursor, ReaderOutput<Object> output) throws IOException {
        unfinished.remove(cursor.name);
        cursor.close();
        if (!source.isBounded()) { // No final watermark follows, and Flink keeps the status of a
            // reader's last split.
            cursor.tick();
            cursor.onIdle();
        }
        largestFinalWatermark = Math.max(largestFinalWatermark, cursor.time.watermark());
        output.releaseOutputForSplit(cursor.name);
        context.wakeUp();
    }

    private InputStatus withNothingOpen(ReaderOutput<Object> output) {
        if (!unfinished.isEmpty()) {
            return InputStatus.NOTHING_AVAILABLE;
        }
        if (noMoreSplits) {
            reportJumps(output);
            return InputStatus.END_OF_INPUT;
        }
        if (dealt && !drained) {
            drained = true;
            raise(output, largestFinalWatermark);
            output.markIdle();
            flink.sendSourceEventToCoordinator(new Messages.Drained());
        }
        return InputStatus.NOTHING_AVAILABLE;
    }

    @Override
    public CompletableFuture<Void> isAvailable() {
        return context.nextWakeUp();
    }

    @Override
    public void addSplits(List<Split> splits) {
        for (Split split : splits) {
            SplitCursor cursor = new SplitCursor(split, this);
            unfinished.put(cursor.name, cursor);
            unconnected.add(cursor);
            unopened.add(cursor);
            if (cursor.partition == null) {
                flink.sendSourceEventToCoordinator(new Messages.Describe(cursor.name));
            }
        }
        drained = false;
        context.wakeUp();
    }

    @Override
    public void handleSourceEvents(SourceEvent event) {
        if (event instanceof Messages.Described answer) {
            onDescribed(Objects.requireNonNull(unfinished.get(answer.name())), answer.partition());
        } else {
            dealt = true;
        }
        context.wakeUp();
    }

    private void onDescribed(SplitCursor cursor, @Nullable Shipped<SourcePartition> partition) {
        if (partition != null) {
            cursor.partition = partition.unpack();
        } else if (source.dropsLostPartitions) {
            unopened.remove(cursor);
            lost.add(cursor);
        } else {
            throw new SuppressRestartsException(
                    new IllegalStateException(
                            "'"
                                    + source.setup.name()
                                    + "' had not finished the partition '"
                                    + cursor.name
                                    + "', which it no longer has. Put it back, or set"
                                    + " execution.state-recovery.ignore-unclaimed-state to go on without it."));
        }
    }

    @Override
    public void notifyNoMoreSplits() {
        noMoreSplits = true;
        context.wakeUp();
    }

    @Override
    public void pauseOrResumeSplits(Collection<String> toPause, Collection<String> toResume) {
        for (SplitCursor cursor : unfinished.values()) {
            cursor.paused =
                    toPause.contains(cursor.name)
                            || (cursor.paused && !toResume.contains(cursor.name));
            if (cursor.paused) {
                cursor.silence.interrupt();
            }
        }
        context.wakeUp();
    }

    @Override
    public List<Split> snapshotState(long checkpointId) {
        List<Split> splits = new ArrayList<>();
        Map<String, String> positions = new HashMap<>();
        for (SplitCursor cursor : unfinished.values()) {
            try {
                Split split = cursor.save();
                splits.add(split);
                if (split.position() != null) {
                    positions.put(cursor.name, split.position());
                }
            } catch (Exception e) {
                throw Failures.unchecked(e);
            }
        }
        positionsByCheckpoint.put(checkpointId, positions);
        return splits;
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) throws Exception {
        Map<String, String> positions = positionsByCheckpoint.get(checkpointId);
        positionsByCheckpoint.headMap(checkpointId, true).clear();
        if (positions != null) {
            reader.onCheckpointComplete(positions);
        }
    }

    @Override
    public void close() throws Exception {
        List<AutoCloseable> parts = new ArrayList<>();
        open.forEach(cursor -> parts.add(cursor::close));
        parts.add(reader::close);
        parts.add(context::close);
        IOUtils.closeAll(parts);
    }
}
