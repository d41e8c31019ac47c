package dev.tidemark.internal.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.kafka.sink.KafkaSink;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.apache.flink.configuration.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmissionTest {
    @Test
    void aUsersJarIsSentWhateverItsName(@TempDir Path directory) throws Exception {
        Path own = directory.resolve("flink-jobs-1.0.jar");
        new JarOutputStream(Files.newOutputStream(own), new Manifest()).close();

        try (URLClassLoader loader = new URLClassLoader(new URL[] {own.toUri().toURL()});
                JobJars jars = new JobJars()) {
            assertThat(jars.of(loader))
                    .contains(own.toUri().toString())
                    .noneMatch(jar -> jar.matches(".*/flink-(runtime|core|shaded)[^/]*"));
        }
    }

    @Test
    void checkpointsThatOnlyTheLauncherAsksForMakeASinkTransactional() {
        Launcher.prepare(Map.of("execution.checkpointing.interval", "1 h"));
        try {
            StreamExecutionEnvironment env = SharedCluster.onFlink(1);
            env.fromData("a")
                    .sinkTo(
                            KafkaSink.<String>builder()
                                    .setBootstrapServers("localhost:1")
                                    .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                                    .setTransactionalIdPrefix("out")
                                    .setRecordSerializer(
                                            KafkaRecordSerializationSchema.<String>builder()
                                                    .setTopic("out")
                                                    .setValueSerializationSchema(
                                                            new SimpleStringSchema())
                                                    .build())
                                    .build());

            assertThatThrownBy(env::execute)
                    .hasMessageContaining("not above the 3600000 ms between checkpoints");
        } finally {
            Launcher.withdraw();
        }
    }

    /** Prepares an environment as {@code flink run} does, but with nowhere to submit to. */
    private static final class Launcher
            extends org.apache.flink.streaming.api.environment.StreamExecutionEnvironment {
        private Launcher(Configuration settings) {
            super(settings);
        }

        static void prepare(Map<String, String> settings) {
            initializeContextEnvironment(unused -> new Launcher(Configuration.fromMap(settings)));
        }

        static void withdraw() {
            resetContextEnvironment();
        }
    }
}
