package dev.tidemark.benchmarks;

import static dev.tidemark.benchmarks.Case.NO_TARGET;
import static dev.tidemark.benchmarks.Engine.CONSUMER;
import static dev.tidemark.benchmarks.Engine.DUCKDB;
import static dev.tidemark.benchmarks.Engine.FLINK;
import static dev.tidemark.benchmarks.Engine.JET;
import static dev.tidemark.benchmarks.Engine.RUNNER;
import static dev.tidemark.benchmarks.Engine.TIDEMARK;
import static dev.tidemark.benchmarks.Engine.UNPROTECTED;
import static dev.tidemark.benchmarks.Engine.UNWATCHED;
import static dev.tidemark.benchmarks.workload.Task.JOIN;
import static dev.tidemark.benchmarks.workload.Task.SESSIONS;
import static dev.tidemark.benchmarks.workload.Task.SLIDING;
import static dev.tidemark.benchmarks.workload.Task.SLIDING_300;
import static dev.tidemark.benchmarks.workload.Task.TIMERS;
import static dev.tidemark.benchmarks.workload.Task.TUMBLING;
import static dev.tidemark.benchmarks.workload.Variant.AFTER_OTHER_JOBS;
import static dev.tidemark.benchmarks.workload.Variant.COMBINABLE;
import static dev.tidemark.benchmarks.workload.Variant.HOT_KEY;
import static dev.tidemark.benchmarks.workload.Variant.NO_REUSE;
import static dev.tidemark.benchmarks.workload.Variant.ONE_CORE;
import static dev.tidemark.benchmarks.workload.Variant.PARTITIONS_20;
import static dev.tidemark.benchmarks.workload.Variant.PARTITIONS_200;
import static dev.tidemark.benchmarks.workload.Variant.STRING_KEYS;
import static dev.tidemark.benchmarks.workload.Variant.TEN_TIMES_THE_DISORDER;
import static dev.tidemark.benchmarks.workload.Variant.TEN_TIMES_THE_KEYS;

import dev.tidemark.benchmarks.Case.Side;
import dev.tidemark.benchmarks.EventFile.Shape;
import dev.tidemark.benchmarks.workload.Job;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Topic;
import dev.tidemark.benchmarks.workload.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All rows of the report, in groups. Rows that share a figure stand close, as machines drift. */
final class Cases {

    static final Map<String, List<Case>> GROUPS = groups();
    static final List<Case> ALL = GROUPS.values().stream().flatMap(List::stream).toList();

    private Cases() {}

    private static Map<String, List<Case>> groups() {
        Map<String, List<Case>> groups = new LinkedHashMap<>();
        groups.put("windows", windows());
        groups.put(
                "variants",
                Stream.of(
                                variant("no-reuse", "object reuse off", NO_REUSE),
                                variant("string-keys", "`String` keys", STRING_KEYS),
                                variant("hot-key", "one key with half the events", HOT_KEY))
                        .flatMap(List::stream)
                        .toList());
        groups.put("nexmark", nexmark());
        groups.put(
                "costs",
                List.of(
                        new Case("delay", "delay of a result, p99", new Delay(), FLINK, 1),
                        new Case("startup", "ten records, as a process", new Startup(), FLINK, 20),
                        new Case("heap", "heap per open window", new WindowHeap(), FLINK, 3)));
        groups.put("files", files());
        groups.put(
                "keyed",
                List.of(
                        against(FLINK, "timers", "state and a timer per record", TIMERS.with(), 4),
                        against(FLINK, "join", "interval join", JOIN.with(), 4)));
        groups.put("runner", List.of(onFlink(TUMBLING), onFlink(SLIDING), onFlink(SESSIONS)));
        groups.put("operations", operations());
        groups.put("growth", growth());
        groups.put("file-growth", fileGrowth());
        return groups;
    }

