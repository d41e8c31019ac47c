package dev.tidemark.benchmarks.embedded;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.Generator;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import java.util.List;
import java.util.stream.IntStream;

/** Deals the events out in turn to partitions, which are read in batches as a topic's are. */
record PartitionedSource(Generator<Event> generator, long events, int partitions)
        implements Source<
                Event, PartitionedSource.Part, SourceReader<Event, PartitionedSource.Part>> {

    private static final int BATCH = 100;

    record Part(int number) implements SourcePartition {
        @Override
        public String name() {
            return "part-" + number;
        }
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.BOUNDED;
    }

    @Override
    public List<Part> listPartitions(int parallelism) {
        return IntStream.range(0, partitions).mapToObj(Part::new).toList();
    }

    @Override
    public SourceReader<Event, Part> createReader(SourceReaderContext context) {
        return this::open;
    }

    private PartitionReader<Event> open(Part part) {
        Stopwatch.sourceStarts();
        long[] next = {part.number()};
        return output -> {
            for (int i = 0; i < BATCH && next[0] < events; i++, next[0] += partitions) {
                output.collect(generator.at(next[0]));
            }
            return next[0] < events ? ReadStatus.MORE_AVAILABLE : ReadStatus.END_OF_INPUT;
        };
    }
}
