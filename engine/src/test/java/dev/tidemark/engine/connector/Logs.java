package dev.tidemark.engine.connector;

import dev.tidemark.function.OutputTag;
import dev.tidemark.internal.copy.Shareable;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.time.Backlog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjLongConsumer;

/** Partitions of timestamps, read as {@code P0@1000}. It notes all that the engine does with it. */
final class Logs implements Source<String, Logs.Log, SourceReader<String, Logs.Log>>, Shareable {

    /** Takes the negative timestamps. */
    static final OutputTag<Long> BAD = new OutputTag<>("bad") {};

    final Map<String, Log> logs = new LinkedHashMap<>();
    final List<String> listings = new ArrayList<>();
    final List<Boolean> asideWasRead = new ArrayList<>();
    final Map<String, String> committed = new HashMap<>();
    final Map<String, Integer> readers = new ConcurrentHashMap<>();
    final List<String> opened = Collections.synchronizedList(new ArrayList<>());
    final AtomicInteger mostOpen = new AtomicInteger();
    private final AtomicInteger open = new AtomicInteger();
    ObjLongConsumer<Log> beforeRecord = (log, time) -> {};
    boolean ends;
    boolean complete;
    boolean replayable = true;

    static Logs thatEnd() {
        Logs logs = new Logs();
        logs.ends = true;
        return logs;
    }

    Log add(String name, long... times) {
        Log log = logs.computeIfAbsent(name, Log::new);
        Arrays.stream(times).forEach(log.times::add);
        return log;
    }

    final class Log implements SourcePartition {
        final String name;
        final List<Long> times = new ArrayList<>();
        OptionalInt preferred = OptionalInt.empty();
        Backlog backlog = Backlog.none();
        boolean closed;
        boolean stuck;
        int reads;

        Log(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean isComplete() {
            return complete;
        }

        @Override
        public OptionalInt preferredReader(int count) {
            return preferred;
        }
    }

    @Override
    public Boundedness getBoundedness() {
        return ends ? Boundedness.BOUNDED : Boundedness.CONTINUOUS_UNBOUNDED;
    }

    @Override
    public List<Log> listPartitions(int parallelism) {
        listings.add("first for " + parallelism);
        return List.copyOf(logs.values());
    }

    @Override
    public List<Log> listPartitionsAgain(int parallelism) {
        listings.add("again for " + parallelism);
        return List.copyOf(logs.values());
    }

    @Override
    public SourceReader<String, Log> createReader(SourceReaderContext context) {
        return new SourceReader<>() {
            @Override
            public PartitionReader<String> open(Log log) {
                return resume(log, "0");
            }

            @Override
            public PartitionReader<String> resume(Log log, String position) {
                readers.put(log.name, context.getIndexOfSubtask());
                opened.add(log.name + " at " + position);
                mostOpen.accumulateAndGet(open.incrementAndGet(), Math::max);
                return new Cursor(log, Integer.parseInt(position));
            }

            @Override
            public void onCheckpointComplete(Map<String, String> positions) {
                committed.putAll(positions);
            }
        };
    }

    private final class Cursor implements PartitionReader<String> {
        private final Log log;
        private int next;

        Cursor(Log log, int next) {
            this.log = log;
            this.next = next;
        }

        @Override
        public ReadStatus read(SourceOutput<String> output) {
            log.reads++;
            if (next == log.times.size()) {
                return (ends && !log.stuck) || log.closed
                        ? ReadStatus.END_OF_INPUT
                        : ReadStatus.NOTHING_AVAILABLE;
            }
            long time = log.times.get(next++);
            if (time < 0) {
                asideWasRead.add(output.collectAside(BAD, time));
            } else {
                beforeRecord.accept(log, time);
                output.collect(log.name + "@" + time, time);
            }
            return ReadStatus.MORE_AVAILABLE;
        }

        @Override
        public Backlog backlog() {
            return log.backlog;
        }

        @Override
        public String position() {
            return replayable ? Integer.toString(next) : null;
        }

        @Override
        public void close() {
            open.decrementAndGet();
        }
    }
}
