package dev.tidemark.dashboard.internal.live;

import dev.tidemark.dashboard.internal.http.Reply;
import dev.tidemark.dashboard.internal.meters.PrometheusRoute;
import dev.tidemark.dashboard.internal.watch.Job;
import dev.tidemark.dashboard.internal.watch.Jobs;
import dev.tidemark.internal.status.Remedies;
import dev.tidemark.job.JobStatus;
import dev.tidemark.status.Finding;
import dev.tidemark.status.StatusReport;
import java.net.URI;
import java.util.List;
import java.util.StringJoiner;

/** What the dashboard answers at each path. */
public final class Routes {
    private final Jobs jobs;
    private final LivePage page;
    private final PrometheusRoute prometheus;

    public Routes(Jobs jobs, LivePage page) {
        this.jobs = jobs;
        this.page = page;
        prometheus = new PrometheusRoute(jobs);
    }

    public Reply answer(URI request) {
        return switch (request.getRawPath()) {
            case "/" -> page.document();
            case "/update" -> page.update(request.getRawQuery());
            case "/explain" -> explanation(200);
            case "/health" -> explanation(503);
            case "/metrics" -> prometheus.answer();
            default ->
                    Reply.text(
                            404,
                            "There is no such page. There are /, /explain, /health and /metrics.");
        };
    }

    private Reply explanation(int statusIfUnwell) {
        StringJoiner text = new StringJoiner("\n\n").setEmptyValue("No job has started yet.");
        String trouble = jobs.trouble();
        boolean unwell = trouble != null;
        if (trouble != null) {
            text.add(trouble);
        }
        for (Job job : jobs.all()) {
            StatusReport report = job.report();
            unwell |=
                    report.isStalled()
                            || List.of(JobStatus.FAILING, JobStatus.FAILED)
                                    .contains(report.jobStatus());
            text.add(reworded(report));
        }
        return Reply.text(unwell ? statusIfUnwell : 200, text.toString());
    }

    private static String reworded(StatusReport report) {
        String text = report.explanation();
        for (Finding finding : report.findings()) {
            if (!finding.remedy().isEmpty()) {
                text =
                        text.replace(
                                finding.remedy(),
                                Remedies.forLog(finding.cause(), finding.remedy()));
            }
        }
        return text;
    }
}
