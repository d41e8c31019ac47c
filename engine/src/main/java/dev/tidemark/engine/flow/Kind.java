package dev.tidemark.engine.flow;

/** What a slot of a {@link Batch} holds. These are bytes, not an enum, to keep batches compact. */
public final class Kind {
    /** A record with a timestamp. */
    public static final byte RECORD = 0;

    /** A record without a timestamp. Its time reads as {@code Long.MIN_VALUE}. */
    public static final byte UNTIMED_RECORD = 1;

    /** A watermark, in the slot's time. */
    public static final byte WATERMARK = 2;

    /** The stream has gone idle. */
    public static final byte IDLE = 3;

    /** The stream is no longer idle. */
    public static final byte ACTIVE = 4;

    /** The {@link Rank} of what follows, in the slot's value. Only repeatable mode has these. */
    public static final byte RANK = 5;

    /** Which of two inputs the following records belong to, in the slot's time. */
    public static final byte PORT = 7;

    /** The last slot of a channel between tasks. */
    public static final byte END = 6;

    private Kind() {}

    public static boolean isRecord(byte kind) {
        return kind <= UNTIMED_RECORD;
    }
}
