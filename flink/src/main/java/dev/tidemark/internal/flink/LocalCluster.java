package dev.tidemark.internal.flink;

import dev.tidemark.internal.flink.value.JobClasses;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Routing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.HeartbeatManagerOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.SecurityOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.util.FileUtils;
import org.apache.flink.util.IOUtils;
import org.apache.flink.util.ShutdownHookUtil;
import org.jspecify.annotations.Nullable;
import org.slf4j.helpers.NOPLogger;

/** A Flink cluster in this JVM, on loopback. A job gets one of its own unless one is shared. */
public final class LocalCluster implements AutoCloseable {
    private static final String LOOPBACK = "localhost";
    private static final long BUFFER_BYTES = 32 * 1024;
    private static final long MANAGED_MEMORY_PER_SLOT = 64L << 20;
    private static final int SHARED_BUFFERS_PER_SLOT = 256;

    private static volatile @Nullable LocalCluster shared;

    private final MiniCluster cluster;
    private final Path scratch = Files.createTempDirectory("tidemark-flink");

    private final Thread cleanUp =
            new Thread(() -> IOUtils.closeQuietly(this::deleteScratch), "tidemark-flink-clean-up");

    private LocalCluster(Configuration given, int slots, long buffers) throws Exception {
        Configuration settings = new Configuration();
        settings.set(RestOptions.BIND_ADDRESS, LOOPBACK);
        settings.set(
                RestOptions.BIND_PORT, given.getOptional(RestOptions.PORT).orElse(0).toString());
        settings.set(JobManagerOptions.BIND_HOST, LOOPBACK);
        settings.set(TaskManagerOptions.BIND_HOST, LOOPBACK);
        settings.set(
                TaskManagerOptions.MANAGED_MEMORY_SIZE,
                new MemorySize(slots * MANAGED_MEMORY_PER_SLOT));
        settings.set(TaskManagerOptions.NETWORK_MEMORY_MIN, new MemorySize(buffers * BUFFER_BYTES));
        settings.set(TaskManagerOptions.NETWORK_MEMORY_MAX, new MemorySize(buffers * BUFFER_BYTES));
        settings.set(org.apache.flink.configuration.CoreOptions.TMP_DIRS, scratch.toString());
        // A pause of this JVM stops both sides, so there is no one to give up on.
        settings.set(HeartbeatManagerOptions.HEARTBEAT_TIMEOUT, Duration.ofDays(1));
        settings.set(SecurityOptions.DELEGATION_TOKENS_ENABLED, false);
        settings.addAll(given);
        cluster =
                new MiniCluster(
                        new MiniClusterConfiguration.Builder()
                                .setConfiguration(settings)
                                .setNumSlotsPerTaskManager(slots)
                                .setCommonBindAddress(LOOPBACK)
                                .build());
        try {
            Runtime.getRuntime().addShutdownHook(cleanUp);
            cluster.start();
        } catch (Exception e) {
            IOUtils.closeQuietly(this);
            throw e;
        }
    }

    /** Starts a cluster that runs all local jobs until it is closed, which saves each the start. */
    public static LocalCluster share(int slots) throws Exception {
        FlinkRunner.quietenLogging();
        LocalCluster cluster =
                new LocalCluster(
                        new Configuration(), slots, (long) slots * SHARED_BUFFERS_PER_SLOT);
        shared = cluster;
        return cluster;
    }

    static JobClient run(Plan plan) throws Exception {
        Configuration settings = FlinkSettings.of(plan, new Configuration());
        JobClasses classes = JobClasses.ofThisThread();
        StreamExecutionEnvironment environment =
                new StreamExecutionEnvironment(settings, classes.loader());
        Translation.addTo(environment, plan, classes);
        StreamGraph graph = environment.getStreamGraph();
        LocalCluster common = shared;
        LocalCluster local =
                common != null
                        ? common
                        : new LocalCluster(settings, slotsFor(plan), buffersFor(plan));
        AutoCloseable release =
                () -> {
                    classes.withdraw();
                    if (common == null) {
                        local.close();
                    }
                };
        try {
            classes.lend();
            return FlinkJob.following(
                    local.submit(graph, classes),
                    plan,
                    classes,
                    local.scratch("savepoints"),
                    release);
        } catch (Exception e) {
            IOUtils.closeQuietly(release);
            throw e;
        }
    }

    private org.apache.flink.core.execution.JobClient submit(StreamGraph graph, JobClasses classes)
            throws Exception {
        if (!graph.getJobConfiguration().contains(CheckpointingOptions.CHECKPOINTS_DIRECTORY)) {
            // Flink's default, the JobManager's heap, takes only a few megabytes of state.
            graph.getJobConfiguration()
                    .set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, scratch("checkpoints"));
        }
        var id = cluster.submitJob(graph.getJobGraph()).get().getJobID();
        return new MiniClusterJobClient(
                id,
                cluster,
                classes.loader(),
                MiniClusterJobClient.JobFinalizationBehavior.NOTHING);
    }

    private String scratch(String name) {
        return FlinkSettings.uriOf(scratch.resolve(name).toString());
    }

    private static int slotsFor(Plan plan) {
        return plan.nodes().stream().mapToInt(Node::parallelism).max().orElse(1);
    }

    /** Enough for each pair of subtasks to have three, and for each side of an edge its spares. */
    private static long buffersFor(Plan plan) {
        long buffers = 512;
        for (Node node : plan.nodes()) {
            for (Input input : node.inputs()) {
                long senders =
                        input.routing() == Routing.Fixed.FORWARD
                                ? 1
                                : plan.nodes().get(input.producer()).parallelism();
                buffers += node.parallelism() * (3 * senders + 8) + 8 * senders;
            }
        }
        return buffers;
    }

    @Override
    public void close() throws Exception {
        if (shared == this) {
            shared = null;
        }
        try {
            cluster.close();
        } finally {
            ShutdownHookUtil.removeShutdownHook(cleanUp, "scratch directory", NOPLogger.NOP_LOGGER);
            deleteScratch();
        }
    }

    private void deleteScratch() throws IOException {
        FileUtils.deleteDirectory(scratch.toFile());
    }
}
