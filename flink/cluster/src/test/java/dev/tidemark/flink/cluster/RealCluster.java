package dev.tidemark.flink.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/**
 * A JobManager and two TaskManagers, each a process on loopback. They have Flink's jars and none of
 * ours, as a cluster from Flink's distribution does.
 */
final class RealCluster implements AutoCloseable {
    static final int SLOTS_EACH = 2;

    private static final String LOOPBACK = "127.0.0.1";
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(170);

    /** Flink's distribution opens more of the JDK. Its client cannot do without this package. */
    private static final List<String> OPTIONS =
            List.of(
                    "--add-opens=java.base/java.util=ALL-UNNAMED",
                    "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                    "-Dorg.slf4j.simpleLogger.log.org.apache.flink.metrics=error");

    private final Path directory;
    private final int restPort = freePort();
    private final Map<String, Process> processes = new LinkedHashMap<>();

    RealCluster(Path directory) throws IOException {
        this.directory = directory;
        Files.createDirectories(directory.resolve("tmp"));
        Files.writeString(directory.resolve("config.yaml"), configuration());
        try {
            start(
                    "jobmanager",
                    "org.apache.flink.runtime.entrypoint.StandaloneSessionClusterEntrypoint",
                    "--configDir",
                    directory.toString());
            for (String name : List.of("first", "second")) {
                start(
                        name,
                        "org.apache.flink.runtime.taskexecutor.TaskManagerRunner",
                        "--configDir",
                        directory.toString(),
                        "-D",
                        "taskmanager.resource-id=" + name);
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** Without Flink's scripts, each size that they would work out has to be given. */
    private String configuration() {
        return """
                jobmanager.rpc.address: %1$s
                jobmanager.bind-host: %1$s
                jobmanager.rpc.port: %2$d
                taskmanager.host: %1$s
                taskmanager.bind-host: %1$s
                rest.address: %1$s
                rest.bind-address: %1$s
                rest.port: %3$d
                io.tmp.dirs: '%4$s'
                web.tmpdir: '%4$s'
                web.submit.enable: false
                web.refresh-interval: 100 ms
                security.delegation.tokens.enabled: false
                heartbeat.interval: 500 ms
                heartbeat.timeout: 60 s
                heartbeat.rpc-failure-threshold: 2
                pekko.ask.timeout: 60 s
                cluster.registration.error-delay: 200 ms
                cluster.registration.max-timeout: 1 s
                taskmanager.numberOfTaskSlots: %5$d
                taskmanager.load-balance.mode: SLOTS
                taskmanager.cpu.cores: 1
                taskmanager.memory.framework.heap.size: 64m
                taskmanager.memory.framework.off-heap.size: 128m
                taskmanager.memory.task.heap.size: 128m
                taskmanager.memory.task.off-heap.size: 0m
                taskmanager.memory.managed.size: 16m
                taskmanager.memory.network.min: 16m
                taskmanager.memory.network.max: 16m
                taskmanager.memory.jvm-metaspace.size: 256m
                taskmanager.memory.jvm-overhead.min: 64m
                taskmanager.memory.jvm-overhead.max: 64m
                """
                .formatted(LOOPBACK, freePort(), restPort, directory.resolve("tmp"), SLOTS_EACH);
    }

    /** Waits until both TaskManagers have registered. */
    void awaitReady() throws Exception {
        await(
                "both TaskManagers",
                () -> {
                    try {
                        return get("/overview").path("taskmanagers").asInt() == 2;
                    } catch (IOException notYetListening) {
                        assertThat(processes.values()).as(this::logs).allMatch(Process::isAlive);
                        return false;
                    }
                });
    }

    String address() {
        return LOOPBACK + ":" + restPort;
    }

    JsonNode get(String path) throws IOException {
        return new ObjectMapper().readTree(URI.create("http://" + address() + path).toURL());
    }

    /** Sends SIGKILL to the TaskManager with this id, and waits until it is gone. */
    void kill(String taskManager) throws InterruptedException {
        assertThat(processes.get(taskManager).destroyForcibly().waitFor()).isEqualTo(128 + 9);
    }

    /** Runs the class behind {@code bin/flink} to its end, and returns what it printed. */
    String flink(String... arguments) throws Exception {
        Process client = start("client", "org.apache.flink.client.cli.CliFrontend", arguments);
        assertThat(client.waitFor()).as(this::logs).isZero();
        return Files.readString(directory.resolve("client.log"));
    }

    void await(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new AssertionError("Waited in vain for " + what + ".\n" + logs());
            }
            Thread.sleep(100);
        }
    }

    @Override
    public void close() {
        processes.values().forEach(Process::destroyForcibly);
        processes.values().forEach(process -> process.onExit().join());
    }

    private Process start(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(mainClass));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                Jvm.of(
                                Jvm.join(Jvm.flink(), Jvm.jars("slf4j-simple")),
                                directory.resolve("tmp"),
                                OPTIONS,
                                command)
                        .redirectErrorStream(true)
                        .redirectOutput(directory.resolve(name + ".log").toFile());
        builder.environment().put("FLINK_CONF_DIR", directory.toString());
        Process process = builder.start();
        processes.put(name, process);
        return process;
    }

    private String logs() {
        StringBuilder logs = new StringBuilder();
        for (String name : processes.keySet()) {
            try {
                String log = Files.readString(directory.resolve(name + ".log"));
                logs.append("--- ")
                        .append(name)
                        .append('\n')
                        .append(log.substring(Math.max(0, log.length() - 6_000)));
            } catch (IOException e) {
                logs.append(e);
            }
        }
        return logs.toString();
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