    private static List<Case> windows() {
        Job tumbling = TUMBLING.with();
        Job sessions = SESSIONS.with();
        Job tumblingMarked = TUMBLING.with(COMBINABLE);
        Job slidingMarked = SLIDING.with(COMBINABLE);
        WatermarkCost perRecord = new WatermarkCost();
        String oneCore =
                Machine.oneCoreCommand().isEmpty()
                        ? "not bound to a core (no taskset)"
                        : "one core";
        return List.of(
                against(FLINK, "tumbling", "tumbling, plain", tumbling, 10),
                new Case(
                        "watermarks",
                        "a watermark after every record ("
                                + Pairs.TIMES_THE_RUNS
                                + " times the runs)",
                        new Side(perRecord, TIDEMARK),
                        new Side(perRecord.periodic(), TIDEMARK, "periodic"),
                        0.9),
                against(
                        FLINK,
                        "warmed",
                        "tumbling, plain, after other jobs",
                        tumbling.with(AFTER_OTHER_JOBS),
                        10),
                against(FLINK, "sliding", "sliding, plain", SLIDING.with(), 50),
                against(FLINK, "sessions", "sessions, plain", sessions, 15),
                against(JET, "sessions", "sessions, plain, against Jet", sessions, 4),
                against(
                        FLINK,
                        "warmed",
                        "sessions, plain, after other jobs",
                        sessions.with(AFTER_OTHER_JOBS),
                        15),
                against(JET, "tumbling-combinable", "tumbling, combinable", tumblingMarked, 7),
                new Case(
                        "cores",
                        "tumbling, combinable, on two cores",
                        ours(tumblingMarked),
                        ours(tumblingMarked.with(ONE_CORE), oneCore),
                        1.6),
                against(
                        JET,
                        "warmed",
                        "tumbling, combinable, after other jobs",
                        tumblingMarked.with(AFTER_OTHER_JOBS),
                        7),
                against(JET, "sliding-combinable", "sliding, combinable", slidingMarked, 5),
                new Case(
                        "overlap",
                        "sliding, combinable, 300 overlapping windows",
                        ours(SLIDING_300.with(COMBINABLE)),
                        ours(slidingMarked, "30 windows"),
                        0.5));
    }

    private static List<Case> variant(String name, String title, Variant variant) {
        return List.of(
                against(FLINK, name, "tumbling, plain, " + title, TUMBLING.with(variant), 5),
                against(FLINK, name, "sliding, plain, " + title, SLIDING.with(variant), 5),
                against(FLINK, name, "sessions, plain, " + title, SESSIONS.with(variant), 5),
                against(
                        JET,
                        name,
                        "tumbling, combinable, " + title,
                        TUMBLING.with(variant, COMBINABLE),
                        1),
                against(
                        JET,
                        name,
                        "sliding, combinable, " + title,
                        SLIDING.with(variant, COMBINABLE),
                        1));
    }

    private static List<Case> nexmark() {
        List<Case> cases = new ArrayList<>();
        for (Task query : List.of(Task.Q5, Task.Q7, Task.Q8, Task.Q11)) {
            Job job = query.with();
            cases.add(against(FLINK, job.toString(), "Nexmark " + query, job, 5));
            cases.add(against(JET, job.toString(), "Nexmark " + query + ", against Jet", job, 1));
        }
        return cases;
    }

    private static List<Case> files() {
        Scenario csv = new FileWindows(Shape.CSV, null).time();
        return List.of(
                new Case("csv", "CSV file, as a process", csv, DUCKDB, 1),
                new Case(
                        "profile",
                        "profile of that file",
                        new Side(new FileProfile(), TIDEMARK),
                        new Side(csv, TIDEMARK, "window"),
                        1),
                new Case(
                        "json",
                        "JSON Lines file, as a process",
                        new FileWindows(Shape.JSON_LINES, null).time(),
                        DUCKDB,
                        1));
    }

