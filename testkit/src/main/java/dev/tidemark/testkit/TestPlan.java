package dev.tidemark.testkit;

import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Restarts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A job's plan with its sources and sinks replaced as the test has declared. */
final class TestPlan {

    private final Setup setup;
    private final Recordings recordings;
    private final Outline outline;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Integer, Integer> newIds = new HashMap<>();
    private final Map<Integer, ScriptedSource<?>> scriptsByNewId = new HashMap<>();
    private boolean pollsRealSource;

    TestPlan(Setup setup, Recordings recordings) {
        this.setup = setup;
        this.recordings = recordings;
        this.outline = setup.checkedOutline();
        for (Node node : outline.plan().nodes()) {
            if (Outline.isSource(node)) {
                addSource(node);
            } else if (Outline.isSink(node) && !setup.isKept(node)) {
                addRecordingSink(node);
            } else if (!Outline.isFileMonitor(node)) {
                add(node, node.operation(), node.inputs());
            }
        }
    }

    private void addSource(Node source) {
        ScriptedSource<?> script = setup.scriptOf(source);
        if (script == null) {
            addRealSource(source);
            return;
        }
        scriptsByNewId.put(nodes.size(), script);
        if (source.operation() instanceof Operation.PartitionedSource real) {
            add(
                    source,
                    new Operation.PartitionedSource(
                            script, real.strategy(), real.obeysTimeCharacteristic()),
                    List.of());
            return;
        }
        if (script.isGrowing()) {
            throw new IllegalArgumentException(
                    "The partitions of the source function '"
                            + source.name()
                            + "' are its subtasks, so none can be added. Leave out allowNewPartitions().");
        }
        List<ScriptedPartition> partitions = script.partitions();
        if (partitions.size() > source.parallelism()) {
            throw new IllegalArgumentException(
                    "The partitions of the source function '"
                            + source.name()
                            + "' are its subtasks, and it has "
                            + source.parallelism()
                            + ", not "
                            + partitions.size()
                            + ". Name fewer, or raise its parallelism.");
        }
        // The function stays in the plan, but the harness supplies its records.
        Node function = source.inputs().isEmpty() ? source : outline.monitorOf(source);
        add(source, function.operation(), List.of());
    }

    private void addRealSource(Node source) {
        if (!outline.endsByItself(source)) {
            if (!setup.isKept(source)) {
                throw new IllegalStateException(
                        "The source '"
                                + source.name()
                                + "' might never end, or reach outside the test. Before the job starts, replace it with input(\""
                                + source.name()
                                + "\"), or let it run with keep(\""
                                + source.name()
                                + "\").");
            }
            pollsRealSource |= source.operation() instanceof Operation.PartitionedSource;
        }
        if (!source.inputs().isEmpty()) {
            Node monitor = outline.monitorOf(source);
            add(monitor, monitor.operation(), List.of());
        }
        add(source, source.operation(), source.inputs());
    }

    private void addRecordingSink(Node sink) {
        List<Recording> own = Outline.namesOf(sink).stream().map(recordings::ofSink).toList();
        add(sink, new Operation.FunctionSink(new RecordingSink<>(own)), sink.inputs());
    }

    private void add(Node node, Operation operation, List<Input> inputs) {
        newIds.put(node.id(), nodes.size());
        nodes.add(
                new Node(
                        nodes.size(),
                        node.name(),
                        node.uid(),
                        node.parallelism(),
                        node.maxParallelism(),
                        node.keyed(),
                        operation,
                        inputs.stream().map(this::renumbered).toList()));
    }

    private Input renumbered(Input input) {
        int producer = Objects.requireNonNull(newIds.get(input.producer()));
        return new Input(producer, input.sideOutput(), input.port(), input.routing());
    }

    Plan plan() {
        Plan original = outline.plan();
        return new Plan(
                original.jobName(),
                setup.parallelism() > 0 ? RescaledPlan.nodesAt(setup.parallelism(), nodes) : nodes,
                original.config(),
                original.timeCharacteristic(),
                original.repeatable(),
                inMemory(original.checkpointing()));
    }

    /** A test touches none of the job's directories, and sees the first failure. */
    private Checkpointing inMemory(Checkpointing own) {
        long interval =
                !own.isEnabled() && setup.restartsAfterEveryStep()
                        ? Long.MAX_VALUE
                        : own.intervalMillis();
        return new Checkpointing(
                interval,
                own.minPauseMillis(),
                own.timeoutMillis(),
                own.tolerableFailures(),
                own.retained(),
                null,
                null,
                null,
                own.allowsDroppedState(),
                Restarts.NONE);
    }

    /** The partitions that the test feeds into a node of the new plan, if any. */
    List<ScriptedPartition> partitionsOf(Node node) {
        ScriptedSource<?> script = scriptOf(node);
        return script == null ? List.of() : script.partitions();
    }

    @Nullable ScriptedSource<?> scriptOf(Node node) {
        return scriptsByNewId.get(node.id());
    }

    /** Whether a source is read that may have records at any time. */
    boolean pollsRealSource() {
        return pollsRealSource;
    }
}
