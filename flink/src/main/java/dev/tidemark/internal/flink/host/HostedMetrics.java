package dev.tidemark.internal.flink.host;

import dev.tidemark.metrics.CharacterFilter;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.Gauge;
import dev.tidemark.metrics.Histogram;
import dev.tidemark.metrics.HistogramStatistics;
import dev.tidemark.metrics.Meter;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.metrics.SimpleCounter;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Registers our metrics with Flink, whose reporters and web page then show them. */
public final class HostedMetrics implements MetricGroup {
    private final org.apache.flink.metrics.MetricGroup flink;

    private final @Nullable Map<String, Counter> shared;

    public HostedMetrics(org.apache.flink.metrics.MetricGroup flink) {
        this(flink, null);
    }

    private HostedMetrics(
            org.apache.flink.metrics.MetricGroup flink, @Nullable Map<String, Counter> shared) {
        this.flink = flink;
        this.shared = shared;
    }

    /** For the generators of several partitions. Flink shows only the first counter of a name. */
    public static HostedMetrics sharingCounters(org.apache.flink.metrics.MetricGroup flink) {
        return new HostedMetrics(flink, new HashMap<>());
    }

    @Override
    public Counter counter(String name) {
        return shared == null
                ? counter(name, new SimpleCounter())
                : shared.computeIfAbsent(name, absent -> counter(name, new SimpleCounter()));
    }

    @Override
    public <C extends Counter> C counter(String name, C counter) {
        flink.counter(name, new CounterView(counter));
        return counter;
    }

    @Override
    public <T, G extends Gauge<T>> G gauge(String name, G gauge) {
        org.apache.flink.metrics.Gauge<T> view = gauge::getValue;
        flink.gauge(name, view);
        return gauge;
    }

    @Override
    public <H extends Histogram> H histogram(String name, H histogram) {
        flink.histogram(name, new HistogramView(histogram));
        return histogram;
    }

    @Override
    public <M extends Meter> M meter(String name, M meter) {
        flink.meter(name, new RateView(meter));
        return meter;
    }

    @Override
    public MetricGroup addGroup(String name) {
        return new HostedMetrics(flink.addGroup(name));
    }

    @Override
    public MetricGroup addGroup(String key, String value) {
        return new HostedMetrics(flink.addGroup(key, value));
    }

    @Override
    public String[] getScopeComponents() {
        return flink.getScopeComponents();
    }

    @Override
    public Map<String, String> getAllVariables() {
        return flink.getAllVariables();
    }

    @Override
    public String getMetricIdentifier(String metricName) {
        return flink.getMetricIdentifier(metricName);
    }

    @Override
    public String getMetricIdentifier(String metricName, CharacterFilter filter) {
        return flink.getMetricIdentifier(metricName, filter::filterCharacters);
    }

    private record CounterView(Counter counter) implements org.apache.flink.metrics.Counter {
        @Override
        public void inc() {
            counter.inc();
        }

        @Override
        public void inc(long n) {
            counter.inc(n);
        }

        @Override
        public void dec() {
            counter.dec();
        }

        @Override
        public void dec(long n) {
            counter.dec(n);
        }

        @Override
        public long getCount() {
            return counter.getCount();
        }
    }

    private record RateView(Meter meter) implements org.apache.flink.metrics.Meter {
        @Override
        public void markEvent() {
            meter.markEvent();
        }

        @Override
        public void markEvent(long n) {
            meter.markEvent(n);
        }

        @Override
        public double getRate() {
            return meter.getRate();
        }

        @Override
        public long getCount() {
            return meter.getCount();
        }
    }

    private record HistogramView(Histogram histogram)
            implements org.apache.flink.metrics.Histogram {
        @Override
        public void update(long value) {
            histogram.update(value);
        }

        @Override
        public long getCount() {
            return histogram.getCount();
        }

        @Override
        public org.apache.flink.metrics.HistogramStatistics getStatistics() {
            return new StatisticsView(histogram.getStatistics());
        }
    }

    private static final class StatisticsView extends org.apache.flink.metrics.HistogramStatistics {
        private final HistogramStatistics statistics;

        StatisticsView(HistogramStatistics statistics) {
            this.statistics = statistics;
        }

        @Override
        public double getQuantile(double quantile) {
            return statistics.getQuantile(quantile);
        }

        @Override
        public long[] getValues() {
            return statistics.getValues();
        }

        @Override
        public int size() {
            return statistics.size();
        }

        @Override
        public double getMean() {
            return statistics.getMean();
        }

        @Override
        public double getStdDev() {
            return statistics.getStdDev();
        }

        @Override
        public long getMax() {
            return statistics.getMax();
        }

        @Override
        public long getMin() {
            return statistics.getMin();
        }
    }
}
