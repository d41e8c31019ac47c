package dev.tidemark.engine.task;

import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.source.ReadStatus;

/** Feeds a task from what a test has put in place of its source function. */
public final class SuppliedFeed extends PulledFeed {

    private final Harness.Supply supply;
    private final Output output;
    private boolean drained;

    public SuppliedFeed(Harness.Supply supply, Chain chain, Alarm alarm) {
        super(chain, alarm);
        this.supply = supply;
        this.output = new Output(chain);
    }

    @Override
    ReadStatus read() {
        ReadStatus status = drained ? ReadStatus.END_OF_INPUT : supply.readInto(output);
        output.push();
        return status;
    }

    @Override
    public void drain() {
        drained = true;
    }
}
