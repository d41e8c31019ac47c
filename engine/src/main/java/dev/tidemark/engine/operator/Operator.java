package dev.tidemark.engine.operator;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.Receiver;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.measure.Vitals;
import dev.tidemark.engine.state.Prefetcher;
import dev.tidemark.internal.Incurable;
import dev.tidemark.plan.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One subtask of one step of a job.
 *
 * <p>A subclass sees runs of records, so that its loop has no test for signals and no call that is
 * shared with other kinds of operator. Whatever it emits has reached the next step by the time a
 * public method returns, and whatever it throws fails the job under its name.
 */
public abstract class Operator implements Receiver {
    /** The delay of an operator that has no use for the clock. */
    public static final long NO_DEADLINE = Long.MAX_VALUE;

    protected final OperatorContext context;
    protected final Outputs outputs;
    protected final Output output;
    protected final FunctionHost host;
    final Vitals vitals;
    private final @Nullable KeyScope scope;
    private final Place place;
    private final CommonState common;
    private final QuietSpell quiet;
    private long watermark = Long.MIN_VALUE;
    private boolean secondInput;
    private long recordsIn;
    private long inputWatermark = Long.MIN_VALUE;

    protected Operator(OperatorContext context) {
        this.context = context;
        this.vitals = context.job().board().newVitals(context.node());
        this.outputs = new Outputs(context, vitals);
        this.output = outputs.main();
        this.scope =
                context.node().keyed() ? new KeyScope(context.node(), context.job().clock()) : null;
        this.host = new FunctionHost(context, scope == null ? null : scope.state());
        this.place = context.place();
        this.common = new CommonState(context, host, scope);
        this.quiet = new QuietSpell(context.job().clock());
    }

    /** Handles the records in the slots from {@code from} up to {@code to}. */
    protected abstract void onRecords(Batch batch, int from, int to) throws Exception;

    /** Does what is due at the new {@link #watermark()}, before that is passed on. */
    protected void onWatermark() throws Exception {}

    /** Handles a signal, which by default is passed on. */
    protected void onSignal(byte kind, Object value, long time) throws Exception {
        if (kind == Kind.WATERMARK) {
            watermark = time;
            onWatermark();
        }
        outputs.signal(kind, value, time);
    }

    protected void onOpen() throws Exception {}

    /** Does what is due by the clock, and returns the milliseconds until more will be. */
    protected long onClock() throws Exception {
        return NO_DEADLINE;
    }

    /** Called when the task has handed over all that it has at hand. */
    protected void onCaughtUp() throws Exception {}

    /**
     * Saves this subtask's state. It is called between records, and also after {@link #onFinish}.
     * Whatever is emitted meanwhile still comes before the checkpoint.
     */
    protected void onSnapshot(Snapshot snapshot) throws Exception {}

    /**
     * Takes this subtask's share of what all subtasks saved, before anything is opened. The
     * watermark is already restored. If rescaling has raised it for any key, {@link #onWatermark}
     * is called once everything is open.
     */
    protected void onRestore(Restored restored) throws Exception {}

    /** Called between records when a checkpoint, and so every earlier one, is safely stored. */
    protected void onCheckpointComplete(long checkpointId) throws Exception {}

    /** Called in place of {@link #onSnapshot} when the job is stopped with no checkpoint. */
    protected void onStopUnsaved() throws Exception {}

    /** Called after the last record and watermark of an input that has ended. */
    protected void onFinish() throws Exception {}

    /** Called once however the job ends, even if opening failed. */
    protected void onClose() throws Exception {}

    /**
     * Whether the task should take no input for now. Only the first operator of a task may say so.
     */
    public boolean isSaturated() {
        return false;
    }

    /**
     * How many windows a keyed operator holds that have not fired. This and the next two are asked
     * for after each batch, so they must cost next to nothing.
     */
    protected long openWindows() {
        return 0;
    }

    /**
     * The watermark at which something is next due in a keyed operator, or {@link #NO_DEADLINE}.
     */
    protected long nextDeadline() {
        return NO_DEADLINE;
    }

    /** How many windows, timers and records it keeps beside the keys of its named state. */
    protected long heldEntries() {
        return openWindows();
    }

    /** Whether {@link #nextDeadline} may be too early, because keeping it exact would be slow. */
    protected boolean hasRoughDeadline() {
        return false;
    }

    /** Makes the deadline exact. It is called once input has been quiet for some seconds. */
    protected void sharpenDeadline() {}

    /** Whether results are still to come for input that has been taken. */
    public boolean hasWorkInFlight() {
        return false;
    }

    /** Whether this does part of its node's work ahead of it, in the task of its input. */
    public boolean isForerunner() {
        return false;
    }

    /** Whether a function here acts on the news that a checkpoint is complete. */
    public final boolean awaitsCompletion() {
        return host.hasCheckpointListener();
    }

    public final Node node() {
        return context.node();
    }

    protected final long watermark() {
        return watermark;
    }

    /** Whether the current records come from the second of two inputs. */
    protected final boolean isSecondInput() {
        return secondInput;
    }

    /** Refuses a record that has no timestamp, naming what needs one. */
    protected static long requireTimestamp(long time, String needer) {
        if (time == Long.MIN_VALUE) {
            throw Incurable.mark(
                    new IllegalStateException(
                            needer
                                    + " needs event time, but a record has no timestamp. Call"
                                    + " assignTimestampsAndWatermarks(...) before it."));
        }
        return time;
    }

    protected final KeyScope scope() {
        return Objects.requireNonNull(scope, "The operator is not keyed.");
    }

    /** Makes a record's key current, if this operator is keyed. */
    protected final void enterKeyAt(int slot) {
        if (scope != null) {
            scope.enter(slot);
        }
    }

