package dev.tidemark.time.merge;

import org.jspecify.annotations.Nullable;

/**
 * What one reader tells {@link QuietAdvance} of itself. One thread at a time writes, and any reads.
 * A busy reader need not say anything: its last report stays true of the moment that it names.
 */
public final class QuietInput {

    /**
     * A reader's state at one moment.
     *
     * @param quietSinceNanos since when it has been read up without a break
     * @param least its watermark as its active partitions have it, or {@code Long.MAX_VALUE}
     * @param largest the largest watermark of its other partitions, or {@code Long.MIN_VALUE}
     */
    record Report(
            long lastRecordNanos,
            long quietSinceNanos,
            long readUpAsOfNanos,
            long least,
            long largest) {}

    private volatile @Nullable Report report;
    private long lastRecordNanos;
    private long quietSinceNanos;

    /** Counts silence from now, until there is a record. */
    public QuietInput(long nowNanos) {
        lastRecordNanos = nowNanos;
        quietSinceNanos = nowNanos;
    }

    /** Notes that records have just been read. */
    public void onRecords(long nowNanos) {
        lastRecordNanos = nowNanos;
        quietSinceNanos = nowNanos;
    }

    /** Begins the wait anew, because records may have been waiting until now. */
    public void interrupt(long nowNanos) {
        quietSinceNanos = Math.max(quietSinceNanos, nowNanos);
    }

    /** Begins a look at all of the reader's unfinished partitions. */
    public Survey survey(long nowNanos) {
        return new Survey(nowNanos);
    }

    /**
     * Reports for a reader with one watermark and no partitions.
     *
     * @param watermark as the records have made it, or {@code Long.MIN_VALUE}
     */
    public void reportReadUp(long nowNanos, long watermark, boolean idle) {
        Survey survey = survey(nowNanos);
        survey.addWatermark(watermark, idle);
        survey.report(Long.MIN_VALUE, Long.MIN_VALUE);
    }

    /** Reports for a reader that will never have another record. */
    public void reportEnd(long largestWatermark) {
        report =
                new Report(
                        lastRecordNanos,
                        quietSinceNanos,
                        Long.MAX_VALUE,
                        Long.MAX_VALUE,
                        largestWatermark);
    }

    @Nullable Report report() {
        return report;
    }

    /** Sums up the partitions of one reader. */
    public final class Survey {
        private final long nowNanos;
        private long readUpAsOfNanos;
        private long least = Long.MAX_VALUE;
        private long largest = Long.MIN_VALUE;

        private Survey(long nowNanos) {
            this.nowNanos = nowNanos;
            this.readUpAsOfNanos = nowNanos;
        }

        /** Counts a partition in. */
        public void add(PartitionWatermarks.Partition time, Silence silence) {
            readUpAsOfNanos = Math.min(readUpAsOfNanos, silence.readUpAsOfNanos());
            interrupt(silence.isReadUp() ? silence.readUpSinceNanos() : nowNanos);
            addWatermark(time.watermark(), time.isIdle());
        }

        private void addWatermark(long watermark, boolean idle) {
            if (idle) {
                largest = Math.max(largest, watermark);
            } else if (watermark > Long.MIN_VALUE) {
                least = Math.min(least, watermark);
            }
        }

        /**
         * Makes the outcome known.
         *
         * @param merged the reader's watermark as the records have made it
         * @param largestFinal the largest watermark of its finished partitions
         */
        public void report(long merged, long largestFinal) {
            report =
                    new Report(
                            lastRecordNanos,
                            quietSinceNanos,
                            readUpAsOfNanos,
                            Math.max(least, merged),
                            largest > Long.MIN_VALUE ? Math.max(largest, merged) : largestFinal);
        }
    }
}
