package dev.tidemark.engine.status;

import dev.tidemark.status.Cause;
import dev.tidemark.status.Finding;
import java.time.Instant;
import java.util.Optional;

/** The engine's {@link Finding}. */
record Verdict(
        Cause cause,
        boolean isStall,
        int operatorId,
        Optional<String> partition,
        Instant since,
        String text,
        String remedy)
        implements Finding {

    /** What stays the same for as long as one trouble lasts. */
    record Subject(Cause cause, int operatorId) {}

    Subject subject() {
        return new Subject(cause, operatorId);
    }
}
