package dev.tidemark.benchmarks;

import static dev.tidemark.benchmarks.Engine.CONSUMER;
import static dev.tidemark.benchmarks.Engine.DUCKDB;
import static dev.tidemark.benchmarks.Engine.FLINK;
import static dev.tidemark.benchmarks.Engine.JET;
import static dev.tidemark.benchmarks.Engine.WINDOW;

import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Topic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of the report.
 *
 * @param name what selects it on the command line
 * @param peer null where the target is only to get the right results
 * @param target how many times as fast as the peer Tidemark must be
 */
record Case(
        String name,
        String title,
        Scenario scenario,
        Engine ours,
        @Nullable Engine peer,
        double target) {

    private static final LargeState LARGE_STATE = new LargeState();

    static final List<Case> ALL =
            List.of(
                    new Case("tumbling", "tumbling, plain", rateOf(Job.TUMBLING), FLINK, 5),
                    new Case("sliding", "sliding, plain", rateOf(Job.SLIDING), FLINK, 10),
                    new Case("sessions", "sessions, plain", rateOf(Job.SESSIONS), FLINK, 5),
                    new Case(
                            "tumbling-combinable",
                            "tumbling, combinable",
                            rateOf(Job.TUMBLING_COMBINABLE),
                            JET,
                            3),
                    new Case(
                            "sliding-combinable",
                            "sliding, combinable",
                            rateOf(Job.SLIDING_COMBINABLE),
                            JET,
                            3),
                    new Case(
                            "timers", "state and a timer per record", rateOf(Job.TIMERS), FLINK, 4),
                    new Case("join", "interval join", rateOf(Job.INTERVAL_JOIN), FLINK, 4),
                    new Case(
                            "dashboard",
                            "tumbling, dashboard open ("
                                    + DashboardCost.TIMES_THE_RUNS
                                    + " times the runs)",
                            new DashboardCost(),
                            Engine.UNWATCHED,
                            0.97),
                    new Case("kafka", "Kafka backfill", new Backfill(Topic.EVEN), FLINK, 3),
                    new Case(
                            "kafka-loop",
                            "Kafka backfill",
                            new Backfill(Topic.EVEN),
                            CONSUMER,
                            0.8),
                    new Case(
                            "kafka-aligned",
                            "500 Kafka partitions, aligned, in 512 MB",
                            new Backfill(Topic.HOURS_APART),
                            null,
                            0),
                    onFlink("tumbling", Job.TUMBLING),
                    onFlink("sliding", Job.SLIDING),
                    onFlink("sessions", Job.SESSIONS),
                    new Case(
                            "checkpoints",
                            "tumbling, a checkpoint every second",
                            new CheckpointCost(),
                            Engine.UNPROTECTED,
                            0.9),
                    new Case("large-state", "5 million keys: pause", LARGE_STATE.pause(), FLINK, 1),
                    new Case("large-state", "5 million keys: size", LARGE_STATE.size(), FLINK, 1),
                    new Case(
                            "large-state",
                            "5 million keys: restore",
                            LARGE_STATE.restore(),
                            FLINK,
                            1),
                    new Case("startup", "ten records, as a process", new Startup(), FLINK, 10),
                    new Case("file", "CSV file, as a process", new FileWindows(), DUCKDB, 0.5),
                    new Case("profile", "profile of that file", new FileProfile(), WINDOW, 1));

    Case(String name, String title, Scenario scenario, @Nullable Engine peer, double target) {
        this(name, title, scenario, Engine.TIDEMARK, peer, target);
    }

    private static Case onFlink(String windows, Job job) {
        return new Case(
                "runner-" + windows,
                windows + ", through the Flink runner",
                new SideBySide(job),
                Engine.RUNNER,
                FLINK,
                0.9);
    }

    private static Scenario rateOf(Job job) {
        return new Throughput(job);
    }
}
