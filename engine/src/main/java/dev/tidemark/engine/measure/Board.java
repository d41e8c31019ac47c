package dev.tidemark.engine.measure;

import dev.tidemark.internal.metrics.InMemoryMetricGroup;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.time.RelativeClock;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;

/** Where the subtasks of one attempt post their vitals and their metric groups. */
public final class Board {

    /**
     * The vitals of one operator. A subtask of a node may consist of several, which are posted
     * downstream first.
     *
     * @param forerunner whether it does part of the node's work in the task of an input
     */
    public record Post(int node, int subtask, boolean forerunner, Vitals vitals) {}

    /** The metrics that one subtask's functions register. */
    public static final class Metrics {
        public final int node;
        public final int subtask;
        public final InMemoryMetricGroup group;

        private Metrics(int node, int subtask, InMemoryMetricGroup group) {
            this.node = node;
            this.subtask = subtask;
            this.group = group;
        }
    }

    private final RelativeClock clock;
    private final SecondsWarning seconds;
    private final List<Post> posts = new ArrayList<>();
    private final Set<Metrics> metrics = new LinkedHashSet<>();

    public Board(RelativeClock clock, SecondsWarning seconds) {
        this.clock = clock;
        this.seconds = seconds;
    }

    /** Whether event time begins at a node, whatever its inputs say. */
    public static boolean makesTime(Node node) {
        return node.inputs().isEmpty()
                || node.operation() instanceof Operation.AssignTime
                || node.operation() instanceof Operation.ReadSplits;
    }

    /** Creates vitals for an operator of a node. */
    public Vitals newVitals(Node node) {
        if (!makesTime(node)) {
            return new Vitals(clock, null);
        }
        LongConsumer check = seconds.checkFor(node);
        return new Vitals(clock, new Deliveries(clock.relativeTimeNanos(), check));
    }

    public synchronized void post(Node node, int subtask, boolean forerunner, Vitals vitals) {
        posts.add(new Post(node.id(), subtask, forerunner, vitals));
    }

    public synchronized List<Post> posts() {
        return List.copyOf(posts);
    }

    /** Creates and lists a group, until it is {@linkplain #withdraw withdrawn}. */
    public synchronized Metrics newMetrics(Node node, int subtask) {
        Metrics created = new Metrics(node.id(), subtask, new InMemoryMetricGroup(node.name()));
        metrics.add(created);
        return created;
    }

    /** A gauge leads to its function's state, which the handle on a job must not keep. */
    public synchronized void withdraw(Metrics closed) {
        metrics.remove(closed);
    }

    public synchronized List<Metrics> metrics() {
        return List.copyOf(metrics);
    }
}