    @Override
    public final void accept(Batch batch, int from, int to) {
        place.fate().throwIfStopping();
        vitals.setBusy(true);
        try {
            int slot = from;
            while (slot < to) {
                int limit = scope == null ? to : Math.min(to, slot + Prefetcher.SPAN);
                int end = batch.endOfRecords(slot, limit);
                if (end > slot) {
                    if (scope != null) {
                        end = scope.beginSpan(batch, slot, end, secondInput);
                    }
                    onRecords(batch, slot, end);
                    recordsIn += end - slot;
                    slot = end;
                } else if (batch.kind(slot) == Kind.PORT) {
                    secondInput = batch.time(slot++) == 1;
                } else if (batch.kind(slot) == Kind.WATERMARK && batch.time(slot) <= watermark) {
                    // After a restore, the inputs may take a while to get back to where this was.
                    slot++;
                } else {
                    if (batch.kind(slot) == Kind.WATERMARK) {
                        inputWatermark = batch.time(slot);
                    }
                    onSignal(batch.kind(slot), batch.value(slot), batch.time(slot));
                    slot++;
                }
            }
        } catch (Throwable cause) {
            throw fail(cause);
        }
        publish();
        outputs.push();
    }

    /** Ends a stretch of work, and tells other threads where it has left this operator. */
    private void publish() {
        if (scope != null) {
            vitals.setHoldings(
                    openWindows(),
                    scope.cells().size() + heldEntries(),
                    nextDeadline(),
                    inputWatermark);
        }
        vitals.setInput(recordsIn, inputWatermark);
        vitals.setSaturated(isSaturated());
        vitals.setBusy(false);
    }

    public final void open() {
        context.job().board().post(node(), context.subtask(), isForerunner(), vitals);
        vitals.setBusy(true);
        try {
            Restored restored = context.job().restoredOf(node());
            if (restored != null) {
                restore(restored);
            }
            host.open();
            onOpen();
            inputWatermark = watermark;
            publish();
        } catch (Throwable cause) {
            throw place.fail(cause);
        }
    }

    private void restore(Restored restored) throws Exception {
        watermark =
                isForerunner()
                        ? restored.greatestWatermark()
                        : restored.watermarkOf(
                                context.subtask(), node().parallelism(), node().keyed());
        if (ownsState()) {
            common.restore(restored, this);
        }
    }

    /** The state of a source is its feed's. */
    private boolean ownsState() {
        return !isForerunner() && !node().inputs().isEmpty();
    }

    /** Passes a restored watermark on, once all operators of the task are open. */
    public final void resume() {
        Restored restored = context.job().restoredOf(node());
        if (restored == null || watermark == Long.MIN_VALUE) {
            return;
        }
        try {
            if (restored.parallelism() != node().parallelism()
                    && watermark > restored.leastWatermark()) {
                onWatermark();
                publish();
            }
            outputs.signal(Kind.WATERMARK, null, watermark);
            outputs.push();
        } catch (Throwable cause) {
            throw fail(cause);
        }
    }

    public final void snapshot(Snapshot snapshot) {
        vitals.setBusy(true);
        try {
            onSnapshot(snapshot);
            outputs.push();
            if (ownsState()) {
                common.save(snapshot);
            }
            snapshot.raiseWatermark(Math.max(watermark, output.watermark()));
            publish();
        } catch (Throwable cause) {
            throw fail(cause);
        }
    }

    public final void stopUnsaved() {
        try {
            onStopUnsaved();
        } catch (Throwable cause) {
            throw fail(cause);
        }
    }

    public final void checkpointComplete(long checkpointId) {
        vitals.setBusy(true);
        try {
            onCheckpointComplete(checkpointId);
            host.onCheckpointComplete(checkpointId);
            vitals.setBusy(false);
        } catch (Throwable cause) {
            throw fail(cause);
        }
    }

    public final void checkpointAborted(long checkpointId) {
        try {
            host.onCheckpointAborted(checkpointId);
        } catch (Throwable cause) {
            throw fail(cause);
        }
    }

    /** Does what is due by the clock, and returns the milliseconds until more will be. */
    public final long pollClock() {
        vitals.setBusy(true);
        try {
            long delay = Math.min(onClock(), sharpenWhenQuiet());
            publish();
            outputs.push();
            return delay;
        } catch (Throwable cause) {
            throw fail(cause);
        }
    }

    /** A deadline that is too early would make a quiet job look overdue. */
    private long sharpenWhenQuiet() {
        if (scope == null || !hasRoughDeadline()) {
            return NO_DEADLINE;
        }
        long left = quiet.millisLeft(recordsIn);
        if (left > 0) {
            return left;
        }
        sharpenDeadline();

        return NO_DEADLINE;
    }

    public final void caughtUp() {
        vitals.setBusy(true);
        try {
            onCaughtUp();
            vitals.setBusy(false);
        } catch (Throwable cause) {
            throw fail(cause);
        }
    }

    public final void finish() {
        vitals.setBusy(true);
        try {
            onFinish();
            publish();
            outputs.push();
        } catch (Throwable cause) {
            throw fail(cause);
        }
    }

    public final void close() {
        try {
            try {
                onClose();
            } finally {
                host.close();
            }
        } catch (Throwable cause) {
            place.report(cause);
        }
    }

    /** As in Flink, what was emitted before a failure still reaches the operators fused to this. */
    private RuntimeException fail(Throwable cause) {
        try {
            if (!place.fate().isStopping()) {
                outputs.push();
            }
        } catch (Throwable earlierInTheStream) {
            place.report(earlierInTheStream);
        }
        return place.fail(cause);
    }
}
