package dev.tidemark.engine.exchange;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.TimeOutput;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.time.merge.ChannelWatermarks;
import dev.tidemark.time.merge.TimeListener;
import java.util.ArrayList;
import java.util.List;

/** Merges the channels into one subtask, and their watermarks. */
public abstract sealed class Gate permits ArrivalGate, RankedGate {
    final Lane[] lanes;
    final Output output;
    private int currentPort;

    Gate(List<Inlet> inlets, Output output) {
        this.output = output;
        List<List<Inlet>> byPort = List.of(new ArrayList<>(), new ArrayList<>());
        inlets.forEach(inlet -> byPort.get(inlet.port()).add(inlet));
        TimeListener[] ports =
                Port.merging(byPort.get(1).isEmpty() ? 1 : 2, new TimeOutput(output));
        List<Lane> all = new ArrayList<>();
        for (int port = 0; port < ports.length; port++) {
            List<Inlet> channels = byPort.get(port);
            ChannelWatermarks watermarks = new ChannelWatermarks(channels.size(), ports[port]);
            for (int index = 0; index < channels.size(); index++) {
                all.add(new Lane(channels.get(index), watermarks, index));
            }
        }
        lanes = all.toArray(new Lane[0]);
    }

    public static Gate of(List<Inlet> inlets, Output output, boolean repeatable) {
        return repeatable ? new RankedGate(inlets, output) : new ArrivalGate(inlets, output);
    }

    /** Whether nothing more can be read before a cut, and some channel goes on after it. */
    public abstract boolean hasReached(long cutId);

    /** Saves what was sent before a cut that has been reached, and is still unread. */
    public void snapshot(Snapshot snapshot) {}

    /** Goes on beyond a cut that has been reached. */
    public final void passBarriers() {
        for (Lane lane : lanes) {
            lane.channel().passBarrier();
        }
    }

    /** Whether to read, given whether the task has room for what follows from that. */
    public boolean mayRead(boolean room, boolean cutIsDue) {
        return room;
    }

    /** Passes on about one batch. */
    public final ReadStatus read() {
        boolean progressed = readSome();
        output.push();
        if (progressed) {
            return ReadStatus.MORE_AVAILABLE;
        }
        for (Lane lane : lanes) {
            if (!lane.hasEnded()) {
                return ReadStatus.NOTHING_AVAILABLE;
            }
        }
        return ReadStatus.END_OF_INPUT;
    }

    /** Reads from the lanes, and says whether there was anything to read. */
    abstract boolean readSome();

    /** Reads the next run or signal of a lane that has one, and returns the slots read. */
    final int readFrom(Lane lane) {
        if (lane.port() != currentPort) {
            currentPort = lane.port();
            output.emit(Kind.PORT, null, currentPort);
        }
        return lane.readInto(output);
    }
}
