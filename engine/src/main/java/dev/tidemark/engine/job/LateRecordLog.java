package dev.tidemark.engine.job;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.internal.Warnings;
import dev.tidemark.job.LateRecords;
import dev.tidemark.time.RelativeClock;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/** Counts one operator's late records, and warns at the first, once a minute, and at the end. */
public final class LateRecordLog {
    static final long QUIET_MILLIS = 60_000;

    private static final String SECTION = "late";

    private final String operator;
    private final boolean sideOutput;
    private final RelativeClock clock;
    private final Consumer<String> warnings;
    private final ObjLongConsumer<Object> listener;
    private final Map<Integer, LateRecords> bySubtask = new HashMap<>();
    private volatile LateRecords totals = LateRecords.NONE;
    private boolean hasWarned;
    private long warnedAt;

    LateRecordLog(
            String operator,
            boolean sideOutput,
            RelativeClock clock,
            Consumer<String> warnings,
            ObjLongConsumer<Object> listener) {
        this.operator = operator;
        this.sideOutput = sideOutput;
        this.clock = clock;
        this.warnings = warnings;
        this.listener = listener;
    }

    static void warn(String message) {
        Warnings.warn(LateRecords.class, message);
    }

    /**
     * Counts a late record.
     *
     * @param behindMillis how far it was behind the watermark
     * @param extraWaitMillis how much later the watermark had to come to keep it
     */
    public synchronized void add(
            int subtask, Object record, long timestamp, long behindMillis, long extraWaitMillis) {
        listener.accept(record, timestamp);
        count(subtask, new LateRecords(1, behindMillis, extraWaitMillis));
        long now = clock.relativeTimeMillis();
        if (!hasWarned || now - warnedAt >= QUIET_MILLIS) {
            hasWarned = true;
            warnedAt = now;
            warnings.accept(describe("so far"));
        }
    }

    private void count(int subtask, LateRecords more) {
        totals = totals.plus(more);
        bySubtask.merge(subtask, more, LateRecords::plus);
    }

    /** Saves a subtask's count, so that a restart neither forgets a late record nor doubles it. */
    public synchronized void snapshot(Snapshot snapshot, int subtask) {
        LateRecords late = bySubtask.get(subtask);
        if (late != null) {
            ValueOutput out = snapshot.section(SECTION);
            out.writeLong(late.count());
            out.writeLong(late.maxBehindMillis());
            out.writeLong(late.extraWaitMillis());
        }
    }

    public synchronized void restore(Restored restored, int subtask, int parallelism) {
        for (int former = subtask; former < restored.parallelism(); former += parallelism) {
            ValueInput in = restored.section(former, SECTION);
            if (in != null) {
                count(subtask, new LateRecords(in.readLong(), in.readLong(), in.readLong()));
            }
        }
    }

    /** How many there have been. This does not wait for a warning that is being written. */
    public long count() {
        return totals.count();
    }

    synchronized LateRecords close() {
        if (totals.count() > 0) {
            warnings.accept(describe("in all"));
        }
        return totals;
    }

    private String describe(String extent) {
        boolean one = totals.count() == 1;
        return "'"
                + operator
                + (sideOutput ? "' sent " : "' dropped ")
                + totals.count()
                + (one ? " late record " : " late records ")
                + (sideOutput ? "to its side output " : "")
                + extent
                + (one ? ", " : ", up to ")
                + totals.maxBehindMillis()
                + " ms behind the watermark. A watermark that waited "
                + totals.extraWaitMillis()
                + " ms longer would have kept "
                + (one ? "it." : "them all.");
    }
}
