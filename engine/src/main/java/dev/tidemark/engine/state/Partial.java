package dev.tidemark.engine.state;

/** What one upstream subtask has gathered for one key and slice. It travels like a record. */
public record Partial(Object key, Object accumulator) {}
