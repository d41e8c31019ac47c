package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.host.HostedMetrics;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.merge.QuietAdvance;
import dev.tidemark.time.merge.QuietInput;
import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.api.connector.source.SourceOutput;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lets one of Flink's connectors fetch, and gives its splits our timestamps and watermarks, as
 * {@link SplitsReader} does those of our own sources.
 *
 * @param <R> what the connector fetches
 * @param <S> its splits
 */
public final class ConnectorReader<R, S extends SourceSplit> implements SourceReader<Object, S> {
    private static final long LOOK_MILLIS = 100;

    /** Turns what the connector fetches into the stream's records. */
    public interface Decoder<R> {
        void decode(R fetched, dev.tidemark.source.SourceOutput<Object> output) throws Exception;

        /** Hears of an assigner that threw during {@link #decode}. The record is not emitted. */
        void onTimestampFailure(RuntimeException failure);

        /** Whether a record has ended the subtask's input. */
        boolean hasEnded();

        void close();
    }

    /**
     * What the plan says of the source's time and outputs.
     *
     * @param copyPerSplit whether each split has a strategy of its own, as legacy assigners need
     */
    public record Planned(
            Setup setup,
            Shipped<?> strategy,
            boolean copyPerSplit,
            boolean bounded,
            Set<String> sideOutputs)
            implements Serializable {}

    final Planned planned;
    final Decoder<R> decoder;

    /** What decoding threw, before the connector wraps it in its own words. */
    @Nullable Exception failure;

    private final SourceReader<R, S> connector;
    private final ReaderContext wakeUps;
    private final MetricGroup metrics;
    private final WatermarkStrategy<Object> strategy;
    private final TimestampAssigner<Object> assigner;
    private final long tickMillis;
    private final Map<String, ConnectorSplit<R>> splits = new LinkedHashMap<>();
    private final QuietInput quietInput;
    private final @Nullable QuietAdvance quietAdvance;

    private @Nullable Outputs outputs;
    private @Nullable CompletableFuture<Void> awaited;
    private long lookedAtNanos = System.nanoTime();
    private long tickedAtNanos = lookedAtNanos;
    private long blockedNanos;
    private long largestFinalWatermark = Long.MIN_VALUE;
    private long uncountedJumps;
    private boolean dealt;

    public ConnectorReader(
            Planned planned,
            SourceReaderContext flink,
            SourceReader<R, S> connector,
            Decoder<R> decoder) {
        this.planned = planned;
        this.connector = connector;
        this.decoder = decoder;
        wakeUps = new ReaderContext(flink, planned.setup().checkpointing());
        metrics = HostedMetrics.sharingCounters(flink.metricGroup());
        strategy = newStrategy();
        assigner = strategy.createTimestampAssigner(() -> metrics);
        tickMillis = planned.setup().config().unpack().getAutoWatermarkInterval();
        quietInput = new QuietInput(lookedAtNanos);
        quietAdvance =
                strategy.getQuietAdvance()
                        .map(
                                wait ->
                                        new QuietAdvance(
                                                TimeUnit.NANOSECONDS.convert(wait),
                                                List.of(quietInput)))
                        .orElse(null);
    }

    /** What the enumerator sends a reader after the first splits that it gets, if it gets any. */
    public static SourceEvent dealt() {
        return new Messages.Dealt();
    }

    @SuppressWarnings("unchecked")
    private WatermarkStrategy<Object> newStrategy() {
        return (WatermarkStrategy<Object>) planned.strategy().unpack();
    }

    @Override
    public void start() {
        connector.start();
        wakeUps.wakeUpEvery(tickMillis > 0 ? Math.min(tickMillis, LOOK_MILLIS) : LOOK_MILLIS);
    }

    @Override
    public InputStatus pollNext(ReaderOutput<Object> output) {
        if (outputs == null) {
            outputs = new Outputs(output);
        }
        try {
            if (wakeUps.takeWakeUp()) {
                look(output);
            }
            InputStatus status = connector.pollNext(outputs);
            if (status == InputStatus.END_OF_INPUT || decoder.hasEnded()) {
                reportJumps(output);
                return InputStatus.END_OF_INPUT;
            }
            return status;
        } catch (Exception e) {
            throw Failures.unchecked(failure == null ? e : failure);
        }
    }

