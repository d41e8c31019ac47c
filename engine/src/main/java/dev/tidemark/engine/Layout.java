package dev.tidemark.engine;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.exchange.Channel;
import dev.tidemark.engine.exchange.WaitingRecords;
import dev.tidemark.engine.flow.Rank;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.window.Closings;
import dev.tidemark.engine.window.WindowOperators;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Routing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides how a plan is cut into tasks: which edges are fused, and what the others need. */
final class Layout {
    private final Plan plan;
    private final List<List<Edge>> edgesInto = new ArrayList<>();
    private final List<List<Edge>> edgesFrom = new ArrayList<>();

    /**
     * Whether a repeatable job both splits and merges streams. How the branches of one record
     * interleave must not depend on what the parallelism allows to be fused, so nothing is.
     */
    private final boolean branchesMeet;

    /** Whether a repeatable job may merge branches of one stream whose watermarks differ. */
    private final boolean branchesDrift;

    private final Job job;

    /** By node, whether it resumes with records that waited for it, and so needs a gate. */
    private final boolean[] replays;

    Layout(Job job) {
        this.job = job;
        this.plan = job.plan();
        this.replays = new boolean[plan.nodes().size()];
        int edges = 0;
        for (Node node : plan.nodes()) {
            Restored restored = job.restoredOf(node);
            replays[node.id()] = restored != null && WaitingRecords.existIn(restored, 0);
            edgesInto.add(new ArrayList<>());
            edgesFrom.add(new ArrayList<>());
            for (Input input : node.inputs()) {
                Edge edge = new Edge(edges++, plan.nodes().get(input.producer()), node, input);
                edgesInto.get(node.id()).add(edge);
                edgesFrom.get(input.producer()).add(edge);
            }
        }
        boolean[] afterSplit = new boolean[plan.nodes().size()];
        boolean[] retimed = new boolean[plan.nodes().size()];
        boolean meet = false;
        boolean drift = false;
        for (Node node : plan.nodes()) {
            int id = node.id();
            for (Edge edge : into(node)) {
                afterSplit[id] |= afterSplit[edge.producer().id()] || isSplit(edge.producer());
                retimed[id] |= retimed[edge.producer().id()];
            }
            retimed[id] |= afterSplit[id] && node.operation() instanceof Operation.AssignTime;
            meet |= into(node).size() > 1 && afterSplit[id];
            drift |= into(node).size() > 1 && retimed[id];
        }
        branchesMeet = plan.repeatable() && meet;
        branchesDrift = plan.repeatable() && drift;
    }

    private boolean isSplit(Node node) {
        return from(node).size() > 1;
    }

    List<Edge> into(Node node) {
        return edgesInto.get(node.id());
    }

    List<Edge> from(Node node) {
        return edgesFrom.get(node.id());
    }

    /** Whether the consumer is called directly, in the producer's task. */
    boolean isFused(Edge edge) {
        // An asynchronous function holds its input back by leaving it in the channel.
        if (branchesMeet
                || replays[edge.consumer().id()]
                || into(edge.consumer()).size() > 1
                || edge.consumer().operation() instanceof Operation.Async) {
            return false;
        }
        Routing routing = edge.input().routing();
        boolean oneToOne = edge.producer().parallelism() == 1 && edge.consumer().parallelism() == 1;
        return routing == Routing.Fixed.FORWARD
                || (oneToOne && !(routing instanceof Routing.Custom));
    }

    boolean startsTask(Node node) {
        return into(node).isEmpty() || !isFused(into(node).get(0));
    }

    boolean preAggregates(Edge edge) {
        return !branchesMeet
                && edge.consumer().operation() instanceof Operation.Windows windows
                && WindowOperators.isCombinable(windows);
    }

    /**
     * The only times at which an assigner's watermarks cause a result, or null if each of them must
     * keep its place. It must where ranks depend on it, and before any step that reads the time.
     */
    @Nullable Closings closingsAfter(Node assigner) {
        if (plan.repeatable()) {
            return null;
        }
        Closings closings = new Closings();
        boolean[] reached = new boolean[plan.nodes().size()];
        boolean[] beforeWindows = new boolean[plan.nodes().size()];
        reached[assigner.id()] = true;
        beforeWindows[assigner.id()] = true;
        for (Node node : plan.nodes()) {
            int id = node.id();
            boolean direct = false;
            boolean fed = false;
            for (Edge edge : into(node)) {
                fed |= reached[edge.producer().id()];
                direct |= beforeWindows[edge.producer().id()];
            }
            if (!fed) {
                continue;
            }
            reached[id] = true;
            if (ignoresTime(node.operation())) {
                beforeWindows[id] = direct;
            } else if (node.operation() instanceof Operation.Windows windows) {
                if (!closings.tryAdd(windows)) {
                    return null;
                }
            } else if (direct || !node.operation().isSink()) {
                return null;
            }
        }
        return closings;
    }

    private static boolean ignoresTime(Operation operation) {
        return operation instanceof Operation.Map
                || operation instanceof Operation.FlatMap
                || operation instanceof Operation.Filter;
    }

    /** Whether each subtask of a producer fills a core that it should share with one reader. */
    static boolean sharesCores(Edge edge, int cores) {
        int senders = edge.producer().parallelism();
        return senders >= cores && senders == edge.consumer().parallelism();
    }

    /** Whether what a node emits is later merged by rank. */
    boolean isRanked(Node node) {
        if (!plan.repeatable()) {
            return false;
        }
        for (Edge edge : from(node)) {
            if (!isFused(edge) || isRanked(edge.consumer())) {
                return true;
            }
        }
        return false;
    }

    /** The rank that a subtask's output returns to after each watermark. */
    Rank rankAfterWatermark(Node node, int subtask) {
        if (node.operation() instanceof Operation.PartitionedSource && job.ranksPartitions()) {
            return Rank.ofOrigin(node.id(), 0, job.epoch());
        }
        if (into(node).isEmpty() || node.operation() instanceof Operation.AssignTime) {
            return Rank.ofOrigin(node.id(), subtask, job.epoch());
        }
        return startsTask(node)
                ? Rank.FIRST
                : rankAfterWatermark(into(node).get(0).producer(), subtask);
    }

    Channel.Limit limitOf(Edge edge) {
        if (branchesDrift && into(edge.consumer()).size() > 1) {
            return Channel.Limit.NONE;
        }
        return plan.repeatable() ? Channel.Limit.BETWEEN_STEPS : Channel.Limit.STRICT;
    }

    /** Whether a subtask of an edge's producer has a channel to a subtask of its consumer. */
    static boolean connects(Edge edge, int sender, int reader) {
        Routing routing = edge.input().routing();
        if (routing != Routing.Fixed.FORWARD && routing != Routing.Fixed.RESCALE) {
            return true;
        }
        int senders = edge.producer().parallelism();
        int readers = edge.consumer().parallelism();
        return senders <= readers
                ? sender == reader * senders / readers
                : sender >= reader * senders / readers && sender < (reader + 1) * senders / readers;
    }
}
