package dev.tidemark.engine.exchange;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Output;
import java.util.List;

/** Takes records as they arrive, from each channel in turn. */
final class ArrivalGate extends Gate {
    private int next;

    ArrivalGate(List<Inlet> inlets, Output output) {
        super(inlets, output);
    }

    @Override
    public boolean hasReached(long cutId) {
        boolean goesOn = false;
        for (Lane lane : lanes) {
            if (!lane.hasEnded() && !lane.isAtBarrier()) {
                return false;
            }
            goesOn |= !lane.hasEnded();
        }
        return goesOn;
    }

    @Override
    boolean readSome() {
        int read = 0;
        for (int tried = 0; tried < lanes.length && read < Batch.CAPACITY; tried++) {
            Lane lane = lanes[next];
            next = (next + 1) % lanes.length;
            while (read < Batch.CAPACITY && lane.hasNext()) {
                read += readFrom(lane);
            }
        }
        return read > 0;
    }
}
