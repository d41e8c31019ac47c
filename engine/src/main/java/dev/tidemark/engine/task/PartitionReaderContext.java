package dev.tidemark.engine.task;

import dev.tidemark.engine.operator.FunctionHost;
import dev.tidemark.engine.operator.OperatorContext;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.time.Clock;

/** What a source's reader sees of its subtask. */
final class PartitionReaderContext implements SourceReaderContext {
    private final OperatorContext context;
    private final FunctionHost host;

    PartitionReaderContext(OperatorContext context, FunctionHost host) {
        this.context = context;
        this.host = host;
    }

    @Override
    public int getIndexOfSubtask() {
        return context.subtask();
    }

    @Override
    public boolean isCheckpointing() {
        return context.job().isCheckpointing();
    }

    @Override
    public int currentParallelism() {
        return context.node().parallelism();
    }

    @Override
    public MetricGroup metricGroup() {
        return host.getMetricGroup();
    }

    @Override
    public Clock clock() {
        return context.job().clock();
    }

    @Override
    public void wakeUp() {
        context.alarm().wake();
    }

    @Override
    public void wakeUpAfter(long millis) {
        context.alarm().wakeAfter(Math.max(0, millis));
    }
}
