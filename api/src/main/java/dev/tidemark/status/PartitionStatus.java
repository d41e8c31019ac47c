package dev.tidemark.status;

import dev.tidemark.time.Backlog;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One stream of records with a watermark of its own: a partition of a source, or a subtask of a
 * source function or of {@code assignTimestampsAndWatermarks}.
 */
public interface PartitionStatus {

    /** Whether a partition is being waited for, and being read. More states may be added. */
    enum State {
        /** It is read, and event time waits for it. */
        ACTIVE,
        /** Event time goes on without it until it delivers again. */
        IDLE,
        /** It is not read, because watermark alignment found it too far ahead. */
        PAUSED
    }

    /** The id of its source or assigner. */
    int operatorId();

    /** The id that the source gave it, or one such as {@code subtask 1 of 4}. */
    String name();

    /** Whether it is active, idle or paused. */
    State state();

    /** Its own watermark. */
    OptionalLong watermark();

    /** The records that it has delivered. */
    long records();

    /** Its unread records. */
    Backlog backlog();

    /** The time since its last record, or since it was opened if it has delivered none. */
    Duration silence();

    /** The name of the partition that it waits for, if it is paused. */
    Optional<String> pausedBy();

    /** Whether it holds the watermark of an operator that waits. */
    boolean holdsTime();
}
