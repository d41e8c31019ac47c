package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Cut;
import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Task;
import dev.tidemark.source.ReadStatus;

/** A feed that is read whenever its chain has room. */
abstract class PulledFeed implements Feed {
    private final Chain chain;
    private final Alarm alarm;
    private final Participant checkpoints;
    private boolean drained;

    PulledFeed(Chain chain, Alarm alarm) {
        this.checkpoints = chain.checkpoints();
        this.chain = chain;
        this.alarm = alarm;
    }

    /** Hands about one batch to the chain. */
    abstract ReadStatus read() throws Exception;

    /** Called in place of {@link #read} while a channel is full. */
    void onBackPressure() {}

    /** How long the feed may rest if nothing wakes it. */
    long longestRestMillis() {
        return Operator.NO_DEADLINE;
    }

    /** Whether all that comes before a cut has been read. A source is wherever it is asked. */
    boolean hasReached(Cut cut) {
        return true;
    }

    /** Whether to read, given whether the chain has room. */
    boolean mayRead(boolean room, boolean cutIsDue) {
        return room;
    }

    @Override
    public final Task.Next advance() throws Exception {
        checkpoints.hearNews(this);
        if (!drained && checkpoints.isDraining()) {
            drained = true;
            drain();
        }
        Cut cut = checkpoints.due();
        if (cut != null && hasReached(cut)) {
            return cross(cut);
        }
        if (mayRead(chain.hasRoom(), cut != null)) {
            Task.Next next = move();
            if (next != Task.Next.WAIT) {
                return next;
            }
        } else {
            onBackPressure();
        }
        checkpoints.saveSome();
        return checkpoints.isSaving() || (cut != null && hasReached(cut))
                ? Task.Next.AGAIN
                : Task.Next.WAIT;
    }

    private Task.Next cross(Cut cut) throws Exception {
        if (chain.hasWorkInFlight()) {
            long delay = chain.catchUp();
            if (chain.hasWorkInFlight()) {
                alarm.wakeAfter(delay);
                return Task.Next.WAIT;
            }
        }
        checkpoints.cross(cut, this);
        return cut.last() ? Task.Next.DONE : Task.Next.AGAIN;
    }

    private Task.Next move() throws Exception {
        boolean saturated = chain.isSaturated();
        ReadStatus status = saturated ? ReadStatus.NOTHING_AVAILABLE : read();
        if (status == ReadStatus.MORE_AVAILABLE) {
            return Task.Next.AGAIN;
        }
        long delay = Math.min(chain.catchUp(), longestRestMillis());
        if (status == ReadStatus.END_OF_INPUT && !chain.hasWorkInFlight()) {
            chain.finish();
            return Task.Next.DONE;
        }
        if (saturated && !chain.isSaturated()) {
            return Task.Next.AGAIN;
        }
        alarm.wakeAfter(delay);
        return Task.Next.WAIT;
    }
}
