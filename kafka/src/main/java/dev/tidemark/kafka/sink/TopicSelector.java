package dev.tidemark.kafka.sink;

import java.io.Serializable;
import java.util.function.Function;

/**
 * Names the topic of each record.
 *
 * @param <IN> the type of the records
 */
@FunctionalInterface
public interface TopicSelector<IN> extends Function<IN, String>, Serializable {}
