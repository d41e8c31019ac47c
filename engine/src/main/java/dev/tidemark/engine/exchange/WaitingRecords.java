package dev.tidemark.engine.exchange;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import dev.tidemark.engine.flow.Rank;
import dev.tidemark.engine.state.Partial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The records of one input that were sent before a cut, but whose turn in repeatable mode comes
 * after it. Each is saved with the watermark before it and its rank. That gives it the same place
 * in the merged order whatever the parallelism is when the job resumes.
 */
public final class WaitingRecords {
    private static final String SECTION = "waiting/";
    private static final int WATERMARK = 0;
    private static final int RECORD = 1;
    private static final int UNTIMED_RECORD = 2;
    private static final int PARTIAL = 3;

    /** Says whether a saved record belongs to the subtask that is being restored. */
    @FunctionalInterface
    public interface Claim {
        boolean takes(int formerSubtask, Object record) throws Exception;
    }

    /** A record, or with no rank just the watermark. */
    private record Entry(
            long watermark, @Nullable Rank rank, byte kind, long time, @Nullable Object record) {}

    private static final Comparator<Entry> IN_TURN =
            Comparator.comparingLong(Entry::watermark)
                    .thenComparing(Entry::rank, Comparator.nullsFirst(Comparator.naturalOrder()));

    private final Snapshot snapshot;
    private final int input;

    WaitingRecords(Snapshot snapshot, int input) {
        this.snapshot = snapshot;
        this.input = input;
    }

    /** Whether anything waited for an input of an operator. */
    public static boolean existIn(Restored restored, int input) {
        return restored.sectionNames().contains(SECTION + input);
    }

    void addWatermark(long watermark) {
        ValueOutput out = snapshot.section(SECTION + input);
        out.writeInt(WATERMARK);
        out.writeLong(watermark);
    }

    void addRecord(long watermark, Rank rank, byte kind, long time, Object record) {
        ValueOutput out = snapshot.section(SECTION + input);
        out.writeInt(
                record instanceof Partial
                        ? PARTIAL
                        : kind == Kind.RECORD ? RECORD : UNTIMED_RECORD);
        out.writeLong(watermark);
        rank.writeTo(out);
        out.writeLong(time);
        if (record instanceof Partial partial) {
            out.writeValue(partial.key());
            out.writeValue(partial.accumulator());
        } else {
            out.writeValue(record);
        }
    }

    /**
     * A channel that delivers a subtask's share of what waited, and then ends.
     *
     * @param formerSubtasks whose watermarks and records to look at
     */
    public static Channel replay(
            Restored restored, int input, List<Integer> formerSubtasks, Claim claim)
            throws Exception {
        List<Entry> entries = new ArrayList<>();
        for (int former : formerSubtasks) {
            ValueInput in = restored.section(former, SECTION + input);
            while (in != null && in.hasMore()) {
                Entry entry = readEntry(in);
                boolean taken = entry.rank() != null && claim.takes(former, recordOf(entry));
                entries.add(
                        taken ? entry : new Entry(entry.watermark(), null, Kind.RECORD, 0, null));
            }
        }
        entries.sort(IN_TURN);
        return Channel.holding(toBatches(entries));
    }

    @SuppressWarnings("NullAway") // A null record is passed on like any other.
    private static Object recordOf(Entry entry) {
        return entry.record();
    }

    private static Entry readEntry(ValueInput in) {
        int tag = in.readInt();
        long watermark = in.readLong();
        if (tag == WATERMARK) {
            return new Entry(watermark, null, Kind.RECORD, 0, null);
        }
        Rank rank = Rank.readFrom(in);
        long time = in.readLong();
        Object record = in.readValue();
        if (tag == PARTIAL) {
            record = partialOf(Objects.requireNonNull(record), in.readValue());
        }
        return new Entry(
                watermark,
                rank,
                tag == UNTIMED_RECORD ? Kind.UNTIMED_RECORD : Kind.RECORD,
                time,
                record);
    }

    @SuppressWarnings("NullAway") // An accumulator may be null.
    private static Partial partialOf(Object key, @Nullable Object accumulator) {
        return new Partial(key, accumulator);
    }

    private static List<Batch> toBatches(List<Entry> entries) {
        List<Batch> batches = new ArrayList<>();
        long watermark = Long.MIN_VALUE;
        for (Entry entry : entries) {
            if (entry.watermark() > watermark) {
                watermark = entry.watermark();
                append(batches, Kind.WATERMARK, null, watermark);
            }
            if (entry.rank() != null) {
                append(batches, Kind.RANK, entry.rank(), 0);
                append(batches, entry.kind(), entry.record(), entry.time());
            }
        }
        append(batches, Kind.WATERMARK, null, Long.MAX_VALUE);
        append(batches, Kind.END, null, 0);
        return batches;
    }

    private static void append(List<Batch> batches, byte kind, @Nullable Object value, long time) {
        if (batches.isEmpty() || batches.get(batches.size() - 1).room() == 0) {
            batches.add(new Batch(Batch.CAPACITY));
        }
        batches.get(batches.size() - 1).add(kind, value, time);
    }
}
