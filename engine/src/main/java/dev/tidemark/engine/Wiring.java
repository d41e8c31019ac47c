package dev.tidemark.engine;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.exchange.Channel;
import dev.tidemark.engine.exchange.Inlet;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.measure.Origin;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.supervise.Tasks;
import dev.tidemark.engine.task.Partitions;
import dev.tidemark.engine.task.Subtask;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The tasks of one job and the channels between them. It does not change once it is made. */
final class Wiring implements Tasks {
    final Job job;
    final Layout layout;
    final Scheduler scheduler;
    private final List<Subtask> tasks = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();

    /** By node and subtask. Fused nodes share the alarms of their task. */
    private final List<List<Alarm>> alarms = new ArrayList<>();

    /** By edge and reading subtask, in the order of senders. */
    private final Map<Integer, List<List<Channel>>> incoming = new HashMap<>();

    /** By edge and sending subtask, in the order of readers. */
    private final Map<Integer, List<List<Channel>>> outgoing = new HashMap<>();

    private final Map<Integer, Partitions> partitions = new LinkedHashMap<>();

    Wiring(Job job, Scheduler scheduler) {
        this.job = job;
        this.scheduler = scheduler;
        this.layout = new Layout(job);
        for (Node node : job.plan().nodes()) {

            if (layout.startsTask(node)) {
                addTasks(node);
                layout.into(node).forEach(this::connect);
            } else {
                alarms.add(alarms.get(node.inputs().get(0).producer()));
            }
            if (node.operation() instanceof Operation.PartitionedSource source) {
                partitions.put(node.id(), new Partitions(job, node, source.source()));
            }
        }
    }

    private void addTasks(Node head) {
        List<Alarm> own = new ArrayList<>();
        for (int subtask = 0; subtask < head.parallelism(); subtask++) {
            Subtask task = new Subtask(job, head, subtask, new TaskBuilder(this, head, subtask));
            tasks.add(task);
            own.add(task.addTo(scheduler));
        }
        alarms.add(own);
    }

    private void connect(Edge edge) {
        List<List<Channel>> bySender = emptyLists(edge.producer().parallelism());
        List<List<Channel>> byReader = emptyLists(edge.consumer().parallelism());
        outgoing.put(edge.id(), bySender);
        incoming.put(edge.id(), byReader);
        for (int sender = 0; sender < bySender.size(); sender++) {
            int ways = 0;
            for (int reader = 0; reader < byReader.size(); reader++) {
                ways += Layout.connects(edge, sender, reader) ? 1 : 0;
            }
            for (int reader = 0; reader < byReader.size(); reader++) {
                if (Layout.connects(edge, sender, reader)) {
                    Channel channel = newChannel(edge, ways, sender, reader);
                    job.fate().onStop(channel::abandon);
                    channels.add(channel);
                    bySender.get(sender).add(channel);
                    byReader.get(reader).add(channel);
                }
            }
        }
    }

    private Channel newChannel(Edge edge, int ways, int sender, int reader) {
        Alarm from = alarmOf(edge.producer(), sender);
        Alarm to = alarmOf(edge.consumer(), reader);
        return job.harness().isSingleThreaded()
                ? Channel.onOneThread(layout.limitOf(edge), job.harness().channelSlots(), from, to)
                : new Channel(layout.limitOf(edge), ways, from, to);
    }

    private static List<List<Channel>> emptyLists(int count) {
        List<List<Channel>> lists = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            lists.add(new ArrayList<>());
        }
        return lists;
    }

    /** Wakes consumers first. */
    @Override
    public void wakeAll() {
        channels.forEach(Channel::nudge);
        for (int node = alarms.size() - 1; node >= 0; node--) {
            alarms.get(node).forEach(Alarm::wake);
        }
    }

    @Override
    public boolean areAllClosed() {
        for (Subtask task : tasks) {
            if (!task.isClosed()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Place> stillOpen() {
        List<Place> open = new ArrayList<>();
        for (Subtask task : tasks) {
            if (!task.isClosed()) {
                open.add(task.place());
            }
        }
        return open;
    }

    @Override
    public List<Origin> partitionsAt(Node node) {
        Partitions own = partitions.get(node.id());
        return own == null ? List.of() : own.origins();
    }

    @Override
    public boolean isFused(Node node) {
        return !layout.startsTask(node);
    }

    @Override
    public boolean connects(Node consumer, int input, int sender, int reader) {
        return Layout.connects(layout.into(consumer).get(input), sender, reader);
    }

    @Override
    public boolean hasFullChannel(Node producer) {
        for (Edge edge : layout.from(producer)) {
            for (List<Channel> ofSender : outgoing.getOrDefault(edge.id(), List.of())) {
                for (Channel channel : ofSender) {
                    if (channel.holdsSenderUp()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    Alarm alarmOf(Node node, int subtask) {
        return alarms.get(node.id()).get(subtask);
    }

    /** The channels into a subtask, after those that replay what waited for it in a checkpoint. */
    List<Inlet> inletsOf(Node node, int subtask) throws Exception {
        List<Edge> edges = layout.into(node);
        Restored restored = job.restoredOf(node);
        List<Inlet> inlets =
                restored == null ? new ArrayList<>() : Replays.into(node, subtask, edges, restored);
        for (int input = 0; input < edges.size(); input++) {
            Edge edge = edges.get(input);
            for (Channel channel : Objects.requireNonNull(incoming.get(edge.id())).get(subtask)) {
                inlets.add(new Inlet(channel, input, edge.input().port()));
            }
        }
        return inlets;
    }

    List<Channel> channelsOf(Edge edge, int sender) {
        return Objects.requireNonNull(outgoing.get(edge.id())).get(sender);
    }

    Partitions partitionsOf(Node source) {
        return Objects.requireNonNull(partitions.get(source.id()));
    }
}
