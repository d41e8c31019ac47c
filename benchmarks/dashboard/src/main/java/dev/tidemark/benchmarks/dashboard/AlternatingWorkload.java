package dev.tidemark.benchmarks.dashboard;

import dev.tidemark.benchmarks.embedded.StandardWorkload;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.JobRunner;
import dev.tidemark.benchmarks.workload.Worker;
import dev.tidemark.dashboard.Dashboard;
import dev.tidemark.stream.StreamExecutionEnvironment;

/** Runs the standard workload with an open dashboard, then without, and so on. */
public final class AlternatingWorkload implements JobRunner {
    private boolean watched;

    private AlternatingWorkload() {}

    public static void main(String[] args) {
        Worker.serve(new AlternatingWorkload());
    }

    @Override
    public void run(Job job, long events, int parallelism) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        watched = !watched;
        if (!watched) {
            StandardWorkload.runIn(env, job, events, parallelism);
            return;
        }
        try (Dashboard dashboard = Dashboard.serve(env, 0);
                Visitor visitor = new Visitor(dashboard.uri())) {
            StandardWorkload.runIn(env, job, events, parallelism);
            visitor.checkThatItSawTheJob();
        }
    }
}
