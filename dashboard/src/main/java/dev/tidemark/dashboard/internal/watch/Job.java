package dev.tidemark.dashboard.internal.watch;

import dev.tidemark.job.JobClient;
import dev.tidemark.status.StatusReport;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One job that is being watched. */
public final class Job {
    private final String id = UUID.randomUUID().toString();
    private final String name;
    private @Nullable JobClient client;
    private StatusReport latest;

    Job(String name, JobClient client, StatusReport first) {
        this.name = name;
        this.client = client;
        this.latest = first;
    }

    /** Lets an open page tell this job from one that another process ran on the same port. */
    public String id() {
        return id;
    }

    /** The job's name, with a number if one of that name was running when it started. */
    public String name() {
        return name;
    }

    /** A new report, or the last one of a job that has ended. */
    public synchronized StatusReport report() {
        if (client != null) {
            latest = client.getStatusReport().orElse(latest);
            if (latest.jobStatus().isGloballyTerminalState()) {
                client = null;
            }
        }
        return latest;
    }

    public boolean hasEnded() {
        return report().jobStatus().isGloballyTerminalState();
    }
}
