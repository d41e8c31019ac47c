package dev.tidemark.kafka.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.jspecify.annotations.Nullable;

/** Kafka's own server, as broker and KRaft controller in one, with its ports and its directory. */
final class Server {
    static final String LOGIN_MODULE = "org.apache.kafka.common.security.plain.PlainLoginModule";

    private static final String LOOPBACK = "127.0.0.1";
    private static final int NODE = 1;
    private static final Set<Integer> HANDED_OUT = new HashSet<>();

    private final int plainPort;
    private final int saslPort = freePort();
    private final int controllerPort = freePort();
    private final Path directory;
    private @Nullable KafkaRaftServer running;

    Server(int port) {
        if (!isFree(port)) {
            throw new IllegalArgumentException("Port " + port + " is in use. Choose another.");
        }
        plainPort = port;
        try {
            directory = Files.createTempDirectory("tidemark-broker-");
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setControllerListenerName("CONTROLLER")
                    .addDirectory(directory.toString())
                    .setMetadataLogDirectory(directory.toString())
                    .run();
        } catch (Exception e) {
            throw new IllegalStateException("Cannot prepare the broker's directory.", e);
        }
    }

    /** Below the ports that outgoing connections get, so that none takes it during a restart. */
    static synchronized int freePort() {
        while (true) {
            int port = ThreadLocalRandom.current().nextInt(20_000, 32_000);
            if (HANDED_OUT.add(port) && isFree(port)) {
                return port;
            }
        }
    }

    static String address(int port) {
        return LOOPBACK + ":" + port;
    }

    String plainAddress() {
        return address(plainPort);
    }

    String saslAddress() {
        return address(saslPort);
    }

    void start() {
        running = new KafkaRaftServer(KafkaConfig.fromProps(settings(), false), Time.SYSTEM);
        running.startup();
    }

    void stop() {
        if (running != null) {
            running.shutdown();
            running.awaitShutdown();
            running = null;
        }
    }

    void deleteData() {
        if (!Files.exists(directory)) {
            return;
        }
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Properties settings() {
        Properties settings = new Properties();
        String forClients = "PLAINTEXT://" + plainAddress() + ",SASL://" + saslAddress();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", Integer.toString(NODE));
        settings.put("log.dirs", directory.toString());
        settings.put("listeners", forClients + ",CONTROLLER://" + address(controllerPort));
        settings.put("advertised.listeners", forClients);
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("controller.quorum.voters", NODE + "@" + address(controllerPort));
        settings.put(
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,SASL:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.put("listener.name.sasl.sasl.enabled.mechanisms", "PLAIN");
        settings.put(
                "listener.name.sasl.plain.sasl.jaas.config",
                "%s required user_%s=\"%s\";"
                        .formatted(LOGIN_MODULE, Broker.SASL_USER, Broker.SASL_PASSWORD));
        settings.put("auto.create.topics.enable", "false");
        // Tests stamp records with times in 1970.
        settings.put("log.retention.ms", "-1");

        settings.put("offsets.topic.num.partitions", "1");
        settings.put("offsets.topic.replication.factor", "1");
        settings.put("transaction.state.log.num.partitions", "1");
        settings.put("transaction.state.log.replication.factor", "1");
        settings.put("transaction.state.log.min.isr", "1");

        // Small, quick to start, and patient with a loaded machine.
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("broker.heartbeat.interval.ms", "250");
        settings.put("broker.session.timeout.ms", "30000");
        settings.put("initial.broker.registration.timeout.ms", "180000");
        settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(2 << 20));
        settings.put("log.index.size.max.bytes", Integer.toString(1 << 20));
        settings.put("num.network.threads", "1");
        settings.put("num.io.threads", "2");
        settings.put("background.threads", "2");
        return settings;
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException inUse) {
            return false;
        }
    }
}
