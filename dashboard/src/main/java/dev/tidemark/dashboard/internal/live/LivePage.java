package dev.tidemark.dashboard.internal.live;

import dev.tidemark.dashboard.internal.http.Reply;
import dev.tidemark.dashboard.internal.page.Json;
import dev.tidemark.dashboard.internal.page.Page;
import dev.tidemark.dashboard.internal.watch.Job;
import dev.tidemark.dashboard.internal.watch.Jobs;
import dev.tidemark.status.StatusReport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page, and the updates that it asks for each second. No lock is held while they are sent. */
public final class LivePage {
    private static final Pattern KNOWN = Pattern.compile("job=([0-9a-f-]+)&known=(\\d{1,18})");

    /** A page that is open asks more often than this. */
    private static final long ABSENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Jobs jobs;
    private final Page page =
            Page.served(LivePage.class, "live", "dom", "words", "graph", "chart", "partitions");
    private final Map<Job, History> histories = new HashMap<>();

    /** The job that a page was last told about, unless it was told of its end. */
    private @Nullable Job followed;

    private long askedAtNanos;

    public LivePage(Jobs jobs) {
        this.jobs = jobs;
    }

    /** Keeps the history going while no page is open. */
    public synchronized void sample() {
        List<Job> all = jobs.all();
        histories.keySet().retainAll(all);
        for (Job job : all) {
            historyOf(job).add(job.report());
        }
    }

    Reply document() {
        return new Reply(
                200,
                "text/html; charset=utf-8",
                page.policy(),
                page.render("Tidemark", data("", 0)));
    }

    /**
     * @param query names the job that the page shows, and how much of its history it has
     */
    Reply update(@Nullable String query) {
        Matcher known = KNOWN.matcher(query == null ? "" : query);
        return Reply.data(
                "application/json",
                Json.of(
                        known.matches()
                                ? data(known.group(1), Long.parseLong(known.group(2)))
                                : data("", 0)));
    }

    private synchronized Map<String, @Nullable Object> data(String id, long known) {
        List<Job> all = jobs.all();
        Map<String, @Nullable Object> data = new HashMap<>();
        data.put("trouble", jobs.trouble());
        data.put(
                "jobs",
                all.stream().map(job -> Map.of("id", job.id(), "name", job.name())).toList());
        if (!all.isEmpty()) {
            Job job =
                    all.stream()
                            .filter(each -> each.id().equals(id))
                            .findAny()
                            .orElse(all.get(all.size() - 1));
            StatusReport report = job.report();
            History history = historyOf(job);
            history.add(report);
            data.put("id", job.id());
            data.put("job", PageData.of(report, history, job.id().equals(id) ? known : 0));
            followed = report.jobStatus().isGloballyTerminalState() ? null : job;
            askedAtNanos = System.nanoTime();
            notifyAll();
        }
        return data;
    }

    private History historyOf(Job job) {
        return histories.computeIfAbsent(job, added -> new History());
    }

    /**
     * Gives an open page the time to learn how its job ended, and not just that the server is gone.
     */
    public synchronized void awaitLastLook() {
        long deadline = askedAtNanos + ABSENCE_NANOS;
        try {
            while (followed != null && followed.hasEnded() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
