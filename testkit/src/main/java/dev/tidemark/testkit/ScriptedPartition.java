package dev.tidemark.testkit;

import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Output;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.time.Backlog;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a test has put into one partition. It queues until the engine reads it, which in repeatable
 * mode is only when it is this partition's turn.
 */
final class ScriptedPartition implements SourcePartition {

    private static final long serialVersionUID = 1L;

    /** One slot of a stream, with a {@link Kind}. */
    private record Entry(byte kind, @Nullable Object record, long time) {}

    /** Whether the job can read what is there, and if not, whether it knows what it is missing. */
    enum Flow {
        FREE,
        HELD_BACK,
        UNREACHABLE
    }

    private final String name;

    /** Those that have been read stay, for a job that restarts. */
    private final transient List<Entry> entries = new ArrayList<>();

    private int position;

    /**
     * How many entries the job had read in the test that this one resumes from, once that is known.
     */
    private int origin = -1;

    private Flow flow = Flow.FREE;
    private transient @Nullable SteeredGenerator generator;
    private int subtask;
    private boolean open = true;
    private boolean idle;
    private boolean idleAgain;
    private long watermark = Long.MIN_VALUE;

    ScriptedPartition(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    void push(Object record, @Nullable Long timestamp) {
        entries.add(
                timestamp == null
                        ? new Entry(Kind.UNTIMED_RECORD, record, Long.MIN_VALUE)
                        : new Entry(Kind.RECORD, record, timestamp));
    }

    void advanceWatermarkTo(long time) {
        entries.add(new Entry(Kind.WATERMARK, null, time));
    }

    void markIdle() {
        entries.add(new Entry(Kind.IDLE, null, 0));
    }

    void setFlow(Flow next) {
        flow = next;
    }

    /** Tells a restarted job what no checkpoint holds. */
    void repeatIdleness() {
        idleAgain = idle;
    }

    void end() {
        open = false;
        flow = Flow.FREE;
    }

    /**
     * Notes who reads this partition.
     *
     * @param own its generator, or null if it stands in for a source function
     */
    void assignTo(int reader, @Nullable SteeredGenerator own) {
        subtask = reader;
        generator = own;
    }

    /** Reads as a partition of a partitioned source, from the entry of this number. */
    PartitionReader<Object> openAt(int start) {
        origin = origin < 0 ? start : origin;
        position = start - origin;
        return new PartitionReader<>() {
            @Override
            public ReadStatus read(SourceOutput<Object> output) {
                return readInto(output);
            }

            @Override
            public Backlog backlog() {
                if (flow == Flow.UNREACHABLE) {
                    return Backlog.unknown();
                }
                return position < entries.size()
                        ? Backlog.of(entries.size() - position)
                        : Backlog.none();
            }

            @Override
            public String position() {
                return Integer.toString(origin + position);
            }
        };
    }

    private ReadStatus readInto(SourceOutput<Object> output) {
        Entry entry = next();
        if (entry == null) {
            return statusWhenEmpty();
        }
        SteeredGenerator time = Objects.requireNonNull(generator);
        if (entry.record() != null) {
            time.setIdle(false);
            output.collect(entry.record(), entry.time());
        } else if (entry.kind() == Kind.WATERMARK) {
            time.advanceTo(entry.time());
        } else {
            time.setIdle(true);
        }
        return ReadStatus.MORE_AVAILABLE;
    }

    /** Reads as a subtask of a source function. */
    ReadStatus supply(Output output) {
        Entry entry = next();
        if (entry == null) {
            return statusWhenEmpty();
        }
        output.emit(entry.kind(), entry.record(), entry.time());
        return ReadStatus.MORE_AVAILABLE;
    }

    private @Nullable Entry next() {
        if (idleAgain) {
            idleAgain = false;
            return new Entry(Kind.IDLE, null, 0);
        }
        Entry entry =
                flow == Flow.FREE && position < entries.size() ? entries.get(position++) : null;
        if (entry != null) {
            idle = entry.kind() == Kind.IDLE;
            if (entry.kind() == Kind.WATERMARK) {
                watermark = Math.max(watermark, entry.time());
            }
        }
        return entry;
    }

    private ReadStatus statusWhenEmpty() {
        return isFinished() ? ReadStatus.END_OF_INPUT : ReadStatus.NOTHING_AVAILABLE;
    }

    /** Whether the test may add more. */
    boolean isOpen() {
        return open;
    }

    boolean isFinished() {
        return !open && position == entries.size();
    }

    int subtask() {
        return subtask;
    }

    /** Whether the last thing read was the test's mark of idleness. */
    boolean isIdle() {
        return idle;
    }

    /** The highest of the test's own watermarks that has been read. */
    long watermark() {
        return watermark;
    }
}
