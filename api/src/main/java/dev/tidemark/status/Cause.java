package dev.tidemark.status;

/** Why results wait or look wrong. More causes may be added, so a switch needs a default. */
public enum Cause {
    /** Nothing is wrong: records arrive, and event time has not yet reached the next deadline. */
    ORDINARY_WAIT,
    /** Nothing is wrong: the partition that holds the watermark is working off unread records. */
    CATCHING_UP,
    /** A partition has delivered nothing, and the others wait for it. */
    PARTITION_NEVER_DELIVERED,
    /** A partition has stopped delivering, and the others wait for it. */
    PARTITION_FELL_SILENT,
    /**
     * A partition delivers nothing, though it has unread records or cannot say that it has none.
     */
    PARTITION_UNREADABLE,
    /** With a watermark per producer, the others wait for one whose timestamps have stood still. */
    PRODUCER_BEHIND,
    /** No partition delivers, so nothing moves the watermark. */
    ALL_INPUT_QUIET,
    /** An input of an event-time operator has nothing that makes watermarks. */
    NO_WATERMARK_STRATEGY,
    /** Periodic watermarks are turned off. */
    WATERMARK_INTERVAL_ZERO,
    /** Records arrive, but their timestamps or the generator leave the watermark where it is. */
    WATERMARK_NOT_ADVANCING,
    /** A sink takes records slowly or not at all, and holds up what comes before it. */
    SLOW_SINK,
    /** The same, of a function that is not a sink. */
    SLOW_FUNCTION,
    /** Partitions are not read, because watermark alignment makes them wait for another. */
    PAUSED_BY_ALIGNMENT,
    /** A timestamp far ahead of the clock has moved the watermark, so that records are late. */
    TIMESTAMP_FROM_THE_FUTURE,
    /** The timestamps look like seconds since 1970, and are read as milliseconds. */
    SECONDS_AS_MILLISECONDS,
    /** The watermark trails the newest record by more than all records span. */
    BOUND_EXCEEDS_DATA_SPAN
}
