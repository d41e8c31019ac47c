package dev.tidemark.dashboard;

import dev.tidemark.dashboard.internal.meters.MeterMirror;
import dev.tidemark.dashboard.internal.watch.EverySecond;
import dev.tidemark.dashboard.internal.watch.Jobs;
import dev.tidemark.job.JobClient;
import dev.tidemark.stream.StreamExecutionEnvironment;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Objects;

/**
 * Keeps the metrics of jobs in a Micrometer registry of yours. It opens no port.
 *
 * <pre>{@code MetricsExport.to(registry).watch(env);}</pre>
 *
 * <p>The engine's metrics and those that functions register become gauges, under the names that
 * Flink reports to Prometheus, and are at most a second old. A function's metrics go when it is
 * closed. The engine's stay after the job's end, until another job starts or the export is closed.
 * Use one export for all jobs of a registry.
 */
public final class MetricsExport implements AutoCloseable {
    private final Jobs jobs = new Jobs();
    private final MeterMirror mirror;
    private final EverySecond updates;

    private MetricsExport(MeterRegistry registry) {
        mirror = new MeterMirror(jobs, registry);
        updates = new EverySecond("tidemark metrics", mirror::update);
    }

    /** Starts an export, of no job so far. It does not keep the JVM alive. */
    public static MetricsExport to(MeterRegistry registry) {
        return new MetricsExport(Objects.requireNonNull(registry, "registry"));
    }

    /** Also exports each job that the environment starts from now on. Returns this. */
    public MetricsExport watch(StreamExecutionEnvironment environment) {
        jobs.follow(environment);
        return this;
    }

    /** Also exports a job that has been started. Returns this. */
    public MetricsExport watch(JobClient job) {
        jobs.add(job);
        return this;
    }

    /** Brings the registry up to date now, as before a last push at the end of a job. */
    public void update() {
        mirror.update();
    }

    /** Removes the metrics from the registry, which stays open. */
    @Override
    public void close() {
        updates.close();
        jobs.close();
        mirror.update();
    }
}
