package dev.tidemark.benchmarks.flink;

import dev.tidemark.benchmarks.workload.Event;
import org.apache.flink.api.common.functions.AggregateFunction;

/** Sums the events' values. */
class Sum<E extends Event> implements AggregateFunction<E, long[], Long> {

    private static final long serialVersionUID = 1L;

    @Override
    public long[] createAccumulator() {
        return new long[1];
    }

    @Override
    public long[] add(E event, long[] sum) {
        sum[0] += event.value;
        return sum;
    }

    @Override
    public Long getResult(long[] sum) {
        return sum[0];
    }

    @Override
    public long[] merge(long[] earlier, long[] later) {
        earlier[0] += later[0];
        return earlier;
    }
}
