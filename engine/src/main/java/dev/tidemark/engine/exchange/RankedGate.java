package dev.tidemark.engine.exchange;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Always reads from the channel that is furthest behind, by watermark and then by rank, and waits
 * if that one has nothing. The merged order therefore does not depend on the timing of threads.
 *
 * <p>A cut is reached when that channel comes to its barrier, which is the same point of the merged
 * order for every subtask. What the other channels hold before theirs is saved with the state.
 */
final class RankedGate extends Gate {
    /** Positions in {@link #lanes}. Equal lanes come in that order. */
    private final PriorityQueue<Integer> waitedFor = new PriorityQueue<>(this::compare);

    private final List<Integer> idle = new ArrayList<>();
    private Rank announced = Rank.FIRST;

    private boolean holding;

    RankedGate(List<Inlet> inlets, Output output) {
        super(inlets, output);
        for (int position = 0; position < lanes.length; position++) {
            waitedFor.add(position);
        }
    }

    @Override
    boolean readSome() {
        idle.removeIf(position -> lanes[position].hasNext() && waitedFor.add(position));
        int read = 0;
        while (read < Batch.CAPACITY && !waitedFor.isEmpty()) {
            Lane lane = lanes[waitedFor.element()];
            announce(lane.rank());
            if (!lane.hasNext()) {
                break;
            }
            Integer position = waitedFor.remove();
            read += readFrom(lane);
            if (lane.isIdle() && !lane.hasEnded() && !lane.hasNext()) {
                idle.add(position);
            } else if (!lane.hasEnded()) {
                waitedFor.add(position);
            }
        }
        return read > 0;
    }

    @Override
    public boolean hasReached(long cutId) {
        for (Lane lane : lanes) {
            if (!lane.channel().hasAllBefore(cutId)) {
                return false;
            }
        }
        for (int position : idle) {
            if (lanes[position].hasNext()) {
                return false;
            }
        }
        return waitedFor.isEmpty() ? !idle.isEmpty() : lanes[waitedFor.element()].isAtBarrier();
    }

    @Override
    public void snapshot(Snapshot snapshot) {
        for (Lane lane : lanes) {
            lane.saveUpToBarrier(snapshot);
        }
    }

    /**
     * A later gate may be unable to make room until this task has sent it the barrier. So a cut is
     * made for in any case, and the senders then pause until the excess has gone.
     */
    @Override
    public boolean mayRead(boolean room, boolean cutIsDue) {
        if (room ? holding : cutIsDue && !holding) {
            holding = !room;
            for (Lane lane : lanes) {
                lane.channel().setHeld(holding);
            }
        }
        return room || cutIsDue;
    }

    private int compare(int left, int right) {
        int order = lanes[left].compareProgress(lanes[right]);
        return order != 0 ? order : Integer.compare(left, right);
    }

    private void announce(Rank rank) {
        if (rank.compareTo(announced) != 0) {
            announced = rank;
            output.emit(Kind.RANK, rank, 0);
        }
    }
}
