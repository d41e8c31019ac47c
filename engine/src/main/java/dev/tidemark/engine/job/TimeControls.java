package dev.tidemark.engine.job;

import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.WatermarkAlignmentParams;
import dev.tidemark.time.merge.AlignmentGroup;
import dev.tidemark.time.merge.QuietAdvance;
import dev.tidemark.time.merge.QuietInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Connects the subtasks that must agree about time: those of an alignment group, and those whose
 * silence a quiet advance depends on. It does not change once it is made.
 */
public final class TimeControls {
    private final List<Node> nodes;
    private final RelativeClock clock;
    private final Map<Integer, List<AlignmentGroup.Member>> members = new HashMap<>();
    private final Map<Integer, List<QuietInput>> quietInputs = new HashMap<>();
    private final Map<Integer, QuietAdvance> quietAdvances = new HashMap<>();
    private final Map<Integer, Long> giveWayNanos = new HashMap<>();

    public TimeControls(Plan plan, RelativeClock clock) {
        this.nodes = plan.nodes();
        this.clock = clock;
        Map<String, AlignmentGroup> groups = new HashMap<>();
        for (Node node : nodes) {
            if (node.operation() instanceof Operation.PartitionedSource source
                    && !source.obeysTimeCharacteristic()) {
                align(node, source.strategy().getAlignmentParameters(), groups);
            }
            Duration wait = quietWaitOf(node);
            if (wait != null) {
                advanceQuietly(node, TimeUnit.NANOSECONDS.convert(wait));
            }
        }
    }

    /** The wait of a node's quiet advance, if it has one. */
    public static @Nullable Duration quietWaitOf(Node node) {
        if (node.operation() instanceof Operation.PartitionedSource source) {
            return source.strategy().getQuietAdvance().orElse(null);
        }
        return node.operation() instanceof Operation.AssignTime assign
                ? assign.strategy().getQuietAdvance().orElse(null)
                : null;
    }

    private void align(
            Node source, WatermarkAlignmentParams parameters, Map<String, AlignmentGroup> groups) {
        if (!parameters.isEnabled()) {
            return;
        }
        AlignmentGroup group =
                groups.computeIfAbsent(
                        parameters.getWatermarkGroup(), name -> new AlignmentGroup());
        List<AlignmentGroup.Member> readers = new ArrayList<>();
        for (int subtask = 0; subtask < source.parallelism(); subtask++) {
            readers.add(group.join(source.name()));
        }
        members.put(source.id(), readers);
    }

    private void advanceQuietly(Node node, long waitNanos) {
        BitSet self = new BitSet();
        self.set(node.id());
        BitSet before = withAllBefore(self);
        BitSet meeting = withAllBefore(withAllAfter(self));
        List<QuietInput> upstream = new ArrayList<>();
        List<QuietInput> alongside = new ArrayList<>();
        for (Node source : nodes) {
            if (!(source.operation() instanceof Operation.PartitionedSource)
                    || !meeting.get(source.id())) {
                continue;
            }
            // A silent partition of any of them could keep another from ever being read up.
            giveWayNanos.merge(source.id(), waitNanos, Math::min);
            if (source.id() != node.id()) {
                (before.get(source.id()) ? upstream : alongside).addAll(inputsOf(source));
            }
        }
        quietAdvances.put(
                node.id(), new QuietAdvance(waitNanos, inputsOf(node), upstream, alongside));
    }

    private List<QuietInput> inputsOf(Node node) {
        List<QuietInput> inputs = quietInputs.computeIfAbsent(node.id(), id -> new ArrayList<>());
        while (inputs.size() < node.parallelism()) {
            inputs.add(new QuietInput(clock.relativeTimeNanos()));
        }
        return inputs;
    }

    private BitSet withAllAfter(BitSet start) {
        BitSet found = (BitSet) start.clone();
        for (Node node : nodes) {
            for (Input input : node.inputs()) {
                if (found.get(input.producer())) {
                    found.set(node.id());
                }
            }
        }
        return found;
    }

    private BitSet withAllBefore(BitSet start) {
        BitSet found = (BitSet) start.clone();
        for (int id = found.length() - 1; id >= 0; id = found.previousSetBit(id - 1)) {
            for (Input input : nodes.get(id).inputs()) {
                found.set(input.producer());
            }
        }
        return found;
    }

    /** A reader's place in its alignment group, if it has one. */
    public AlignmentGroup.@Nullable Member memberOf(Node source, int subtask) {
        List<AlignmentGroup.Member> readers = members.get(source.id());
        return readers == null ? null : readers.get(subtask);
    }

    /** Where a subtask reports its silence, if a quiet advance depends on it. */
    public @Nullable QuietInput quietInputOf(Node node, int subtask) {
        List<QuietInput> inputs = quietInputs.get(node.id());
        return inputs == null ? null : inputs.get(subtask);
    }

    public @Nullable QuietAdvance quietAdvanceOf(Node node) {
        return quietAdvances.get(node.id());
    }

    /**
     * The silence after which a source's partition must let the others be read, because a quiet
     * advance waits for them; or {@code Long.MAX_VALUE}.
     */
    public long giveWayNanosOf(Node source) {
        return giveWayNanos.getOrDefault(source.id(), Long.MAX_VALUE);
    }
}
