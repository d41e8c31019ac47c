package dev.tidemark.testkit;

import dev.tidemark.internal.copy.RecordCopier;
import dev.tidemark.stream.DataStreamSource;
import dev.tidemark.time.WatermarkStrategy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A source that the test feeds, or one {@linkplain #partition partition} of it. Each call returns
 * when the job has done all that follows from it.
 *
 * @param <T> the type of the records
 */
public final class TestInput<T> {

    private final TestJob job;
    private final String name;
    private final ScriptedSource<?> script;

    /** Null for the whole input. */
    private final @Nullable ScriptedPartition only;

    private final RecordCopier copier = new RecordCopier();

    TestInput(
            TestJob job, String name, ScriptedSource<?> script, @Nullable ScriptedPartition only) {
        this.job = job;
        this.name = name;
        this.script = script;
        this.only = only;
    }

    /** Adds this input to the job, with only the timestamps and watermarks that the test gives. */
    public DataStreamSource<T> stream() {
        return stream(WatermarkStrategy.noWatermarks());
    }

    /**
     * Adds this input to the job as {@code fromSource} would, with a generator for each partition.
     * If the pipeline names fields, state their type with {@code returns}.
     */
    public DataStreamSource<T> stream(WatermarkStrategy<T> strategy) {
        return job.environment().fromSource(new ScriptedSource<T>(List.of()), strategy, name);
    }

    /**
     * One partition, with the same methods as the whole input.
     *
     * @throws IllegalArgumentException if there is none of this name. The message lists them.
     */
    public TestInput<T> partition(String partitionName) {
        for (ScriptedPartition partition : partitions()) {
            if (partition.name().equals(partitionName)) {
                return new TestInput<>(job, name, script, partition);
            }
        }
        throw new IllegalArgumentException(
                "The input '"
                        + name
                        + "' has no partition '"
                        + partitionName
                        + "'. It has "
                        + partitionNames()
                        + ".");
    }

    /**
     * Makes this a source that may find new partitions, such as a topic. It then ends only when the
     * whole input is ended, and not with its last partition. Call this before the job starts.
     */
    public TestInput<T> allowNewPartitions() {
        job.requireNotStarted("allow new partitions in '" + name + "'");
        script.allowGrowth();
        return this;
    }

    /**
     * Adds an empty partition, which the job finds at once, and returns it.
     *
     * @throws IllegalStateException without {@link #allowNewPartitions}, or if the input has ended
     * @throws IllegalArgumentException if the input has a partition of this name
     */
    public TestInput<T> addPartition(String partitionName) {
        if (!script.isGrowing()) {
            throw new IllegalStateException(
                    "The input '"
                            + name
                            + "' takes no new partitions. Call allowNewPartitions() before the job starts, and add them before the input ends.");
        }
        ScriptedPartition added = new ScriptedPartition(partitionName);
        job.running().perform(() -> script.add(added));
        return new TestInput<>(job, name, script, added);
    }

    /** Pushes a copy of a record, without a timestamp. The job's assigner may give it one. */
    public TestInput<T> push(T record) {
        return pushCopy(record, null);
    }

    /** Pushes a copy of a record with a timestamp, which the job's assigner may replace. */
    public TestInput<T> push(T record, long timestamp) {
        return pushCopy(record, timestamp);
    }

    /** Pushes records one after the other, without timestamps. */
    @SafeVarargs
    public final TestInput<T> pushAll(T... records) {
        return pushAll(Arrays.asList(records));
    }

    /** Pushes records one after the other, without timestamps. */
    public TestInput<T> pushAll(Iterable<? extends T> records) {
        for (T record : records) {
            push(record);
        }
        return this;
    }

    private TestInput<T> pushCopy(T record, @Nullable Long timestamp) {
        if (partitions().size() > 1) {
            throw new IllegalStateException(
                    "The input '"
                            + name
                            + "' has the partitions "
                            + partitionNames()
                            + ". Choose one with partition(name), and push into that.");
        }
        Object copy = Objects.requireNonNull(copier.copy(record), "The record is null.");
        return perform(partition -> partition.push(copy, timestamp));
    }

    /**
     * Raises the watermark of each open partition, unless it is higher already. The watermark also
     * passes the job's own {@code assignTimestampsAndWatermarks}, once all partitions that lead
     * there have been given one.
     */
    public TestInput<T> advanceWatermarkTo(long watermark) {
        return perform(partition -> partition.advanceWatermarkTo(watermark));
    }

    /**
     * Stops the job from waiting for these partitions, each until its next record or watermark.
     * This too passes the job's own assigners.
     */
    public TestInput<T> markIdle() {
        return perform(ScriptedPartition::markIdle);
    }

    /**
     * Keeps the job from reading these partitions until {@link #release}. What is pushed meanwhile
     * is their backlog, of which the job knows, so neither idleness nor quiet advance passes it.
     */
    public TestInput<T> holdBack() {
        return perform(partition -> partition.setFlow(ScriptedPartition.Flow.HELD_BACK));
    }

    /** As {@link #holdBack}, but the job cannot find out whether there is a backlog: an outage. */
    public TestInput<T> makeUnreachable() {
        return perform(partition -> partition.setFlow(ScriptedPartition.Flow.UNREACHABLE));
    }

    /** Lets the job read these partitions again. */
    public TestInput<T> release() {
        return perform(partition -> partition.setFlow(ScriptedPartition.Flow.FREE));
    }

    /** Releases and ends these partitions, which then no longer hold time back. */
    public void end() {
        if (only == null && script.isGrowing()) {
            job.running().perform(script::end);
        } else {
            perform(ScriptedPartition::end);
        }
    }

    private List<ScriptedPartition> partitions() {
        return only == null ? script.partitions() : List.of(only);
    }

    private TestInput<T> perform(Consumer<ScriptedPartition> action) {
        TestRun run = job.running();
        List<ScriptedPartition> open =
                partitions().stream().filter(ScriptedPartition::isOpen).toList();
        if (open.isEmpty()) {
            throw new IllegalStateException(
                    "The input '"
                            + name
                            + "' has ended in "
                            + partitionNames()
                            + ", so nothing more can be done there.");
        }
        run.perform(() -> open.forEach(action));
        job.afterStep();
        return this;
    }

    private String partitionNames() {
        return Outline.quoted(partitions().stream().map(ScriptedPartition::name).toList());
    }
}