    private void look(ReaderOutput<Object> output) {
        long now = System.nanoTime();
        // Flink does not poll a source that is held up, and being held up is not being silent.
        blockedNanos +=
                Math.max(0, now - lookedAtNanos - TimeUnit.MILLISECONDS.toNanos(2 * LOOK_MILLIS));
        lookedAtNanos = now;
        for (ConnectorSplit<R> split : splits.values()) {
            if (split.look(output, now, blockedNanos)) {
                quietInput.onRecords(now);
            }
        }
        if (tickMillis > 0 && TimeUnit.NANOSECONDS.toMillis(now - tickedAtNanos) >= tickMillis) {
            tickedAtNanos = now;
            splits.values().forEach(ConnectorSplit::tick);
        }
        if (quietAdvance != null) {
            QuietInput.Survey survey = quietInput.survey(now);
            splits.values().forEach(split -> survey.add(split.time, split.silence));
            survey.report(Long.MIN_VALUE, largestFinalWatermark);
            long reached = quietAdvance.watermark();
            if (splits.isEmpty()) {
                SplitsReader.raise(output, reached);
            } else if (reached > Long.MIN_VALUE) {
                splits.values().forEach(split -> split.advanceQuietly(reached));
            }
        }
        if (dealt && splits.isEmpty()) {
            SplitsReader.raise(output, largestFinalWatermark);
            output.markIdle();
        }
        reportJumps(output);
    }

    private void reportJumps(ReaderOutput<Object> output) {
        if (uncountedJumps != 0) {
            output.collect(new Messages.TooFarAhead(uncountedJumps));
            uncountedJumps = 0;
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // It only passes the news on.
    public CompletableFuture<Void> isAvailable() {
        CompletableFuture<Void> fetched = connector.isAvailable();
        if (fetched.isDone()) {
            return fetched;
        }
        // Once for each, or a silent source would pile up callbacks.
        if (fetched != awaited) {
            awaited = fetched;
            fetched.thenRun(wakeUps::wakeUp);
        }
        return wakeUps.nextWakeUp();
    }

    @Override
    public void addSplits(List<S> added) {
        for (S split : added) {
            WatermarkStrategy<Object> its = planned.copyPerSplit() ? newStrategy() : strategy;
            splits.put(
                    split.splitId(),
                    new ConnectorSplit<>(
                            split.splitId(),
                            this,
                            planned.copyPerSplit()
                                    ? its.createTimestampAssigner(() -> metrics)
                                    : assigner,
                            silence ->
                                    its.createWatermarkGenerator(
                                            new GeneratorContext(
                                                    metrics,
                                                    silence,
                                                    change -> uncountedJumps += change))));
        }
        connector.addSplits(added);
        wakeUps.wakeUp();
    }

    @Override
    public void handleSourceEvents(SourceEvent event) {
        if (event instanceof Messages.Dealt) {
            dealt = true;
        } else {
            connector.handleSourceEvents(event);
        }
    }

    @Override
    public void pauseOrResumeSplits(Collection<String> toPause, Collection<String> toResume) {
        splits.forEach(
                (name, split) ->
                        split.paused =
                                toPause.contains(name)
                                        || (split.paused && !toResume.contains(name)));
        connector.pauseOrResumeSplits(toPause, toResume);
    }

    @Override
    public void notifyNoMoreSplits() {
        connector.notifyNoMoreSplits();
    }

    @Override
    public List<S> snapshotState(long checkpoint) {
        return connector.snapshotState(checkpoint);
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) throws Exception {
        connector.notifyCheckpointComplete(checkpoint);
    }

    @Override
    public void close() throws Exception {
        IOUtils.closeAll(connector, decoder::close, wakeUps::close);
    }

    /** What the connector emits to. It must use its splits' outputs only. */
    private final class Outputs implements ReaderOutput<R> {
        private final ReaderOutput<Object> flink;

        Outputs(ReaderOutput<Object> flink) {
            this.flink = flink;
        }

        @Override
        public SourceOutput<R> createOutputForSplit(String name) {
            return Objects.requireNonNull(splits.get(name)).connectedTo(flink);
        }

        @Override
        public void releaseOutputForSplit(String name) {
            ConnectorSplit<R> split = splits.remove(name);
            if (split != null && !planned.bounded()) {
                // No final watermark follows, and Flink keeps the status of a reader's last split.
                split.connectedTo(flink).tick();
                split.markIdle();
                largestFinalWatermark = Math.max(largestFinalWatermark, split.time.watermark());
            }
            flink.releaseOutputForSplit(name);
        }

        @Override
        public void collect(R fetched) {
            throw new IllegalStateException("The connector emitted a record of no split.");
        }

        @Override
        public void collect(R fetched, long timestamp) {
            collect(fetched);
        }

        @Override
        public void emitWatermark(Watermark watermark) {
            flink.emitWatermark(watermark);
        }

        @Override
        public void markIdle() {
            flink.markIdle();
        }

        @Override
        public void markActive() {
            flink.markActive();
        }
    }
}
