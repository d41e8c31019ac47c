package dev.tidemark.status;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;

/** The checkpoints of a job since it was started. Savepoints count too. */
public interface CheckpointStatus {

    /** Whether the job takes checkpoints by itself. */
    boolean isEnabled();

    /** How many have completed. */
    long completed();

    /** How many have failed or timed out. */
    long failed();

    /** Whether one is being taken. */
    boolean isInProgress();

    /** When the last one completed, by the job's clock. */
    Optional<Instant> lastCompletedAt();

    /** How long the last completed one took. */
    Optional<Duration> lastDuration();

    /** The size of the state in the last completed one. */
    OptionalLong lastBytes();
}
