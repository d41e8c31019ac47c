package dev.tidemark.engine.job;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.merge.JumpListener;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Counts the records that one operator's future guards found too far ahead, and warns at the first,
 * once a minute, and at the end.
 */
public final class JumpLog {
    private static final String SECTION = "too far ahead";
    private final String operator;
    private final RelativeClock clock;
    private final Consumer<String> warnings;
    private final Map<Integer, Long> decidedBySubtask = new HashMap<>();
    private long decided;
    private long undecided;
    private boolean hasWarned;
    private long warnedAt;

    JumpLog(String operator, RelativeClock clock, Consumer<String> warnings) {
        this.operator = operator;
        this.clock = clock;
        this.warnings = warnings;
    }

    /** What one generator reports to. */
    public final class Listener implements JumpListener {
        private final int subtask;
        private long held;

        private Listener(int subtask) {
            this.subtask = subtask;
        }

        @Override
        public void onTooFarAhead(long timestamp, long restOfPartition) {
            add(subtask, timestamp, restOfPartition);
        }

        @Override
        public void onUndecided(int change) {
            held += change;
            synchronized (JumpLog.this) {
                undecided += change;
            }
        }

        /**
         * No verdict will come, and no checkpoint will have the generator that holds the records.
         */
        public void onEndOfPartition() {
            synchronized (JumpLog.this) {
                undecided -= held;
                count(subtask, held);
            }
            held = 0;
        }
    }

    public Listener newListener(int subtask) {
        return new Listener(subtask);
    }

    private synchronized void add(int subtask, long timestamp, long restOfPartition) {
        count(subtask, 1);
        long now = clock.relativeTimeMillis();
        if (!hasWarned || now - warnedAt >= LateRecordLog.QUIET_MILLIS) {
            hasWarned = true;
            warnedAt = now;
            warnings.accept(
                    "'"
                            + operator
                            + "' read a record with timestamp "
                            + timestamp
                            + " while the rest of its partition was at "
                            + restOfPartition
                            + ". It stays in the stream, but is too far ahead to move the"
                            + " watermark ("
                            + decided
                            + " so far). Check its producer's clock and unit of time, or allow a"
                            + " larger jump.");
        }
    }

    private void count(int subtask, long more) {
        decided += more;
        decidedBySubtask.merge(subtask, more, Long::sum);
    }

    /** Saves a subtask's count. Records that await a verdict are saved by their generator. */
    synchronized void snapshot(Snapshot snapshot, int subtask) {
        long count = decidedBySubtask.getOrDefault(subtask, 0L);
        if (count > 0) {
            snapshot.section(SECTION).writeLong(count);
        }
    }

    static boolean isIn(Restored restored) {
        return restored.sectionNames().contains(SECTION);
    }

    synchronized void restore(Restored restored, int subtask, int parallelism) {
        for (int former = subtask; former < restored.parallelism(); former += parallelism) {
            ValueInput in = restored.section(former, SECTION);
            if (in != null) {
                count(subtask, in.readLong());
            }
        }
    }

    /** Gives the last warning. A jump that was not confirmed by the end counts as too far ahead. */
    synchronized long close() {
        long total = decided + undecided;
        if (total > 0) {
            warnings.accept(
                    "'"
                            + operator
                            + "' read "
                            + total
                            + (total == 1 ? " record in all that was" : " records in all that were")
                            + " too far ahead to move the watermark.");
        }
        return total;
    }
}
