package dev.tidemark.dashboard.internal.watch;

import dev.tidemark.internal.Warnings;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobListener;
import dev.tidemark.status.StatusReport;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The jobs that are running, and those that have ended since the last one started. */
public final class Jobs {
    private static final String NO_REPORTS =
            "A job runs on a runner that reports no status, so there is nothing to show of it."
                    + " For a job on a cluster, use the cluster's own page and metrics.";

    private volatile List<Job> all = List.of();
    private volatile @Nullable String trouble;
    private boolean closed;

    /** Oldest first. */
    public List<Job> all() {
        return all;
    }

    /** Why the job that was started last is not among them, if it is not. */
    public @Nullable String trouble() {
        return trouble;
    }

    public void follow(StreamExecutionEnvironment environment) {
        environment.registerJobListener(
                new JobListener() {
                    @Override
                    public void onJobSubmitted(
                            @Nullable JobClient job, @Nullable Throwable failure) {
                        if (job != null) {
                            add(job);
                        } else {
                            trouble = "A job has failed to start. The program's log says why.";
                        }
                    }

                    @Override
                    public void onJobExecuted(
                            @Nullable JobExecutionResult result, @Nullable Throwable failure) {}
                });
    }

    public synchronized void add(JobClient client) {
        if (closed) {
            return;
        }
        Optional<StatusReport> first = client.getStatusReport();
        if (first.isEmpty()) {
            trouble = NO_REPORTS;
            Warnings.warn(Jobs.class, NO_REPORTS);
            return;
        }
        List<Job> jobs = new ArrayList<>(all);
        jobs.removeIf(Job::hasEnded);
        jobs.add(new Job(unusedName(first.get().jobName(), jobs), client, first.get()));
        all = List.copyOf(jobs);
        trouble = null;
    }

    private static String unusedName(String wanted, List<Job> others) {
        List<String> taken = others.stream().map(Job::name).toList();
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " (" + number + ")";
        }
        return name;
    }

    /** Forgets all jobs, and takes no more: an environment cannot drop a single listener. */
    public synchronized void close() {
        closed = true;
        all = List.of();
    }
}
