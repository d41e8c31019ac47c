package dev.tidemark.internal.flink;

import dev.tidemark.function.OutputTag;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A partitioned source that a test appends to while the job runs. Each record is its own timestamp,
 * a negative one goes aside, and {@link #END} ends the partition.
 */
final class Topic implements Source<Long, Topic.Part, SourceReader<Long, Topic.Part>> {
    static final long END = Long.MIN_VALUE;

    /** Marks its partition idle. */
    static final long IDLE = Long.MIN_VALUE + 1;

    static final OutputTag<Long> NEGATIVE = new OutputTag<>("negative") {};

    private static final Map<UUID, Map<String, List<Long>>> TOPICS = new ConcurrentHashMap<>();

    record Part(String name) implements SourcePartition {}

    private final UUID id = UUID.randomUUID();
    private final boolean discovers;

    Topic(boolean discovers) {
        this.discovers = discovers;
        TOPICS.put(id, new ConcurrentHashMap<>());
    }

    static WatermarkStrategy<Long> ascending() {
        return WatermarkStrategy.<Long>forMonotonousTimestamps()
                .withTimestampAssigner((time, none) -> time);
    }

    Topic append(String partition, Long... records) {
        TOPICS.get(id)
                .computeIfAbsent(partition, name -> new CopyOnWriteArrayList<>())
                .addAll(List.of(records));
        return this;
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.CONTINUOUS_UNBOUNDED;
    }

    @Override
    public Optional<Duration> discoveryInterval() {
        return discovers ? Optional.of(Duration.ofMillis(20)) : Optional.empty();
    }

    @Override
    public List<Part> listPartitions(int parallelism) {
        return TOPICS.get(id).keySet().stream().sorted().map(Part::new).toList();
    }

    @Override
    public SourceReader<Long, Part> createReader(SourceReaderContext context) {
        return new SourceReader<>() {
            @Override
            public PartitionReader<Long> open(Part part) {
                return resume(part, "0");
            }

            @Override
            public PartitionReader<Long> resume(Part part, String position) {
                return new Reader(TOPICS.get(id).get(part.name()), Integer.parseInt(position));
            }
        };
    }

    private static final class Reader implements PartitionReader<Long> {
        private final List<Long> records;
        private int next;

        Reader(List<Long> records, int next) {
            this.records = records;
            this.next = next;
        }

        @Override
        public ReadStatus read(SourceOutput<Long> output) {
            if (next == records.size()) {
                return ReadStatus.NOTHING_AVAILABLE;
            }
            long record = records.get(next);
            if (record == END) {
                return ReadStatus.END_OF_INPUT;
            }
            next++;
            if (record == IDLE) {
                output.markIdle();
            } else if (record < 0) {
                output.collectAside(NEGATIVE, record);
            } else {
                output.collect(record);
            }
            return ReadStatus.MORE_AVAILABLE;
        }

        @Override
        public void onTimestampFailure(RuntimeException failure) {
            if (!(failure instanceof ArithmeticException)) {
                throw failure;
            }
        }

        @Override
        public String position() {
            return Integer.toString(next);
        }
    }
}
