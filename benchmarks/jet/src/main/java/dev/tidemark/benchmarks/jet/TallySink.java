package dev.tidemark.benchmarks.jet;

import com.hazelcast.jet.core.AbstractProcessor;
import com.hazelcast.jet.core.Watermark;
import com.hazelcast.jet.datamodel.WindowResult;
import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.benchmarks.workload.Tally;

/** Adds up the results. */
final class TallySink extends AbstractProcessor {

    private final Tally tally = new Tally();

    @Override
    protected boolean tryProcess(int ordinal, Object item) {
        tally.add((Long) (item instanceof WindowResult<?> window ? window.result() : item));
        return true;
    }

    @Override
    public boolean tryProcessWatermark(Watermark watermark) {
        return true;
    }

    @Override
    public boolean complete() {
        Stopwatch.sinkEnds(tally);
        return true;
    }
}
