package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Cut;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.exchange.Gate;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.source.ReadStatus;

/** Feeds a task from other tasks. */
public final class GateFeed extends PulledFeed {
    private final Gate gate;

    public GateFeed(Gate gate, Chain chain, Alarm alarm) {
        super(chain, alarm);
        this.gate = gate;
    }

    @Override
    ReadStatus read() {
        return gate.read();
    }

    @Override
    boolean hasReached(Cut cut) {
        return gate.hasReached(cut.id());
    }

    @Override
    public void onCrossed() {
        gate.passBarriers();
    }

    @Override
    boolean mayRead(boolean room, boolean cutIsDue) {
        return gate.mayRead(room, cutIsDue);
    }

    @Override
    public void snapshot(Snapshot snapshot) {
        gate.snapshot(snapshot);
    }
}
