package dev.tidemark.benchmarks.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Each second, asks for an update as the page does, and for the metrics as Prometheus does. */
final class Visitor implements AutoCloseable {
    private static final Pattern ID = Pattern.compile("\"id\":\"([^\"]+)");
    private static final Pattern SAMPLES = Pattern.compile("\"count\":(\\d+)");

    private final URI dashboard;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> visits;
    private String query = "";

    Visitor(URI dashboard) {
        this.dashboard = dashboard;
        // Half a period in, so that the number of visits is the seconds of the run, rounded.
        visits = thread.scheduleAtFixedRate(this::visit, 500, 1000, TimeUnit.MILLISECONDS);
    }

    private String visit() {
        String update = get("update" + query);
        Matcher id = ID.matcher(update);
        Matcher samples = SAMPLES.matcher(update);
        if (id.find() && samples.find()) {
            query = "?job=" + id.group(1) + "&known=" + samples.group(1);
        }
        return update + get("metrics");
    }

    private String get(String route) {
        try (InputStream body =
                dashboard.resolve(route).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(body.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A dashboard that answered nothing would cost nothing. */
    void checkThatItSawTheJob() throws InterruptedException, ExecutionException {
        String seen = thread.submit(this::visit).get();
        if (visits.isDone()) {
            visits.get();
        }
        if (!seen.contains("FINISHED") || !seen.contains("numRecordsOut")) {
            throw new IllegalStateException("The dashboard did not show the finished job: " + seen);
        }
        visits.cancel(false);
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
