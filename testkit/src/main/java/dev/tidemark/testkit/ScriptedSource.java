package dev.tidemark.testkit;

import dev.tidemark.engine.job.Harness;
import dev.tidemark.internal.copy.Shareable;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One of a test's inputs, as a source whose partitions the engine deals out and merges. */
final class ScriptedSource<T>
        implements Source<T, ScriptedPartition, SourceReader<T, ScriptedPartition>>, Shareable {

    private static final long serialVersionUID = 1L;

    private final transient List<ScriptedPartition> partitions = new ArrayList<>();
    private int listed;
    private boolean growing;

    ScriptedSource(List<String> partitionNames) {
        partitionNames.forEach(name -> partitions.add(new ScriptedPartition(name)));
    }

    List<ScriptedPartition> partitions() {
        return partitions;
    }

    void allowGrowth() {
        growing = true;
    }

    /** Whether the test may add partitions. */
    boolean isGrowing() {
        return growing;
    }

    void add(ScriptedPartition added) {
        if (partitions.stream().anyMatch(partition -> partition.name().equals(added.name()))) {
            throw new IllegalArgumentException(
                    "There is a partition '"
                            + added.name()
                            + "' already. Give each a name of its own.");
        }
        partitions.add(added);
    }

    Harness.Discovery discovery() {
        if (listed < partitions.size()) {
            return Harness.Discovery.DUE;
        }
        return growing ? Harness.Discovery.AT_ITS_INTERVAL : Harness.Discovery.OVER;
    }

    /** Whether the test may add anything. */
    boolean isOpen() {
        return growing || partitions.stream().anyMatch(ScriptedPartition::isOpen);
    }

    void end() {
        growing = false;
        partitions.forEach(ScriptedPartition::end);
    }

    @Override
    public Boundedness getBoundedness() {
        return growing ? Boundedness.CONTINUOUS_UNBOUNDED : Boundedness.BOUNDED;
    }

    @Override
    public Optional<Duration> discoveryInterval() {
        // The harness says when there is something to find.
        return growing ? Optional.of(ChronoUnit.FOREVER.getDuration()) : Optional.empty();
    }

    @Override
    public List<ScriptedPartition> listPartitions(int parallelism) {
        listed = partitions.size();
        return partitions;
    }

    @Override
    @SuppressWarnings("unchecked") // The engine takes records of any type.
    public SourceReader<T, ScriptedPartition> createReader(SourceReaderContext context) {
        return new SourceReader<>() {
            @Override
            public PartitionReader<T> open(ScriptedPartition partition) {
                return (PartitionReader<T>) partition.openAt(0);
            }

            @Override
            public PartitionReader<T> resume(ScriptedPartition partition, String position) {
                return (PartitionReader<T>) partition.openAt(Integer.parseInt(position));
            }
        };
    }
}
