package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.source.SourcePartition;
import org.apache.flink.api.connector.source.SourceEvent;
import org.jspecify.annotations.Nullable;

/** What the readers of a source, its enumerator and the operator after it tell each other. */
final class Messages {
    private Messages() {}

    /** To the enumerator: which partition has this name? */
    record Describe(String name) implements SourceEvent {}

    /** The answer, with no partition if the source no longer lists it. */
    record Described(String name, @Nullable Shipped<SourcePartition> partition)
            implements SourceEvent {}

    /** To a reader: it has had all the partitions that it will ever get. */
    record Dealt() implements SourceEvent {}

    /** To the enumerator: this reader has finished them. */
    record Drained() implements SourceEvent {}

    /** In the stream: a record for a side output, which Flink's sources do not have. */
    record Aside(String tag, Object value) {}

    /** In the stream: a change in the count of records that were too far ahead. */
    record TooFarAhead(long change) {}
}
