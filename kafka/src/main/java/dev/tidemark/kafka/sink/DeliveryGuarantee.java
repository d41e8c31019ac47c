package dev.tidemark.kafka.sink;

import java.util.Locale;

/** How often a record can reach Kafka in a job that fails and resumes from a checkpoint. */
public enum DeliveryGuarantee {
    /**
     * Once, for consumers with {@code isolation.level=read_committed}. A record is sent when a
     * checkpoint that holds it is complete.
     */
    EXACTLY_ONCE,

    /** Once or more. A record is sent at once, and a checkpoint waits until Kafka has it. */
    AT_LEAST_ONCE,

    /** Promises nothing, but is given all that {@link #AT_LEAST_ONCE} is. */
    NONE;

    /** The name as a setting spells it, such as {@code exactly-once}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
