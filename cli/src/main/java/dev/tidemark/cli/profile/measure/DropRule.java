package dev.tidemark.cli.profile.measure;

import dev.tidemark.format.Row;

/** Says when windows drop a record. */
public interface DropRule {

    /**
     * The least bound under which some window takes the row, which may be below zero. It is asked
     * of every row, in order.
     *
     * @param partition the number of the row's file or Kafka partition, from 0
     * @param front the time that the watermark trails when the row arrives. It is the row's own
     *     time if there is no watermark yet
     */
    long boundToKeep(Row row, int partition, long front);

    /** Whether the answer is exact. If not, it is never too small. */
    boolean isExact();
}
