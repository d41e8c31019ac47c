package dev.tidemark.cli.run;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.engine.EmbeddedRunner;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobListener;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The embedded runner, remembering the jobs that a main method starts. It is found before the
 * engine's own because the command's jar comes first on the class path.
 */
public final class WatchingRunner implements Runner {
    private static volatile @Nullable List<WatchedJob> started;
    private static volatile @Nullable JobListener listener;

    private final Runner embedded = new EmbeddedRunner();

    /** Returns a list that gains each job started from now on. */
    static List<WatchedJob> watch() {
        List<WatchedJob> jobs = new CopyOnWriteArrayList<>();
        started = jobs;
        return jobs;
    }

    /**
     * Tells a listener of each job that starts from now on, or with null stops that. It hears only
     * {@code onJobSubmitted}, and can follow the job's end through the client.
     */
    public static void announceTo(@Nullable JobListener jobListener) {
        listener = jobListener;
    }

    @Override
    public String name() {
        return embedded.name();
    }

    @Override
    public JobClient start(Plan plan) throws Exception {
        JobClient client = embedded.start(plan);
        JobListener told = listener;
        if (told != null) {
            told.onJobSubmitted(client, null);
        }
        return watched(client, plan);
    }

    private static JobClient watched(JobClient client, Plan plan) {
        List<WatchedJob> jobs = started;
        if (jobs == null) {
            return client;
        }
        WatchedJob job = new WatchedJob(client, plan.checkpointing().isEnabled());
        jobs.removeIf(WatchedJob::isSettled);
        jobs.add(job);
        return job;
    }

    /** The same for Flink's runner, if {@code bin/tidemark} has added it to the class path. */
    public static final class OnFlink implements Runner {
        @Override
        public String name() {
            return "flink";
        }

        @Override
        public JobClient start(Plan plan) throws Exception {
            for (Runner runner : ServiceLoader.load(Runner.class, Runner.class.getClassLoader())) {
                if (!(runner instanceof OnFlink) && runner.name().equals(name())) {
                    return watched(runner.start(plan), plan);
                }
            }
            throw new CommandException(
                    "the job asks for Flink, which has not been loaded.\nAdd --runner flink.");
        }
    }
}
