package dev.tidemark.engine.task;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.ListCheckpointed;
import dev.tidemark.engine.checkpoint.Cut;
import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.operator.FunctionHost;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.schedule.Task;
import dev.tidemark.internal.Warnings;
import dev.tidemark.source.SourceFunction;

/**
 * Feeds a task from a source function, which runs on a thread of its own.
 *
 * <p>A checkpoint needs the function's checkpoint lock, which the function may hold for long. A
 * second thread waits for it, so that the task can still pass on results and be cancelled.
 */
public final class FunctionFeed implements Feed {
    private static final long INTERRUPT_EVERY_MILLIS = 100;
    private static final long AWAIT_LOAN_MILLIS = 1;

    /** How long a function has to return once it is told to, before the job goes on without it. */
    private static final long PATIENCE_MILLIS = 1_000;

    private final OperatorContext context;
    private final Place place;
    private final FunctionHost host;
    private final SourceFunction<Object> function;
    private final Object checkpointLock = new Object();
    private final Chain chain;
    private final Participant checkpoints;
    private final SourceBuffer buffer;
    private final SourceThread runner;
    private final SourceThread checkpointer;
    private final Alarm alarm;
    private boolean hadFinished;
    private volatile boolean cancelled;
    private long cancelledAtMillis;
    private long leaveBehindAtMillis = Long.MAX_VALUE;

    public FunctionFeed(
            OperatorContext context,
            SourceFunction<?> function,
            Chain chain,
            Scheduler scheduler,
            Alarm alarm) {
        this.context = context;
        this.place = context.place();
        this.host = new FunctionHost(context, null);
        this.function = host.adopt(function);
        this.chain = chain;
        this.checkpoints = chain.checkpoints();
        this.buffer = new SourceBuffer(chain, alarm);
        this.runner = new SourceThread("source", place, scheduler, alarm);
        this.checkpointer = new SourceThread("checkpoint of", place, scheduler, alarm);
        this.alarm = alarm;
    }

    @Override
    public void restore(Restored restored) throws Exception {
        host.restore(restored);
        hadFinished = restored.hadFinished(context.subtask(), context.node().parallelism());
    }

    @Override
    public void open() throws Exception {
        host.open();
        if (!hadFinished) {
            runner.start(this::run);
        }
    }

    private void run() throws Exception {
        SourceEmitter emitter =
                new SourceEmitter(buffer, place, checkpointLock, context.objectReuse());
        try {
            function.run(emitter);
        } catch (Exception cause) {
            // Cancelling often works by closing whatever the function is reading.
            if (!cancelled) {
                throw cause;
            }
        } finally {
            // What was emitted before a failure is still processed, as in Flink.
            emitter.end();
        }
    }

    @Override
    public Task.Next advance() throws Exception {
        boolean attended = checkpointer.isRunning();
        if (buffer.isSealed()) {
            return attended ? Task.Next.WAIT : Task.Next.DONE;
        }
        if (runner.isRunning()) {
            if (!attended) {
                attendToCheckpoints();
            }
            alarm.wakeAfter(buffer.watch());
            return Task.Next.WAIT;
        }
        if (attended) {
            return Task.Next.WAIT;
        }
        place.fate().throwIfStopping();
        conclude();
        return Task.Next.DONE;
    }

    private void attendToCheckpoints() {
        Cut cut = checkpoints.due();
        if (checkpoints.isDraining() || (cut != null && cut.last())) {
            windDown();
        } else if (cut != null) {
            betweenRecords(() -> checkpoints.cross(cut, this));
        } else if (checkpoints.hasNews()) {
            betweenRecords(() -> checkpoints.hearNews(this));
        }
    }

    /** Lets the function return, so that all that it has taken from its input is processed. */
    private void windDown() {
        if (!chain.lender().stop()) {
            // A function's cancel() may interrupt its thread, which would fail the reader on it.
            alarm.wakeAfter(AWAIT_LOAN_MILLIS);
            return;
        }
        long now = context.job().clock().relativeTimeMillis();
        if (!cancelled) {
            cancelledAtMillis = now;
            cancel();
            buffer.claim();
        }
        long patienceLeft = PATIENCE_MILLIS - (now - cancelledAtMillis);
        if (patienceLeft > 0) {
            alarm.wakeAfter(patienceLeft);
            return;
        }
        betweenRecords(
                () -> {
                    buffer.seal();
                    conclude();
                });
    }

    private void conclude() throws Exception {
        Cut cut = checkpoints.due();
        if (cancelled && cut != null && cut.last()) {
            checkpoints.cross(cut, this);
        } else {
            chain.finish();
        }
    }

    private void betweenRecords(SourceThread.Work work) {
        boolean takesPart =
                function instanceof CheckpointedFunction
                        || function instanceof ListCheckpointed<?>
                        || function instanceof CheckpointListener;
        Object lock = takesPart ? checkpointLock : new Object();
        buffer.claim();
        checkpointer.start(
                () -> {
                    synchronized (lock) {
                        buffer.runClaimed(work);
                    }
                });
    }

    @Override
    public void snapshot(Snapshot snapshot) throws Exception {
        host.snapshot(snapshot);
    }

    @Override
    public void onCheckpointComplete(long checkpointId) throws Exception {
        host.onCheckpointComplete(checkpointId);
    }

    @Override
    public void onCheckpointAborted(long checkpointId) throws Exception {
        host.onCheckpointAborted(checkpointId);
    }

    @Override
    public boolean stop() {
        if (runner.isRunning() && !cancelled) {
            cancel();
        }
        if (!runner.isRunning() && !checkpointer.isRunning()) {
            return true;
        }
        runner.interrupt();
        checkpointer.interrupt();
        alarm.wakeAfter(INTERRUPT_EVERY_MILLIS);
        return buffer.isSealed() && !checkpointer.isRunning() && isPastWaitingFor();
    }

    /** A function that can reach the job no more must not keep its sinks from being closed. */
    private boolean isPastWaitingFor() {
        long now = context.job().clock().relativeTimeMillis();
        leaveBehindAtMillis = Math.min(leaveBehindAtMillis, now + PATIENCE_MILLIS);
        return now >= leaveBehindAtMillis;
    }

    private void cancel() {
        cancelled = true;
        try {
            function.cancel();
        } catch (Throwable cause) {
            place.report(cause);
        }
    }

    @Override
    public void close() throws Exception {
        if (runner.isRunning()) {
            Warnings.warn(
                    SourceFunction.class,
                    place
                            + " did not stop and was left running. The job has ended without it."
                            + " Let run() return when cancel() is called.");
        } else {
            host.close();
        }
    }
}
