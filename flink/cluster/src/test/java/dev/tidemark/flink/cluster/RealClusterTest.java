package dev.tidemark.flink.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tidemark.job.JobClient;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.kafka.common.IsolationLevel;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on a cluster of three processes. The test that kills one comes last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(400)
class RealClusterTest {
    static final Path JOB_SOURCE =
            Path.of(
                    System.getProperty("tidemark.root"),
                    "flink/cluster/src/test/java/dev/tidemark/flink/cluster/FareTotals.java");

    @TempDir static Path directory;

    private static RealCluster cluster;
    private static Broker broker;
    private static Rides allRides;
    private static List<String> undisturbed;

    @BeforeAll
    @Timeout(400)
    static void startClusterAndRunEmbedded() throws Exception {
        cluster = new RealCluster(directory);
        broker = Broker.shared();
        allRides = new Rides().sendUpTo(Rides.PER_PARTITION);
        String totals = broker.newTopic(1);
        embedded(allRides, totals).getJobExecutionResult().get();
        undisturbed = Committed.values(totals);
        // Each ride is in two windows.
        assertThat(undisturbed.stream().mapToLong(row -> cell(row, 2)).sum())
                .isEqualTo(2L * FareTotals.PARTITIONS * Rides.PER_PARTITION);
        cluster.awaitReady();
    }

    @AfterAll
    static void stopCluster() {
        if (cluster != null) {
            cluster.close();
        }
    }

    @Test
    @Order(1)
    void cutOverThroughFlinkRunLosesDoublesAndSplitsNoWindow() throws Exception {
        Rides rides = new Rides().sendUpTo(1_450);
        String totals = broker.newTopic(2);
        JobClient old = embedded(rides, totals);
        try {
            cluster.await("the embedded job's results", () -> !broker.values(totals).isEmpty());
        } finally {
            old.stop().get();
        }
        long cut =
                Committed.values(totals).stream()
                        .mapToLong(row -> cell(row, 0))
                        .max()
                        .orElseThrow();
        // The old job had read into windows that are still open, so its offsets would not do.
        long readUpTo =
                broker.committedOffsets(totals).values().stream()
                        .mapToLong(offset -> offset)
                        .min()
                        .orElseThrow();
        assertThat(broker.read(rides.topic, IsolationLevel.READ_COMMITTED))
                .anyMatch(ride -> ride.offset() < readUpTo && ride.timestamp() >= cut);
        rides.sendUpTo(Rides.PER_PARTITION);

        String printed =
                cluster.flink(
                        "run",
                        "-c",
                        FareTotals.class.getName(),
                        jobJar().toString(),
                        broker.bootstrapServers(),
                        rides.topic,
                        totals,
                        "" + Rides.PER_PARTITION,
                        directory.resolve("new").toString(),
                        "" + cut);

        assertThat(printed).contains("Job has been submitted");
        assertThat(Committed.values(totals)).containsExactlyInAnyOrderElementsOf(undisturbed);
    }

    @Test
    @Order(2)
    void windowCommandGivesTheSameRowsAndSummaryOnTheCluster() throws Exception {
        String kafka = "kafka://" + broker.bootstrapServers() + "/";
        String command =
                "window "
                        + kafka
                        + allRides.topic
                        + " --until-end --columns time,station,cents --time time --key station --tumble 1m --agg count,sum:cents --out-of-order 2s --parallelism 2 --output "
                        + kafka;
        String here = broker.newTopic(1);
        String there = broker.newTopic(1);

        Command embedded = Command.run(0, directory, command + here);
        Command remote = Command.run(0, directory, command + there, "--cluster", cluster.address());

        assertThat(broker.values(there))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(broker.values(here));
        assertThat(remote.err()).startsWith("The cluster runs the job as").endsWith(embedded.err());
    }

    @Test
    @Order(3)
    void killedTaskManagerLosesAndDoublesNoResult() throws Exception {
        Rides rides = new Rides().sendUpTo(1_000);
        String totals = broker.newTopic(2);
        try (Command submitter =
                new Command(
                        directory,
                        "run",
                        JOB_SOURCE,
                        "--cluster",
                        cluster.address(),
                        "--",
                        broker.bootstrapServers(),
                        rides.topic,
                        totals,
                        Rides.PER_PARTITION,
                        directory.resolve("killed"),
                        0)) {
            cluster.await(
                    "committed results",
                    () -> {
                        submitter.assertRuns();
                        return !broker.values(totals).isEmpty();
                    });
            String job = "/jobs/" + runningJob();
            String victim = taskManagerOfWindows(job);
            int written = written(totals);
            rides.sendUpTo(2_000);
            cluster.await("more results on their way", () -> written(totals) > written);
            JsonNode before = cluster.get(job + "/checkpoints").path("counts");
            assertThat(before.path("completed").asInt()).isPositive();
            assertThat(before.path("restored").asInt()).isZero();

            cluster.kill(victim);

            // The job cannot have ended, since a third of its input is yet to be written.
            rides.sendUpTo(Rides.PER_PARTITION);
            submitter.awaitExit(0);
            assertThat(cluster.get(job + "/checkpoints").path("counts").path("restored").asInt())
                    .isPositive();
            assertThat(taskManagerOfWindows(job)).isNotEqualTo(victim);
        }
        assertThat(Committed.values(totals)).containsExactlyInAnyOrderElementsOf(undisturbed);
    }

    private static JobClient embedded(Rides rides, String totals) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        FareTotals.build(
                env,
                broker.bootstrapServers(),
                rides.topic,
                totals,
                Rides.PER_PARTITION,
                directory.resolve(totals).toString(),
                0);
        return env.executeAsync();
    }

    private static int written(String topic) {
        return broker.read(topic, IsolationLevel.READ_UNCOMMITTED).size();
    }

    private static long cell(String row, int index) {
        return Long.parseLong(row.split(",")[index]);
    }

    private static String runningJob() throws Exception {
        for (JsonNode job : cluster.get("/jobs").path("jobs")) {
            if (job.path("status").asText().equals("RUNNING")) {
                return job.path("id").asText();
            }
        }
        throw new AssertionError("No job runs.");
    }

    /** Where the first subtask runs that has windows and writes their results. */
    private static String taskManagerOfWindows(String job) throws Exception {
        String vertex = cluster.get(job).path("vertices").path(1).path("id").asText();
        return cluster.get(job + "/vertices/" + vertex)
                .path("subtasks")
                .path(0)
                .path("taskmanager-id")
                .asText();
    }

    /**
     * Holds what the documented recipe packs: the job, our modules, the connector and its client.
     */
    private static Path jobJar() throws Exception {
        Path jar = directory.resolve("job.jar");
        String tests =
                Path.of(
                                FareTotals.class
                                        .getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .toURI())
                        .toString();
        String parts =
                Jvm.join(
                        List.of(tests),
                        Jvm.modules("flink", "kafka", "api", "time"),
                        Jvm.jars("flink-connector-kafka|kafka-clients"));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.setLevel(0);
            for (String name : parts.split(File.pathSeparator)) {
                Path part = Path.of(name);
                try (Stream<Path> files = Files.exists(part) ? Files.walk(part) : Stream.empty()) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        // Flink puts the jars in a job's "lib" on its class path.
                        out.putNextEntry(
                                new JarEntry(
                                        file.equals(part)
                                                ? "lib/" + file.getFileName()
                                                : part.relativize(file)
                                                        .toString()
                                                        .replace(File.separatorChar, '/')));
                        Files.copy(file, out);
                    }
                }
            }
        }
        return jar;
    }
}
