package dev.tidemark.source;

import java.io.Serializable;

/** Limits how fast a {@link DataGeneratorSource} emits. */
@FunctionalInterface
public interface RateLimiterStrategy extends Serializable {

    /** Creates the limiter of one of so many subtasks. */
    RateLimiter createRateLimiter(int parallelism);

    /**
     * Allows so many records per second over all subtasks, evenly spaced. A source that was held up
     * makes up for at most a tenth of a second.
     *
     * @throws IllegalArgumentException unless the rate is positive
     */
    static RateLimiterStrategy perSecond(double recordsPerSecond) {
        if (Double.isNaN(recordsPerSecond) || recordsPerSecond <= 0) {
            throw new IllegalArgumentException(
                    "RateLimiterStrategy.perSecond needs a rate above 0, but got "
                            + recordsPerSecond
                            + ". For no limit, use noOp().");
        }
        return parallelism -> new EvenRate(recordsPerSecond / parallelism);
    }

    /**
     * Allows each subtask an equal whole share of so many records between two completed
     * checkpoints. A job without checkpoints is refused, as is one with more subtasks than records.
     */
    static RateLimiterStrategy perCheckpoint(int recordsPerCheckpoint) {
        return parallelism -> {
            if (recordsPerCheckpoint < parallelism) {
                throw new IllegalArgumentException(
                        "RateLimiterStrategy.perCheckpoint("
                                + recordsPerCheckpoint
                                + ") leaves nothing for some of the "
                                + parallelism
                                + " subtasks. Give at least one record for each.");
            }
            return new PerCheckpointRate(recordsPerCheckpoint / parallelism);
        };
    }

    /** Sets no limit. */
    static RateLimiterStrategy noOp() {
        return parallelism -> Throttle.NO_LIMIT;
    }
}
