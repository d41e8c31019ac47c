package dev.tidemark.engine.task;

import dev.tidemark.engine.exchange.ExchangeWriter;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Receiver;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.plan.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The operators that are fused into one task, and its ways out. One thread uses it at a time. */
public final class Chain implements Receiver {
    private static final long FLUSH_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private final Job job;
    private final ActivityClock activityClock;
    private final Pace pace;
    private final Lender lender;

    /** Upstream before downstream. */
    private final List<Operator> operators = new ArrayList<>();

    private final List<ExchangeWriter> writers = new ArrayList<>();
    private Receiver head = NOBODY;
    private long flushedAt;

    private final Participant checkpoints;

    /** Creates the chain of a task, given the node that the task begins with. */
    Chain(Job job, Node first, int subtask) {
        this.checkpoints = new Participant(job, this, first, subtask);
        this.job = job;
        this.activityClock = new ActivityClock(job.clock());
        this.pace = new Pace(job.clock());
        this.lender = new Lender(activityClock);
    }

    public ActivityClock activityClock() {
        return activityClock;
    }

    Participant checkpoints() {
        return checkpoints;
    }

    Lender lender() {
        return lender;
    }

    List<Operator> operators() {
        return operators;
    }

    /** Adds an operator whose consumers have been added. */
    public Operator addUpstream(Operator operator) {
        operators.add(0, operator);
        return operator;
    }

    public ExchangeWriter add(ExchangeWriter writer) {
        writers.add(writer);
        return writer;
    }

    /** Names a task that reads from this one, and is best run on the same core. */
    public void addPartner(Alarm reader) {
        lender.addPartner(reader);
    }

    /** Restores and opens the operators, each after those that it emits to. */
    void open(Receiver first) {
        head = first;
        for (int index = operators.size() - 1; index >= 0; index--) {
            operators.get(index).open();
        }
        for (int index = operators.size() - 1; index >= 0; index--) {
            operators.get(index).resume();
        }
    }

    @Override
    public void accept(Batch batch, int from, int to) {
        drive(head, operators, pace, batch, from, to);
    }

    /**
     * Lets an operator that turns one record into very many, such as a file into its lines, drive
     * the operators added so far as a source would: with ticks, cancellation and back-pressure.
     */
    public Receiver asFromSource(Receiver next) {
        List<Operator> driven = List.copyOf(operators);
        Pace own = new Pace(job.clock());
        return (batch, from, to) -> {
            drive(next, driven, own, batch, from, to);
            if (!hasRoom()) {
                // A gate that merges by rank may be unable to make room before it has the barrier.
                awaitRoom(() -> job.plan().repeatable() && checkpoints.due() != null);
                activityClock.setPaused(false);
            }
        };
    }

    private void drive(
            Receiver first, List<Operator> driven, Pace speed, Batch batch, int from, int to) {
        int slot = from;
        while (slot < to) {
            job.fate().throwIfStopping();
            int count = speed.begin(batch, slot, to);
            first.accept(batch, slot, slot + count);
            // This is timed too, since it is where an asynchronous function is called.
            pollClock(driven);
            speed.end(count);
            checkpoints.saveSomeInTurn();
            slot += count;
            if (job.clock().relativeTimeNanos() - flushedAt >= FLUSH_EVERY_NANOS) {
                flush();
            }
        }
    }

    /** Does what is due, sends all that waits, and returns the delay until more will be due. */
    long catchUp() {
        long delay = pollClock(operators);
        flush();
        return delay;
    }

    private static long pollClock(List<Operator> driven) {
        long delay = Operator.NO_DEADLINE;
        for (Operator operator : driven) {
            delay = Math.min(delay, operator.pollClock());
        }
        return delay;
    }

    /** Has the operators pass on what they hold back only for speed. */
    void handOver() {
        for (Operator operator : operators) {
            operator.caughtUp();
        }
    }

    void sendBarrier(long cutId) {
        for (ExchangeWriter writer : writers) {
            writer.sendBarrier(cutId);
        }
    }

    private void flush() {
        handOver();
        for (ExchangeWriter writer : writers) {
            writer.flush();
        }
        flushedAt = job.clock().relativeTimeNanos();
    }

    /**
     * Whether the task may take more input. If not, all that it holds has been sent, since a reader
     * may be waiting for just that, and the task is woken when there is room.
     */
    boolean hasRoom() {
        boolean room = !checkpoints.mustPause();
        for (ExchangeWriter writer : writers) {
            room &= writer.hasRoom();
        }
        if (room) {
            activityClock.setPaused(false);
        } else {
            pause();
        }
        return room;
    }

    /** Sends all that waits, because the task is held up, which is not the same as idle. */
    void pause() {
        flush();
        activityClock.setPaused(true);
    }

    /** Blocks a source's own thread. Unlike the other methods, this may overlap with them. */
    void awaitRoom(BooleanSupplier excused) {
        checkpoints.awaitResumption(excused);
        for (ExchangeWriter writer : writers) {
            writer.awaitRoom(excused);
        }
    }

    /** Has a thread in {@link #awaitRoom} ask again whether it is excused. */
    void nudgeSenders() {
        for (ExchangeWriter writer : writers) {
            writer.nudge();
        }
    }

    boolean isSaturated() {
        return !operators.isEmpty() && operators.get(0).isSaturated();
    }

    boolean hasWorkInFlight() {
        return !operators.isEmpty() && operators.get(0).hasWorkInFlight();
    }

    void finish() {
        for (Operator operator : operators) {
            operator.finish();
        }
        for (ExchangeWriter writer : writers) {
            writer.finish();
        }
    }

    void close() {
        for (Operator operator : operators) {
            operator.close();
        }
    }
}
