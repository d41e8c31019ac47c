package dev.tidemark.internal.flink;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.tidemark.config.RunnerOptions;
import dev.tidemark.internal.flink.value.JobClasses;
import dev.tidemark.job.JobClient;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.OptionalInt;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.SecurityOptions;
import org.apache.flink.streaming.api.environment.LocalStreamEnvironment;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Sends a job where it is to run: to Flink's own launcher, to an address, or to a local cluster.
 */
final class Submission {
    private static final int DEFAULT_REST_PORT = 8081;
    private static final int CONNECT_MILLIS = 5_000;
    private static final int ANSWER_MILLIS = 15_000;
    private static final String COLLECT_SINK = "dev.tidemark.stream.CollectSink";

    private Submission() {}

    static JobClient start(Plan plan) throws Exception {
        if (plan.repeatable()) {
            throw new UnsupportedOperationException(
                    "Repeatable mode cannot run on Flink, whose results depend on the timing of its threads. Leave out setRepeatable(true), or use the embedded runner.");
        }
        StreamExecutionEnvironment launcher = launcher();
        String address = plan.settings().get(RunnerOptions.CLUSTER.key());
        if (launcher == null && address == null) {
            return LocalCluster.run(plan);
        }
        refuseCollecting(plan);
        return launcher != null
                ? throughLauncher(plan, launcher)
                : overRest(plan, Objects.requireNonNull(address));
    }

    /**
     * The environment that {@code flink run} has prepared, if that is what started this program.
     */
    private static @Nullable StreamExecutionEnvironment launcher() {
        StreamExecutionEnvironment context = StreamExecutionEnvironment.getExecutionEnvironment();
        return context instanceof LocalStreamEnvironment ? null : context;
    }

    static OptionalInt launcherParallelism() {
        StreamExecutionEnvironment launcher = launcher();
        return launcher == null || launcher.getParallelism() < 1
                ? OptionalInt.empty()
                : OptionalInt.of(launcher.getParallelism());
    }

    private static void refuseCollecting(Plan plan) {
        for (Node node : plan.nodes()) {
            if (node.operation() instanceof Operation.FunctionSink sink
                    && sink.function().getClass().getName().equals(COLLECT_SINK)) {
                throw new UnsupportedOperationException(
                        "executeAndCollect and collectAsync hand records over within one JVM, and so cannot run on a Flink cluster. Write to a sink instead.");
            }
        }
    }

    private static JobClient throughLauncher(Plan plan, StreamExecutionEnvironment launcher)
            throws Exception {
        launcher.configure(FlinkSettings.of(plan, launcher.getConfiguration()));
        JobClasses classes = JobClasses.ofThisThread();
        Translation.addTo(launcher, plan, classes);
        boolean attached = launcher.getConfiguration().get(DeploymentOptions.ATTACHED);
        var job = launcher.executeAsync(plan.jobName());
        return attached
                ? FlinkJob.following(job, plan, classes, null, () -> {})
                : FlinkJob.detached(job, plan);
    }

    private static JobClient overRest(Plan plan, String address) throws Exception {
        Configuration settings = FlinkSettings.of(plan, new Configuration());
        URI cluster = parse(address);
        settings.set(DeploymentOptions.TARGET, "remote");
        settings.set(DeploymentOptions.ATTACHED, true);
        settings.set(RestOptions.ADDRESS, cluster.getHost());
        settings.set(
                RestOptions.PORT, cluster.getPort() < 0 ? DEFAULT_REST_PORT : cluster.getPort());
        JobClasses classes = JobClasses.ofThisThread();
        try (JobJars jars = new JobJars()) {
            if (!settings.contains(PipelineOptions.JARS)) {
                settings.set(PipelineOptions.JARS, jars.of(classes.loader()));
            }
            StreamExecutionEnvironment environment =
                    new StreamExecutionEnvironment(settings, classes.loader());
            Translation.addTo(environment, plan, classes);
            requireAnswer(cluster.getHost(), settings);
            return FlinkJob.following(
                    environment.executeAsync(plan.jobName()), plan, classes, null, () -> {});
        }
    }

    /**
     * Flink's client would retry for a minute. Any answer in HTTP will do, and under TLS a
     * connection.
     */
    private static void requireAnswer(String host, Configuration settings) throws IOException {
        int port = settings.get(RestOptions.PORT);
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
            if (!SecurityOptions.isRestSSLEnabled(settings)) {
                socket.setSoTimeout(ANSWER_MILLIS);
                socket.getOutputStream().write("GET /config HTTP/1.0\r\n\r\n".getBytes(US_ASCII));
                if (!new String(socket.getInputStream().readNBytes(4), US_ASCII).equals("HTTP")) {
                    throw new IOException("what listens there does not speak HTTP");
                }
            }
        } catch (IOException e) {
            throw new IOException(
                    "No Flink cluster answers at %s:%d (%s). Give the address of its JobManager's REST port, which also serves its web page."
                            .formatted(
                                    host,
                                    port,
                                    e instanceof UnknownHostException
                                            ? "unknown host"
                                            : e.getMessage()));
        }
    }

    private static URI parse(String address) {
        try {
            URI uri = new URI(address.startsWith("http://") ? address : "http://" + address);
            if (uri.getHost() != null
                    && uri.getUserInfo() == null
                    && uri.getPath().length() <= 1
                    && uri.getPort() <= 65_535) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // The same message fits.
        }
        throw new IllegalArgumentException(
                "The cluster's address ("
                        + RunnerOptions.CLUSTER.key()
                        + ") is not of the form HOST:PORT, such as localhost:8081.");
    }
}
