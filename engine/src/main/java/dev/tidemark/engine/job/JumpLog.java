package dev.tidemark.engine.job;

import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.merge.JumpListener;
import java.util.function.Consumer;

/**
 * Counts the records that one operator's future guards found too far ahead, and warns at the first,
 * once a minute, and at the end.
 */
final class JumpLog implements JumpListener {
    private final String operator;
    private final RelativeClock clock;
    private final Consumer<String> warnings;
    private long decided;
    private long undecided;
    private long warnedAt;

    JumpLog(String operator, RelativeClock clock, Consumer<String> warnings) {
        this.operator = operator;
        this.clock = clock;
        this.warnings = warnings;
    }

    @Override
    public synchronized void onTooFarAhead(long timestamp, long restOfPartition) {
        decided++;
        long now = clock.relativeTimeMillis();
        if (decided == 1 || now - warnedAt >= LateRecordLog.QUIET_MILLIS) {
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

    @Override
    public synchronized void onUndecided(int change) {
        undecided += change;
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
