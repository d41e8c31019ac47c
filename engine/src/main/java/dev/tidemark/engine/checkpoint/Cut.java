package dev.tidemark.engine.checkpoint;

/**
 * A line that is being drawn through a running job, from its sources to its sinks.
 *
 * @param timestamp when it began, in milliseconds since 1970
 * @param saves whether state is saved at the line; if not, the job merely stops there
 * @param last whether nothing may happen after the line
 */
public record Cut(long id, long timestamp, boolean saves, boolean last) {}
