package dev.tidemark.internal.flink;

import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;

/**
 * Runs a plan on Apache Flink. Every job loads this class to learn its name, so it mentions none of
 * Flink's.
 */
public final class FlinkRunner implements Runner {
    /** For the service loader. */
    public FlinkRunner() {}

    @Override
    public String name() {
        return "flink";
    }

    @Override
    public JobClient start(Plan plan) throws Exception {
        quietenLogging();
        return Submission.start(plan);
    }

    /** With no provider SLF4J drops Flink's log, and would say so in three lines. */
    static void quietenLogging() {
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }

    @Override
    public int defaultParallelism(int usual) {
        return Submission.launcherParallelism().orElse(usual);
    }
}
