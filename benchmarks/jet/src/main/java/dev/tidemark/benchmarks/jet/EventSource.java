package dev.tidemark.benchmarks.jet;

import com.hazelcast.jet.Traverser;
import com.hazelcast.jet.Traversers;
import com.hazelcast.jet.core.AbstractProcessor;
import com.hazelcast.jet.core.EventTimeMapper;
import com.hazelcast.jet.core.EventTimePolicy;
import dev.tidemark.benchmarks.workload.Generator;
import dev.tidemark.benchmarks.workload.Stopwatch;

/** Makes events and watermarks on Jet's cooperative threads, as its own connectors do. */
final class EventSource<T> extends AbstractProcessor {

    private final Generator<T> generator;
    private final long events;
    private final EventTimeMapper<T> mapper;
    private Traverser<Object> pending = Traversers.empty();
    private long nextIndex;
    private int step;
    private boolean started;

    EventSource(Generator<T> generator, long events, EventTimePolicy<? super T> policy) {
        this.generator = generator;
        this.events = events;
        this.mapper = new EventTimeMapper<>(policy);
        mapper.addPartitions(1);
    }

    @Override
    protected void init(Context context) {
        nextIndex = context.globalProcessorIndex();
        step = context.totalParallelism();
    }

    @Override
    public boolean complete() {
        if (!started) {
            started = true;
            Stopwatch.sourceStarts();
        }
        while (emitFromTraverser(pending)) {
            if (nextIndex >= events) {
                return true;
            }
            pending =
                    mapper.flatMapEvent(generator.at(nextIndex), 0, EventTimeMapper.NO_NATIVE_TIME);
            nextIndex += step;
        }
        return false;
    }
}
