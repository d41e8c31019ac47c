package dev.tidemark.internal.flink.host;

import dev.tidemark.function.Collector;

/** Our collector in front of Flink's. One is used for all calls of a function. */
@SuppressWarnings("NullAway.Init")
public final class Results implements Collector<Object> {
    private org.apache.flink.util.Collector<Object> target;

    public Collector<Object> into(org.apache.flink.util.Collector<Object> flink) {
        target = flink;
        return this;
    }

    @Override
    public void collect(Object record) {
        target.collect(record);
    }

    @Override
    public void close() {}
}
