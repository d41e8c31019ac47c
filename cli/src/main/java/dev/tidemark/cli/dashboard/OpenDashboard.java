package dev.tidemark.cli.dashboard;

import dev.tidemark.dashboard.Dashboard;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobListener;
import org.jspecify.annotations.Nullable;

/** A command's dashboard, if it has one. Without one, no class of that module is loaded. */
public final class OpenDashboard implements JobListener, AutoCloseable {
    private final @Nullable Dashboard dashboard;

    OpenDashboard(@Nullable Dashboard dashboard) {
        this.dashboard = dashboard;
    }

    public void watch(JobClient job) {
        if (dashboard != null) {
            dashboard.watch(job);
        }
    }

    @Override
    public void onJobSubmitted(@Nullable JobClient job, @Nullable Throwable failure) {
        if (job != null) {
            watch(job);
        }
    }

    @Override
    public void onJobExecuted(@Nullable JobExecutionResult result, @Nullable Throwable failure) {}

    @Override
    public void close() {
        if (dashboard != null) {
            dashboard.close();
        }
    }
}
