package dev.tidemark.engine;

import dev.tidemark.engine.exchange.Channel;
import dev.tidemark.engine.exchange.ExchangeWriter;
import dev.tidemark.engine.exchange.Gate;
import dev.tidemark.engine.exchange.Ranker;
import dev.tidemark.engine.flow.FanOut;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.Receiver;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.engine.operator.SourceTimeOperator;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.task.Chain;
import dev.tidemark.engine.task.Feed;
import dev.tidemark.engine.task.FunctionFeed;
import dev.tidemark.engine.task.GateFeed;
import dev.tidemark.engine.task.PartitionFeed;
import dev.tidemark.engine.task.Subtask;
import dev.tidemark.engine.task.SuppliedFeed;
import dev.tidemark.engine.window.PreAggregator;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds one task: its feed, its first node, and all that is fused to that. */
final class TaskBuilder implements Subtask.Builder {
    private final Wiring wiring;
    private final Job job;
    private final Layout layout;
    private final Node head;
    private final int subtask;

    /** The consumers of a partitioned source's side outputs, which its feed writes to. */
    private final Map<String, Receiver> sidesOfFeed = new LinkedHashMap<>();

    TaskBuilder(Wiring wiring, Node head, int subtask) {
        this.wiring = wiring;
        this.job = wiring.job;
        this.layout = wiring.layout;
        this.head = head;
        this.subtask = subtask;
    }

    @Override
    public Feed buildFeed(Chain chain) throws Exception {
        Alarm alarm = wiring.alarmOf(head, subtask);
        OperatorContext context = contextOf(head, chain, chain, sidesOfFeed);
        if (head.operation() instanceof Operation.FunctionSource source) {
            Harness.Supply supply = job.harness().supplyOf(head, subtask);
            return supply != null
                    ? new SuppliedFeed(supply, chain, alarm)
                    : new FunctionFeed(context, source.function(), chain, wiring.scheduler, alarm);
        }
        if (head.operation() instanceof Operation.PartitionedSource source) {
            return new PartitionFeed(context, source, wiring.partitionsOf(head), chain, alarm);
        }
        Gate gate =
                Gate.of(wiring.inletsOf(head, subtask), new Output(chain), job.plan().repeatable());
        return new GateFeed(gate, chain, alarm);
    }

    @Override
    public Receiver buildOperators(Chain chain) {
        return build(head, chain);
    }

    private Receiver build(Node node, Chain chain) {
        List<Receiver> main = new ArrayList<>();
        Map<String, List<Receiver>> byTag = new LinkedHashMap<>();
        for (Edge edge : layout.from(node)) {
            String tag = edge.input().sideOutput();
            List<Receiver> consumers =
                    tag == null ? main : byTag.computeIfAbsent(tag, id -> new ArrayList<>());
            consumers.add(layout.isFused(edge) ? build(edge.consumer(), chain) : exit(edge, chain));
        }
        Map<String, Receiver> sides = new LinkedHashMap<>();
        for (Map.Entry<String, List<Receiver>> side : byTag.entrySet()) {
            sides.put(side.getKey(), FanOut.to(side.getValue()));
        }
        try {
            return operatorOf(node, chain, FanOut.to(main), sides);
        } catch (Throwable cause) {
            throw job.placeOf(node, subtask).fail(cause);
        }
    }

    private Receiver operatorOf(
            Node node, Chain chain, Receiver consumers, Map<String, Receiver> sides) {
        if (node.operation() instanceof Operation.PartitionedSource source) {
            for (Map.Entry<String, Receiver> side : sides.entrySet()) {
                sidesOfFeed.put(side.getKey(), timed(source, chain, side.getValue()));
            }
            return timed(source, chain, consumers);
        }
        Receiver next = consumers;
        if (node.operation() instanceof Operation.ReadSplits) {
            next =
                    chain.addUpstream(
                            SourceTimeOperator.create(contextOf(node, chain, next, sides)));
            next = chain.asFromSource(next);
        }
        return chain.addUpstream(Operators.create(contextOf(node, chain, next, sides), layout));
    }

    /** Applies the time characteristic to an output of the source, if that changes anything. */
    private Receiver timed(Operation.PartitionedSource source, Chain chain, Receiver next) {
        if (source.keepsItsTimeUnder(job.plan().timeCharacteristic())) {
            return next;
        }
        return chain.addUpstream(SourceTimeOperator.create(contextOf(head, chain, next, Map.of())));
    }

    /** The way out of this task along an edge. */
    private Receiver exit(Edge edge, Chain chain) {
        Node consumer = edge.consumer();
        List<Channel> channels = wiring.channelsOf(edge, subtask);
        Ranker ranker =
                job.plan().repeatable()
                        ? new Ranker(layout.rankAfterWatermark(edge.producer(), subtask), edge.id())
                        : null;
        Place inputOfConsumer = new Place(job.fate(), consumer.name(), 0, 1);
        ExchangeWriter writer =
                chain.add(
                        new ExchangeWriter(
                                inputOfConsumer,
                                Routers.create(edge, subtask, channels.size()),
                                channels,
                                ranker));
        if (Layout.sharesCores(edge, wiring.scheduler.cores())) {
            chain.addPartner(wiring.alarmOf(consumer, subtask));
        }
        if (!layout.preAggregates(edge)) {
            return writer;
        }
        OperatorContext context =
                new OperatorContext(
                        job,
                        consumer,
                        subtask % consumer.parallelism(),
                        wiring.alarmOf(head, subtask),
                        chain.activityClock(),
                        false,
                        writer,
                        Map.of());
        return chain.addUpstream(
                new PreAggregator(context, (Operation.Windows) consumer.operation(), writer));
    }

    private OperatorContext contextOf(
            Node node, Chain chain, Receiver next, Map<String, Receiver> sides) {
        return new OperatorContext(
                job,
                node,
                subtask,
                wiring.alarmOf(head, subtask),
                chain.activityClock(),
                layout.isRanked(node),
                next,
                sides);
    }
}
