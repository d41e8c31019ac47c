package dev.tidemark.stream;

import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.internal.PartitionedFunction;
import dev.tidemark.job.InvalidProgramException;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Routing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns steps into the nodes of a plan: it settles every default and checks what spans steps. */
final class PlanNodes {

    private static final int LEAST_DEFAULT_MAX_PARALLELISM = 128;

    private final ExecutionConfig config;
    private final Map<Step, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> usesOfDefaultName = new HashMap<>();
    private final Map<String, String> nameByUid = new HashMap<>();

    private PlanNodes(ExecutionConfig config) {
        this.config = config;
    }

    /** The nodes of the steps and of all that feeds them, in the order that the job added them. */
    static List<Node> of(List<Step> wanted, ExecutionConfig config) {
        PlanNodes plan = new PlanNodes(config);
        for (Step step : withAncestors(wanted)) {
            plan.add(step);
        }
        return new ArrayList<>(plan.nodes.values());
    }

    static boolean allSourcesEnd(List<Step> wanted) {
        for (Step step : withAncestors(wanted)) {
            if (step.inputs.isEmpty() && !step.isKnownToEnd()) {
                return false;
            }
        }
        return true;
    }

    private static Collection<Step> withAncestors(List<Step> wanted) {
        Map<Integer, Step> byOrder = new TreeMap<>();
        Deque<Step> unvisited = new ArrayDeque<>();
        for (Step step : wanted) {
            unvisited.add(step);
        }
        while (!unvisited.isEmpty()) {
            Step step = unvisited.remove();
            if (byOrder.put(step.order, step) == null) {
                for (Feed feed : step.inputs) {
                    unvisited.add(feed.producer());
                }
            }
        }
        return byOrder.values();
    }

    private void add(Step step) {
        String name = nameOf(step);
        int parallelism = parallelismOf(step);
        int maxParallelism = maxParallelismOf(step, parallelism);
        if (parallelism > maxParallelism) {
            throw new InvalidProgramException(
                    "The parallelism of '"
                            + name
                            + "' is "
                            + parallelism
                            + ", above its maximum parallelism of "
                            + maxParallelism
                            + ". Lower the first or raise the second.");
        }
        requireUnique(step.uid(), name);
        List<Input> inputs = new ArrayList<>();
        for (Feed feed : step.inputs) {
            Node producer = Objects.requireNonNull(nodes.get(feed.producer()));
            inputs.add(
                    new Input(
                            producer.id(),
                            feed.sideOutput(),
                            feed.port(),
                            routingOf(feed, producer, name, parallelism)));
        }
        nodes.put(
                step,
                new Node(
                        nodes.size(),
                        name,
                        step.uid(),
                        parallelism,
                        maxParallelism,
                        step.keyed,
                        operationOf(step),
                        inputs));
    }

    /** Asked only now, because a job may go on setting up a consumer after it has added it. */
    private static Operation operationOf(Step step) {
        if (step.operation instanceof Operation.FunctionSource source
                && source.function() instanceof PartitionedFunction<?> partitioned) {
            return new Operation.PartitionedSource(
                    partitioned.asSource(), partitioned.watermarkStrategy(), true);
        }
        return step.operation;
    }

    /** Numbers the repeats of a default name, so that a message points to one operator. */
    private String nameOf(Step step) {
        if (step.hasGivenName()) {
            return step.name();
        }
        int uses = usesOfDefaultName.getOrDefault(step.name(), 0) + 1;
        usesOfDefaultName.put(step.name(), uses);
        return uses == 1 ? step.name() : step.name() + " #" + uses;
    }

    private int parallelismOf(Step step) {
        if (step.parallelism() > 0) {
            return step.parallelism();
        }
        return config.getParallelism() > 0
                ? config.getParallelism()
                : StreamExecutionEnvironment.getDefaultLocalParallelism();
    }

    private int maxParallelismOf(Step step, int parallelism) {
        int stated = step.maxParallelism() > 0 ? step.maxParallelism() : config.getMaxParallelism();
        if (stated > 0) {
            Step.requireValidMaxParallelism(stated);
            return stated;
        }
        int groups = LEAST_DEFAULT_MAX_PARALLELISM;
        while (groups < (long) parallelism + parallelism / 2 && groups < Step.PARALLELISM_LIMIT) {
            groups *= 2;
        }
        return groups;
    }

    private void requireUnique(@Nullable String uid, String name) {
        String earlier = uid == null ? null : nameByUid.putIfAbsent(uid, name);
        if (earlier != null) {
            throw new IllegalArgumentException(
                    "'"
                            + earlier
                            + "' and '"
                            + name
                            + "' both have the uid '"
                            + uid
                            + "'. Give each operator its own.");
        }
    }

    private static Routing routingOf(Feed feed, Node producer, String name, int parallelism) {
        boolean oneToOne = producer.parallelism() == parallelism;
        Routing asked = feed.routing();
        if (asked == null) {
            return oneToOne ? Routing.Fixed.FORWARD : Routing.Fixed.REBALANCE;
        }
        if (asked == Routing.Fixed.FORWARD && !oneToOne) {
            throw new UnsupportedOperationException(
                    "forward() cannot lead from '"
                            + producer.name()
                            + "' with parallelism "
                            + producer.parallelism()
                            + " to '"
                            + name
                            + "' with parallelism "
                            + parallelism
                            + ". Make the two equal, or use rebalance() or rescale().");
        }
        return asked;
    }
}
