package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.OwnLoop;
import dev.tidemark.engine.flow.TimeOutput;
import dev.tidemark.time.TimestampAssigner;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.merge.QuietAdvance;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replaces the timestamps and watermarks of its input. */
public final class AssignerOperator extends Operator {
    /** Stamps records in {@linkplain OwnLoop the assigner's own code}. */
    interface Loop {
        void stamp(AssignerOperator operator, Batch batch, int from, int to);
    }

    private static final String SECTION = "generator";

    private final TimeOutput time = new TimeOutput(this::signal);
    private final TrailingWatermarks trailing;
    final TimestampAssigner<Object> assigner;
    private final OwnLoop<Loop> loop;
    private final Generator generator;
    private final Ticker ticker;
    private final @Nullable QuietAssigner quiet;

    /** Records are stamped where they lie, and emitted together when a signal or the end comes. */
    private @Nullable Batch stamped;

    private int stampedFrom;
    private int stampedTo;

    /**
     * Creates an assigner.
     *
     * @param nextClosing as {@link TrailingWatermarks} takes it
     */
    public AssignerOperator(
            OperatorContext context,
            WatermarkStrategy<?> original,
            @Nullable LongUnaryOperator nextClosing) {
        super(context);
        trailing = new TrailingWatermarks(nextClosing);
        WatermarkStrategy<Object> strategy = host.adopt(original);
        assigner = strategy.createTimestampAssigner(host::getMetricGroup);
        loop = new OwnLoop<>(new StampLoop(), MethodHandles.lookup(), assigner.getClass());
        QuietAdvance advance = context.job().timeControls().quietAdvanceOf(context.node());
        quiet = advance == null ? null : new QuietAssigner(context, advance, time);
        generator =
                new Generator(
                        context,
                        null,
                        strategy,
                        host.getMetricGroup(),
                        context.activityClock(),
                        quiet == null ? time : quiet);
        ticker = new Ticker(context);
    }

    @Override
    protected void onSnapshot(Snapshot snapshot) {
        List<Object> learned = generator.save();
        if (!learned.isEmpty()) {
            snapshot.section(SECTION).writeValue(learned);
        }
    }

    @Override
    protected void onRestore(Restored restored) {
        time.resumeAt(watermark());
        if (quiet != null) {
            quiet.resumeAt(watermark());
        }
        ValueInput in = restored.section(predecessorIn(restored), SECTION);
        if (in != null) {
            generator.restore(Generator.readSaved(in));
        }
    }

    /** After rescaling, this subtask may get the records of the one that was furthest behind. */
    private int predecessorIn(Restored restored) {
        if (restored.parallelism() == node().parallelism()) {
            return context.subtask();
        }
        int former = 0;
        while (restored.subtask(former).watermark() > restored.leastWatermark()) {
            former++;
        }
        return former;
    }

    @Override
    protected void onOpen() {
        ticker.restart();
        Objects.requireNonNull(vitals.deliveries()).setGenerator(generator.own());
    }

    @Override
    protected void onClose() {
        Objects.requireNonNull(vitals.deliveries()).setGenerator(null);
    }

    @Override
    protected void onRecords(Batch batch, int from, int to) {
        if (quiet != null) {
            quiet.onRecords();
        }
        stamped = batch;
        stampedFrom = from;
        stampedTo = from;
        try {
            loop.forCalls(to - from).stamp(this, batch, from, to);
        } finally {
            stamped = null;
            output.emitAll(batch, stampedFrom, stampedTo);
            trailing.emitTo(output);
        }
    }

    void onStamped(int slot, Object record, long timestamp) {
        if (trailing.mustPrecede(timestamp)) {
            catchUp();
        }
        stampedTo = slot + 1;
        generator.onRecord(record, timestamp);
    }

    private void signal(byte kind, long signalTime) {
        if (stamped != null && kind == Kind.WATERMARK && trailing.tryKeep(signalTime)) {
            return;
        }
        catchUp();
        if (kind == Kind.IDLE) {
            // From now on, a watermark may be what makes a reader wait for this subtask again.
            trailing.stop();
        }
        output.signal(kind, signalTime);
    }

    /** The generator may still read its record, so that one must not reach the next step yet. */
    private void catchUp() {
        if (stamped != null) {
            int from = stampedFrom;
            stampedFrom = stampedTo;
            output.queueAll(stamped, from, stampedTo);
            trailing.emitTo(output);
        }
    }

    @Override
    protected void onSignal(byte kind, Object value, long upstreamTime) {
        if (kind == Kind.WATERMARK && upstreamTime == Long.MAX_VALUE) {
            time.onWatermark(Long.MAX_VALUE);
        } else if (kind == Kind.WATERMARK) {
            context.job()
                    .harness()
                    .onSwallowedWatermark(context.node(), context.subtask(), upstreamTime);
        }
    }

    @Override
    protected long onClock() {
        if (ticker.tick()) {
            generator.onTick();
        }
        return Math.min(ticker.millisLeft(), quiet == null ? NO_DEADLINE : quiet.look());
    }

    @Override
    protected void onFinish() {
        generator.onTick();
        if (quiet != null) {
            quiet.onEnd();
        }
    }
}
