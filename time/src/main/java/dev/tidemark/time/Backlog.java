package dev.tidemark.time;

/**
 * What is known about the unread records of one partition. Only a partition that is known to be
 * read up can count as silent, so that idleness never passes over records that wait.
 */
public final class Backlog {
    private static final long NOT_COUNTED = -1;
    private static final Backlog UNKNOWN = new Backlog(NOT_COUNTED, Long.MIN_VALUE);
    private static final Backlog NONE = new Backlog(0, Long.MAX_VALUE);

    private final long size;
    private final long asOfNanos;

    private Backlog(long size, long asOfNanos) {
        this.size = size;
        this.asOfNanos = asOfNanos;
    }

    /** It could not be found out, as in an outage. That is not the same as nothing to read. */
    public static Backlog unknown() {
        return UNKNOWN;
    }

    /** Nothing is unread at this very moment. */
    public static Backlog none() {
        return NONE;
    }

    /**
     * Nothing was unread at a past moment. Silence is counted up to then and no further.
     *
     * @param relativeTimeNanos a reading of the job's clock from just before the question was asked
     */
    public static Backlog noneAsOf(long relativeTimeNanos) {
        return new Backlog(0, relativeTimeNanos);
    }

    /**
     * Records are waiting.
     *
     * @param records about how many, and at least 1
     */
    public static Backlog of(long records) {
        if (records < 1) {
            throw new IllegalArgumentException(
                    "A backlog has at least 1 record, not "
                            + records
                            + ". Use none() or noneAsOf(...) for a partition that is read up.");
        }
        return new Backlog(records, Long.MIN_VALUE);
    }

    /** Whether the size is known. */
    public boolean isKnown() {
        return size != NOT_COUNTED;
    }

    /** About how many records are unread, or -1 if that is not known. */
    public long records() {
        return size;
    }

    /**
     * Up to which reading of the clock the partition is known to have had nothing to read: {@code
     * Long.MAX_VALUE} for the present, and {@code Long.MIN_VALUE} if it is not read up.
     */
    public long readUpAsOfNanos() {
        return asOfNanos;
    }

    @Override
    public String toString() {
        return isKnown() ? Long.toString(size) : "unknown";
    }
}
