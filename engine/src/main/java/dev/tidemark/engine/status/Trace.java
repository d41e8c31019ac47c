package dev.tidemark.engine.status;

import dev.tidemark.engine.measure.Origin;
import dev.tidemark.plan.Input;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The way back from an operator to whatever holds its watermark. */
final class Trace {

    /** An input of a node, by its place among that node's inputs. */
    record Link(int consumer, int input) {}

    private record Sender(Link link, int node, int subtask, int rank, long watermark) {}

    private static final Comparator<Sender> HOLDING =
            Comparator.comparingInt(Sender::rank).thenComparingLong(Sender::watermark);

    /** The nodes and edges on the way. */
    final BitSet nodes = new BitSet();

    final Set<Link> links = new HashSet<>();

    /** The origins that hold the watermark: several if they are level, and none once all ended. */
    final List<Origin> holders = new ArrayList<>();

    /** All stations whose time reaches the operator, whether or not they hold it. */
    final List<Station> makers = new ArrayList<>();

    private final Survey survey;
    private final Topology topology;

    /** By node, the subtasks on the way. */
    private final List<BitSet> reached = new ArrayList<>();

    Trace(Survey survey, Topology topology, Station start) {
        this.survey = survey;
        this.topology = topology;
        survey.stations.forEach(station -> reached.add(new BitSet()));
        reached.get(start.id()).set(0, start.subtasks.size());
        nodes.set(start.id());
        BitSet feeding = (BitSet) nodes.clone();
        for (int id = start.id(); id >= 0; id = feeding.previousSetBit(id - 1)) {
            Station station = survey.stations.get(id);
            if (station.makesTime()) {
                makers.add(station);
                addHolders(station);
            } else {
                station.node.inputs().forEach(input -> feeding.set(input.producer()));
                stepBack(station);
            }
        }
    }

    private void stepBack(Station station) {
        List<Sender> senders = sendersTo(station);
        Sender least = senders.stream().min(HOLDING).orElse(null);
        for (Sender sender : senders) {
            if (HOLDING.compare(sender, least) == 0) {
                links.add(sender.link());
                nodes.set(sender.node());
                reached.get(sender.node()).set(sender.subtask());
            }
        }
    }

    private List<Sender> sendersTo(Station station) {
        List<Sender> senders = new ArrayList<>();
        List<Input> inputs = station.node.inputs();
        for (int input = 0; input < inputs.size(); input++) {
            Station producer = survey.stations.get(inputs.get(input).producer());
            for (int subtask = 0; subtask < producer.subtasks.size(); subtask++) {
                Reading sender = producer.subtasks.get(subtask);
                int reader = readerOf(station, input, subtask);
                if (reader >= 0 && !sender.hasEnded()) {
                    senders.add(
                            new Sender(
                                    new Link(station.id(), input),
                                    producer.id(),
                                    subtask,
                                    rankOf(sender, station, reader),
                                    sender.outputWatermark()));
                }
            }
        }
        return senders;
    }

    /** A subtask on the way that a sender reaches, or -1. */
    private int readerOf(Station station, int input, int sender) {
        BitSet readers = reached.get(station.id());
        int reader = readers.nextSetBit(0);
        while (reader >= 0 && !topology.connects(station.node, input, sender, reader)) {
            reader = readers.nextSetBit(reader + 1);
        }
        return reader;
    }

    /**
     * Time waits first for the senders that count. A channel that is back from idleness counts only
     * once it has caught up, unlike a whole input of a two-input operator.
     */
    private static int rankOf(Reading sender, Station station, int reader) {
        if (sender.idle()) {
            return 2;
        }
        boolean twoInputs = station.node.inputs().stream().anyMatch(input -> input.port() == 1);
        boolean behind = sender.outputWatermark() < station.subtasks.get(reader).inputWatermark();
        return behind && !twoInputs ? 1 : 0;
    }

    private void addHolders(Station station) {
        BitSet subtasks = reached.get(station.id());
        List<Origin> candidates = new ArrayList<>();
        BitSet without = (BitSet) subtasks.clone();
        for (Origin origin : station.origins) {
            if (subtasks.get(origin.subtask())) {
                candidates.add(origin);
                without.clear(origin.subtask());
            }
        }
        // A reader may not have listed its partitions yet, or may have none.
        for (int subtask : without.stream().toArray()) {
            candidates.add(survey.originOf(station.node, subtask, station.subtasks.get(subtask)));
        }
        Comparator<Origin> holding =
                Comparator.comparing(Origin::idle).thenComparingLong(Origin::watermark);
        Origin least = candidates.stream().min(holding).orElse(null);
        candidates.removeIf(origin -> holding.compare(origin, least) != 0);
        holders.addAll(candidates);
    }
}
