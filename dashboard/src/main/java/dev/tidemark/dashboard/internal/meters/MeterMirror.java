package dev.tidemark.dashboard.internal.meters;

import dev.tidemark.dashboard.internal.watch.Job;
import dev.tidemark.dashboard.internal.watch.Jobs;
import dev.tidemark.internal.status.JobMetric;
import dev.tidemark.internal.status.JobMetrics;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;

/**
 * Keeps one gauge in a registry for each number that the jobs have now. Counters are gauges too, as
 * in Flink: they may count down, and start again when the job does. A gauge outlasts a restart, and
 * then reads the new attempt's metric.
 */
public final class MeterMirror {
    private final Jobs jobs;
    private final MeterRegistry registry;
    private final Map<Series, Mirrored> mirrored = new HashMap<>();

    private record Mirrored(Gauge gauge, Reading reading) {}

    private record Family(String name, Set<String> labels) {}

    private static final class Reading {
        volatile DoubleSupplier source;

        Reading(DoubleSupplier source) {
            this.source = source;
        }

        double value() {
            try {
                return source.getAsDouble();
            } catch (RuntimeException | LinkageError | AssertionError e) {
                // A user's gauge is read while its function changes what it looks at.
                return Double.NaN;
            }
        }
    }

    public MeterMirror(Jobs jobs, MeterRegistry registry) {
        this.jobs = jobs;
        this.registry = registry;
    }

    /** Runs no code of the user's: gauges are read by whoever reads the registry. */
    public synchronized void update() {
        Map<Series, DoubleSupplier> listed = new LinkedHashMap<>();
        for (Job job : jobs.all()) {
            for (JobMetric metric : JobMetrics.of(job.report())) {
                Series.add(job.name(), metric, listed);
            }
        }
        Map<Series, DoubleSupplier> wanted = reconciled(listed);
        for (Series gone : Set.copyOf(mirrored.keySet())) {
            if (!wanted.containsKey(gone)) {
                registry.remove(Objects.requireNonNull(mirrored.remove(gone)).gauge);
            }
        }
        wanted.forEach(
                (series, source) ->
                        mirrored.computeIfAbsent(series, added -> register(added, source))
                                        .reading
                                        .source =
                                source);
    }

    /**
     * Prometheus reads a dot as an underscore, and wants the same labels on all series of a name,
     * where an empty one counts as missing. Functions know nothing of each other's metrics.
     */
    private static Map<Series, DoubleSupplier> reconciled(Map<Series, DoubleSupplier> listed) {
        Map<String, Family> families = new HashMap<>();
        for (Series series : listed.keySet()) {
            families.computeIfAbsent(
                            Series.flat(series.name()),
                            flat -> new Family(series.name(), new HashSet<>()))
                    .labels
                    .addAll(series.labels().keySet());
        }
        Map<Series, DoubleSupplier> reconciled = new HashMap<>();
        listed.forEach(
                (series, source) -> {
                    Family family =
                            Objects.requireNonNull(families.get(Series.flat(series.name())));
                    Map<String, String> labels = new HashMap<>(series.labels());
                    family.labels.forEach(label -> labels.putIfAbsent(label, ""));
                    reconciled.putIfAbsent(new Series(family.name, labels), source);
                });
        return reconciled;
    }

    private Mirrored register(Series series, DoubleSupplier source) {
        Reading reading = new Reading(source);
        Gauge.Builder<Reading> gauge =
                Gauge.builder(series.name(), reading, Reading::value).strongReference(true);
        series.labels().forEach(gauge::tag);
        return new Mirrored(gauge.register(registry), reading);
    }
}
