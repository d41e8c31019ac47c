package dev.tidemark.dashboard.internal.meters;

import dev.tidemark.dashboard.internal.http.Reply;
import dev.tidemark.dashboard.internal.watch.Jobs;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Answers scrapes. Micrometer is loaded by the first, and nothing is done between two. */
public final class PrometheusRoute {
    private static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";
    private static final long WAIT_SECONDS = 5;

    private final Jobs jobs;
    private final ReentrantLock scraping = new ReentrantLock();
    private @Nullable Scraper scraper;

    private static final class Scraper {
        private final PrometheusMeterRegistry registry =
                new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        private final MeterMirror mirror;

        Scraper(Jobs jobs) {
            // Micrometer's own convention would cut endings such as _total off a user's names.
            registry.config().namingConvention((name, type, unit) -> Series.flat(name));
            mirror = new MeterMirror(jobs, registry);
        }

        String scrape() {
            mirror.update();
            return registry.scrape(TYPE);
        }
    }

    public PrometheusRoute(Jobs jobs) {
        this.jobs = jobs;
    }

    /** One at a time, so that a gauge that never returns keeps only one of the server's threads. */
    public Reply answer() {
        if (!awaitTurn()) {
            return Reply.text(
                    503,
                    "An earlier scrape has not ended. One of the job's own gauges may be blocked.");
        }
        try {
            if (scraper == null) {
                scraper = new Scraper(jobs);
            }
            return Reply.data(TYPE, scraper.scrape());
        } finally {
            scraping.unlock();
        }
    }

    private boolean awaitTurn() {
        try {
            return scraping.tryLock(WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
