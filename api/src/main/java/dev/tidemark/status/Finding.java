package dev.tidemark.status;

import java.time.Instant;
import java.util.Optional;

/** One reason why results wait or look wrong, and what to do about it. */
public interface Finding {

    /** The reason, for programs. */
    Cause cause();

    /**
     * Whether results have been held up for long enough to call it a fault. Ordinary waiting, as
     * for the end of a long window, is never a stall.
     */
    boolean isStall();

    /** The id of the operator where the cause lies. */
    int operatorId();

    /** The name of that operator's partition where the cause lies, if it lies in one. */
    Optional<String> partition();

    /** Since when it has been so, as far as is known, by the job's clock. */
    Instant since();

    /** What is the matter, in sentences whose wording may change. It names no Java call. */
    String text();

    /** What to do, naming the Java call. Empty if there is nothing to do but wait. */
    String remedy();
}
