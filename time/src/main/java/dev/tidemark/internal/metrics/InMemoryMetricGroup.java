package dev.tidemark.internal.metrics;

import dev.tidemark.metrics.CharacterFilter;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.Gauge;
import dev.tidemark.metrics.Histogram;
import dev.tidemark.metrics.Meter;
import dev.tidemark.metrics.Metric;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.metrics.SimpleCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** A tree of groups that holds on to its metrics. Any thread may register or list them. */
public final class InMemoryMetricGroup implements MetricGroup {
    private final String[] scope;
    private final Map<String, String> variables;
    private final ConcurrentMap<String, Metric> metrics = new ConcurrentHashMap<>();
    private final ConcurrentMap<String, InMemoryMetricGroup> groups = new ConcurrentHashMap<>();

    /** Creates the root of a tree, whose identifiers all start with the given components. */
    public InMemoryMetricGroup(String... scope) {
        this(scope.clone(), Collections.emptyMap());
    }

    private InMemoryMetricGroup(String[] scope, Map<String, String> variables) {
        this.scope = scope;
        this.variables = variables;
    }

    /**
     * A metric and where it lies below some group.
     *
     * @param groups the names of the groups on the way. One with a key and a value has its key
     *     here.
     * @param labels the keys and values of such groups
     */
    public record Entry(
            List<String> groups, Map<String, String> labels, String name, Metric metric) {}

    /** The metrics now registered in this group and below it, by name within each group. */
    public List<Entry> allMetrics() {
        List<Entry> all = new ArrayList<>();
        collectInto(all, List.of(), Map.of());
        return all;
    }

    /** The counter that is registered under the name, or else a new one. */
    public Counter sharedCounter(String name) {
        return metrics.get(name) instanceof Counter existing ? existing : counter(name);
    }

    @Override
    public Counter counter(String name) {
        return register(name, new SimpleCounter());
    }

    @Override
    public <C extends Counter> C counter(String name, C counter) {
        return register(name, counter);
    }

    @Override
    public <T, G extends Gauge<T>> G gauge(String name, G gauge) {
        return register(name, gauge);
    }

    @Override
    public <H extends Histogram> H histogram(String name, H histogram) {
        return register(name, histogram);
    }

    @Override
    public <M extends Meter> M meter(String name, M meter) {
        return register(name, meter);
    }

    @Override
    public InMemoryMetricGroup addGroup(String name) {
        return subgroup(name, variables);
    }

    @Override
    public InMemoryMetricGroup addGroup(int name) {
        return addGroup(String.valueOf(name));
    }

    @Override
    public InMemoryMetricGroup addGroup(String key, String value) {
        Map<String, String> extended = new LinkedHashMap<>(variables);
        extended.put("<" + key + ">", value);
        return addGroup(key).subgroup(value, Collections.unmodifiableMap(extended));
    }

    @Override
    public String[] getScopeComponents() {
        return scope.clone();
    }

    @Override
    public Map<String, String> getAllVariables() {
        return variables;
    }

    @Override
    public String getMetricIdentifier(String metricName) {
        return String.join(".", scopeWith(metricName));
    }

    @Override
    public String getMetricIdentifier(String metricName, CharacterFilter filter) {
        String[] components = scopeWith(metricName);
        for (int i = 0; i < components.length; i++) {
            components[i] = filter.filterCharacters(components[i]);
        }
        return String.join(".", components);
    }

    private <M extends Metric> M register(String name, M metric) {
        Objects.requireNonNull(name, "The metric's name is null.");
        metrics.putIfAbsent(name, Objects.requireNonNull(metric, "The metric is null."));
        return metric;
    }

    private InMemoryMetricGroup subgroup(String name, Map<String, String> itsVariables) {
        Objects.requireNonNull(name, "The metric group's name is null.");
        InMemoryMetricGroup created = new InMemoryMetricGroup(scopeWith(name), itsVariables);
        InMemoryMetricGroup existing = groups.putIfAbsent(name, created);
        return existing == null ? created : existing;
    }

    private String[] scopeWith(String name) {
        String[] components = Arrays.copyOf(scope, scope.length + 1);
        components[scope.length] = name;
        return components;
    }

    private void collectInto(List<Entry> all, List<String> path, Map<String, String> labels) {
        new TreeMap<>(metrics)
                .forEach((name, metric) -> all.add(new Entry(path, labels, name, metric)));
        for (Map.Entry<String, InMemoryMetricGroup> child : new TreeMap<>(groups).entrySet()) {
            List<String> longer = new ArrayList<>(path);
            Map<String, String> more = new LinkedHashMap<>(labels);
            if (child.getValue().variables.equals(variables)) {
                longer.add(child.getKey());
            } else {
                more.put(scope[scope.length - 1], child.getKey());
            }
            child.getValue()
                    .collectInto(all, List.copyOf(longer), Collections.unmodifiableMap(more));
        }
    }
}
