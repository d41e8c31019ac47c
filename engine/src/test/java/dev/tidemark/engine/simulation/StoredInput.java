package dev.tidemark.engine.simulation;

import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The input of the {@link StoredJobs}, which must never change. Of its three partitions, the first
 * ends before the pause, and the last is then well ahead of the second, so that records wait.
 */
final class StoredInput {
    /** Its name and fields are in the checkpoints. */
    record Reading(String key, long time, long value) {}

    private record Part(int index) implements SourcePartition {
        @Override
        public String name() {
            return "part " + index;
        }
    }

    private static final ThreadLocal<StoredInput> CURRENT = new ThreadLocal<>();
    private static final int[] LENGTHS = {6, 50, 50};
    private static final int[] PAUSES = {Integer.MAX_VALUE, 22, 34};

    final List<String> results = new ArrayList<>();
    private boolean paused = true;

    /** How many partitions were opened at their start. */
    int opened;

    /** Creates the input of the calling thread. Functions are copied, and find it by that. */
    StoredInput() {
        CURRENT.set(this);
    }

    static StoredInput current() {
        return CURRENT.get();
    }

    void endPause() {
        paused = false;
    }

    private static Reading at(int partition, int index) {
        int mixed = (index * 37 + partition * 11) % 17;
        long time = 100_000 + 1000L * index + 100 * partition - 90 * mixed;
        if (index % 13 == 12) {
            time -= 25_000;
        }
        if (partition == 1 && index == 15) {
            time += 3_600_000;
        }
        return new Reading("k" + mixed % 4, time, 100L * index + partition);
    }

    static final class Readings implements Source<Reading, Part, SourceReader<Reading, Part>> {
        private static final long serialVersionUID = 1L;

        @Override
        public Boundedness getBoundedness() {
            return Boundedness.BOUNDED;
        }

        @Override
        public List<Part> listPartitions(int parallelism) {
            return List.of(new Part(0), new Part(1), new Part(2));
        }

        @Override
        public SourceReader<Reading, Part> createReader(SourceReaderContext context) {
            return new SourceReader<>() {
                @Override
                public PartitionReader<Reading> open(Part part) {
                    current().opened++;
                    return new Cursor(part.index(), 0);
                }

                @Override
                public PartitionReader<Reading> resume(Part part, String position) {
                    return new Cursor(part.index(), Integer.parseInt(position));
                }
            };
        }
    }

    private static final class Cursor implements PartitionReader<Reading> {
        private final int partition;
        private int next;

        Cursor(int partition, int next) {
            this.partition = partition;
            this.next = next;
        }

        @Override
        public ReadStatus read(SourceOutput<Reading> output) {
            if (next == LENGTHS[partition]) {
                return ReadStatus.END_OF_INPUT;
            }
            if (next >= PAUSES[partition] && current().paused) {
                return ReadStatus.NOTHING_AVAILABLE;
            }
            Reading reading = at(partition, next++);
            output.collect(reading, reading.time());
            return ReadStatus.MORE_AVAILABLE;
        }

        @Override
        public String position() {
            return Integer.toString(next);
        }
    }
}
