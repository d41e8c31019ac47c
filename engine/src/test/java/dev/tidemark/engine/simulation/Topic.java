package dev.tidemark.engine.simulation;

import dev.tidemark.engine.model.Event;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import java.util.List;
import java.util.stream.IntStream;

/** The partitions of the {@link World}, which can be read again from any position. */
final class Topic implements Source<Event, Topic.Part, SourceReader<Event, Topic.Part>> {
    private static final long serialVersionUID = 1L;

    record Part(int index) implements SourcePartition {
        @Override
        public String name() {
            return "P" + index;
        }
    }

    @Override
    public Boundedness getBoundedness() {
        return World.current().bounded ? Boundedness.BOUNDED : Boundedness.CONTINUOUS_UNBOUNDED;
    }

    @Override
    public List<Part> listPartitions(int parallelism) {
        return IntStream.range(0, World.current().partitions.size()).mapToObj(Part::new).toList();
    }

    @Override
    public SourceReader<Event, Part> createReader(SourceReaderContext context) {
        return new SourceReader<>() {
            @Override
            public PartitionReader<Event> open(Part part) {
                return new Cursor(part, 0, context);
            }

            @Override
            public PartitionReader<Event> resume(Part part, String position) {
                return new Cursor(part, Integer.parseInt(position), context);
            }
        };
    }

    private static final class Cursor implements PartitionReader<Event> {
        private final World world = World.current();
        private final List<Event> events;
        private final SourceReaderContext context;
        private int next;

        Cursor(Part part, int next, SourceReaderContext context) {
            this.events = world.partitions.get(part.index());
            this.next = next;
            this.context = context;
        }

        @Override
        public ReadStatus read(SourceOutput<Event> output) {
            if (world.stallOdds > 0 && world.random.nextInt(world.stallOdds) == 0) {
                context.wakeUpAfter(world.random.nextInt(4));
                return ReadStatus.NOTHING_AVAILABLE;
            }
            if (next == events.size()) {
                return world.bounded ? ReadStatus.END_OF_INPUT : ReadStatus.NOTHING_AVAILABLE;
            }
            output.collect(events.get(next++));
            return ReadStatus.MORE_AVAILABLE;
        }

        @Override
        public String position() {
            return Integer.toString(next);
        }
    }
}