    private static List<Case> operations() {
        Scenario backfill = new Backfill(Topic.EVEN);
        LargeState large = new LargeState();
        return List.of(
                new Case("kafka", "Kafka backfill", backfill, FLINK, 3),
                new Case(
                        "kafka-loop",
                        "Kafka backfill, against a bare loop",
                        backfill,
                        CONSUMER,
                        0.8),
                new Case(
                        "kafka-aligned",
                        "500 Kafka partitions, aligned, in 512 MB",
                        new Side(new Backfill(Topic.HOURS_APART), TIDEMARK),
                        null,
                        NO_TARGET),
                new Case(
                        "checkpoints",
                        "tumbling, a checkpoint every second",
                        new CheckpointCost(),
                        UNPROTECTED,
                        0.9),
                new Case("large-state", "5 million keys: pause", large.pause(), FLINK, 1),
                new Case("large-state", "5 million keys: size", large.size(), FLINK, 1),
                new Case("large-state", "5 million keys: restore", large.restore(), FLINK, 1),
                new Case(
                        "dashboard",
                        "tumbling, dashboard open (" + Pairs.TIMES_THE_RUNS + " times the runs)",
                        new DashboardCost(),
                        UNWATCHED,
                        0.97));
    }

    private static List<Case> growth() {
        Job base = TUMBLING.with();
        return List.of(
                grown(
                        "events",
                        new Side(new Throughput(base, 100_000_000, 100_000_000), TIDEMARK),
                        new Side(
                                new Throughput(base, 10_000_000, 10_000_000),
                                TIDEMARK,
                                "10 million")),
                grown("keys", ours(base.with(TEN_TIMES_THE_KEYS)), ours(base, "10,000")),
                grown("disorder", ours(base.with(TEN_TIMES_THE_DISORDER)), ours(base, "2 s of it")),
                grown(
                        "partitions",
                        ours(base.with(PARTITIONS_200)),
                        ours(base.with(PARTITIONS_20), "20 of them")));
    }

    private static Case grown(String what, Side larger, Side base) {
        return new Case("more-" + what, "tumbling, ten times the " + what, larger, base, NO_TARGET);
    }

    private static List<Case> fileGrowth() {
        FileWindows base = new FileWindows(new Shape(false, 1_000_000, 10_000, 10, 4), 1);
        return Stream.of(
                        grown("rows", new Shape(false, 10_000_000, 10_000, 10, 4), base),
                        grown("keys", new Shape(false, 1_000_000, 100_000, 10, 4), base),
                        grown("files", new Shape(false, 1_000_000, 10_000, 100, 4), base),
                        grown("columns", new Shape(false, 1_000_000, 10_000, 10, 40), base))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Case> grown(String what, Shape shape, FileWindows base) {
        FileWindows larger = new FileWindows(shape, 1);
        String name = "window-" + what;
        String title = "`window`, ten times the " + what;
        return List.of(
                new Case(
                        name,
                        title + ": time",
                        new Side(larger.time(), TIDEMARK),
                        new Side(base.time(), TIDEMARK, "base"),
                        NO_TARGET),
                new Case(
                        name,
                        title + ": memory",
                        new Side(larger.memory(), TIDEMARK),
                        new Side(base.memory(), TIDEMARK, "base"),
                        NO_TARGET));
    }

    /** The peer's job lacks the variants that mean nothing to it, so that rows share its figure. */
    private static Case against(Engine peer, String name, String title, Job job, double target) {
        Job theirs =
                peer == JET
                        ? job.without(AFTER_OTHER_JOBS, NO_REUSE)
                        : job.without(AFTER_OTHER_JOBS);
        return new Case(name, title, ours(job), new Side(Throughput.of(theirs), peer), target);
    }

    private static Case onFlink(Task task) {
        Job job = task.with();
        Scenario both = new SideBySide(job);
        return new Case(
                "runner-" + job,
                job + ", through the Flink runner",
                new Side(both, RUNNER),
                new Side(both, FLINK),
                0.9);
    }

    private static Side ours(Job job) {
        return new Side(Throughput.of(job), TIDEMARK);
    }

    private static Side ours(Job job, String label) {
        return new Side(Throughput.of(job), TIDEMARK, label);
    }
}
