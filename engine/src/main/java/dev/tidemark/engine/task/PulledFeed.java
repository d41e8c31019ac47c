package dev.tidemark.engine.task;

import dev.tidemark.engine.operator.Operator;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Task;
import dev.tidemark.source.ReadStatus;

/** A feed that is read whenever its chain has room. */
abstract class PulledFeed implements Feed {
    private final Chain chain;
    private final Alarm alarm;

    PulledFeed(Chain chain, Alarm alarm) {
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

    @Override
    public final Task.Next advance() throws Exception {
        if (!chain.hasRoom()) {
            onBackPressure();
            return Task.Next.WAIT;
        }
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
