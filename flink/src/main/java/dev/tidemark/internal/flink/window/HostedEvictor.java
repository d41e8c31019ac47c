package dev.tidemark.internal.flink.window;

import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.window.Evictor;
import java.util.Iterator;
import org.apache.flink.streaming.runtime.operators.windowing.TimestampedValue;

/** Our evictor as Flink's. */
final class HostedEvictor
        implements org.apache.flink.streaming.api.windowing.evictors.Evictor<Object, HostedWindow> {
    private static final long serialVersionUID = 1L;

    private final WindowHost host;

    HostedEvictor(WindowHost host) {
        this.host = host;
    }

    @Override
    public void evictBefore(
            Iterable<TimestampedValue<Object>> records,
            int size,
            HostedWindow window,
            EvictorContext context) {
        host.evictor.evictBefore(
                () -> new Records(records.iterator()),
                size,
                window.window,
                new View(context, host));
    }

    @Override
    public void evictAfter(
            Iterable<TimestampedValue<Object>> records,
            int size,
            HostedWindow window,
            EvictorContext context) {
        host.evictor.evictAfter(
                () -> new Records(records.iterator()),
                size,
                window.window,
                new View(context, host));
    }

    private record Records(Iterator<TimestampedValue<Object>> flink)
            implements Iterator<dev.tidemark.window.TimestampedValue<Object>> {
        @Override
        public boolean hasNext() {
            return flink.hasNext();
        }

        @Override
        public dev.tidemark.window.TimestampedValue<Object> next() {
            TimestampedValue<Object> next = flink.next();
            return next.hasTimestamp()
                    ? new dev.tidemark.window.TimestampedValue<>(
                            next.getValue(), next.getTimestamp())
                    : new dev.tidemark.window.TimestampedValue<>(next.getValue());
        }

        @Override
        public void remove() {
            flink.remove();
        }
    }

    private record View(EvictorContext flink, WindowHost host) implements Evictor.EvictorContext {
        @Override
        public long getCurrentProcessingTime() {
            return flink.getCurrentProcessingTime();
        }

        @Override
        public long getCurrentWatermark() {
            return flink.getCurrentWatermark();
        }

        @Override
        public MetricGroup getMetricGroup() {
            return host.context().getMetricGroup();
        }
    }
}
