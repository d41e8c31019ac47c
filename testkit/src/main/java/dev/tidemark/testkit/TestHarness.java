package dev.tidemark.testkit;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.job.TimeControls;
import dev.tidemark.internal.LegacyStrategies;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Routing;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.stream.CoGroupedStreams.TaggedUnion;
import dev.tidemark.stream.TimeCharacteristic;
import dev.tidemark.time.WatermarkGenerator;
import dev.tidemark.time.WatermarkOutput;
import dev.tidemark.time.merge.SavedGenerators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Connects the engine to a test's inputs and recordings. */
final class TestHarness implements Harness {

    private record Assigner(int node, int subtask) {}

    private final TestPlan testPlan;
    private final Plan plan;
    private final Recordings recordings;
    private final boolean hasTicks;
    private final boolean askAfterEveryRecord;
    private final boolean advancesQuietly;
    private final List<BooleanSupplier> needsForTicks = new ArrayList<>();
    private final Map<Assigner, SteeredGenerator> assigners = new LinkedHashMap<>();
    private final Map<Assigner, Long> swallowed = new HashMap<>();
    private boolean skippingTicks;
    private @Nullable Checkpoint lastCheckpoint;

    TestHarness(TestPlan testPlan, Recordings recordings, Setup setup) {
        this.lastCheckpoint = setup.resumesFrom();
        this.testPlan = testPlan;
        this.plan = testPlan.plan();
        this.recordings = recordings;
        this.hasTicks = plan.config().getAutoWatermarkInterval() > 0;
        // A job without ticks never asks its generators, and a repeatable one does so by itself.
        this.askAfterEveryRecord = hasTicks && !setup.asksOnTicksOnly() && !plan.repeatable();
        this.advancesQuietly =
                plan.nodes().stream().anyMatch(node -> TimeControls.quietWaitOf(node) != null);
    }

    @Override
    public boolean isSingleThreaded() {
        return true;
    }

    @Override
    public Discovery discoveryOf(Node source) {
        ScriptedSource<?> script = testPlan.scriptOf(source);
        return script == null ? Discovery.AT_ITS_INTERVAL : script.discovery();
    }

    /** Whether event time may move with the clock. */
    boolean advancesQuietly() {
        return advancesQuietly;
    }

    @Override
    public @Nullable Checkpoint checkpointToStartFrom() {
        return lastCheckpoint;
    }

    @Override
    public void onCheckpoint(Checkpoint checkpoint) {
        lastCheckpoint = checkpoint;
    }

    @Override
    public @Nullable Supply supplyOf(Node source, int subtask) {
        List<ScriptedPartition> partitions = testPlan.partitionsOf(source);
        if (partitions.isEmpty()) {
            return null;
        }
        if (subtask >= partitions.size()) {
            return output -> ReadStatus.END_OF_INPUT;
        }
        ScriptedPartition partition = partitions.get(subtask);
        partition.assignTo(subtask, null);
        if (plan.timeCharacteristic() == TimeCharacteristic.IngestionTime) {
            needsForTicks.add(() -> !partition.isFinished() && !partition.isIdle());
        }
        return partition::supply;
    }

    @Override
    public WatermarkGenerator<Object> steer(
            Node node,
            int subtask,
            @Nullable SourcePartition partition,
            WatermarkGenerator<Object> generator,
            WatermarkOutput output) {
        boolean ignoresTheClock =
                SavedGenerators.ignoresTheClock(generator)
                        || (node.operation() instanceof Operation.AssignTime assign
                                && LegacyStrategies.ignoresTheClock(assign.strategy()));
        SteeredGenerator steered =
                new SteeredGenerator(generator, output, askAfterEveryRecord, ignoresTheClock);
        if (partition == null) {
            assigners.put(new Assigner(node.id(), subtask), steered);
            needsForTicks.add(steered::needsTicks);
        } else if (partition instanceof ScriptedPartition scripted) {
            scripted.assignTo(subtask, steered);
            needsForTicks.add(() -> !scripted.isFinished() && steered.needsTicks());
        }
        return steered;
    }

    /** A bypass for each subtask of an assigner, upstream first. All tasks must have opened. */
    List<AssignerBypass> bypasses(Plan running) {
        return assigners.keySet().stream()
                .sorted(Comparator.comparingInt(Assigner::node))
                .map(assigner -> bypassOf(assigner, running))
                .toList();
    }

    private AssignerBypass bypassOf(Assigner assigner, Plan running) {
        Set<ScriptedPartition> upstream = new HashSet<>();
        addUpstream(
                running,
                running.nodes().get(assigner.node()),
                Set.of(assigner.subtask()),
                upstream);
        // Under the other characteristics, the watermarks of a source function never arrive.
        LongSupplier arrived =
                plan.timeCharacteristic() == TimeCharacteristic.EventTime
                        ? () -> swallowed.getOrDefault(assigner, Long.MIN_VALUE)
                        : () -> Long.MAX_VALUE;
        return new AssignerBypass(
                Objects.requireNonNull(assigners.get(assigner)), List.copyOf(upstream), arrived);
    }

    @Override
    public void onSwallowedWatermark(Node assigner, int subtask, long watermark) {
        swallowed.put(new Assigner(assigner.id(), subtask), watermark);
    }

    /** Finds the partitions whose records can reach some subtasks of a node. */
    private void addUpstream(
            Plan running, Node node, Set<Integer> subtasks, Set<ScriptedPartition> found) {
        for (ScriptedPartition partition : testPlan.partitionsOf(node)) {
            if (subtasks.contains(partition.subtask())) {
                found.add(partition);
            }
        }
        for (Input input : node.inputs()) {
            Node producer = running.nodes().get(input.producer());
            Set<Integer> senders = new HashSet<>();
            for (int sender = 0; sender < producer.parallelism(); sender++) {
                if (input.routing() != Routing.Fixed.FORWARD || subtasks.contains(sender)) {
                    senders.add(sender);
                }
            }
            addUpstream(running, producer, senders, found);
        }
    }

    /** Whether a tick, or a look at the sources, might have an effect before the next record. */
    boolean needsTicks() {
        if (hasTicks) {
            for (BooleanSupplier need : needsForTicks) {
                if (need.getAsBoolean()) {
                    return true;
                }
            }
        }
        return advancesQuietly || testPlan.pollsRealSource();
    }

    @Override
    public boolean skipsTicks() {
        return skippingTicks;
    }

    void setSkippingTicks(boolean skipping) {
        skippingTicks = skipping;
    }

    @Override
    public void onLateRecord(Node node, Object late, long timestamp) {
        // A window join wraps the records of its two inputs.
        Object record =
                late instanceof TaggedUnion<?, ?> either
                        ? Objects.requireNonNull(either.isOne() ? either.getOne() : either.getTwo())
                        : late;
        recordings.ofAllLateRecords().add(record, timestamp);
        for (String name : Outline.namesOf(node)) {
            recordings.ofLateRecords(name).add(record, timestamp);
        }
    }

    @Override
    public void onSideOutput(String tag, Object record, long timestamp) {
        recordings.ofSideOutput(tag).add(record, timestamp);
    }
}
