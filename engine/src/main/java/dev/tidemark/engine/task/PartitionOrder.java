package dev.tidemark.engine.task;

/** Decides which of a reader's partitions is read next. */
sealed interface PartitionOrder permits PartitionTurns, PartitionsByWatermark {

    void add(PartitionCursor cursor);

    /** Reads until the budget is spent or there is nothing to read, and returns the reads made. */
    int read(int budget) throws Exception;

    /** Whether a partition might have something to read without the reader being woken for it. */
    boolean needsPolling();
}
