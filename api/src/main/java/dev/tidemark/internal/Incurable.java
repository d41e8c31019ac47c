package dev.tidemark.internal;

/**
 * Marks an exception that a restart would only meet again, such as a record that cannot be read.
 * The job ends at once, whatever its restart strategy.
 */
public interface Incurable {}
