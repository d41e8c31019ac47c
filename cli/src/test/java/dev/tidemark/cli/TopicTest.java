package dev.tidemark.cli;

import static dev.tidemark.cli.Background.append;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.kafka.broker.Broker;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands against a real broker. */
class TopicTest {
    private static final long NOON = 1_715_688_000_000L;

    private final Broker broker = Broker.shared();

    @TempDir Path directory;

    private String address(String topic) {
        return "kafka://" + broker.bootstrapServers() + "/" + topic;
    }

    private static String json(long time, String key) {
        return "{\"t\":" + time + ",\"k\":\"" + key + "\"}";
    }

    private String read(String name) throws Exception {
        return Files.readString(directory.resolve(name));
    }

    @Test
    void everyMessageEndsInAResultOrIsAccountedForWithItsPlace() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "garbage", json(1000, "a"), null, "{\"k\":\"a\"}", json(25_000, "a"));
        broker.send(
                topic, 1, "{\n \"t\": 2000,\n \"k\": \"b\"\n}", json(12_000, "b"), json(3000, "b"));
        String job =
                "window "
                        + address(topic)
                        + " --until-end --time t --key k --tumble 10s --out-of-order 0";

        assertThat(Run.of(directory, job).err())
                .contains("topic " + topic + ", partition 0, offset 0: ", "--rejects FILE");
        Run run = Run.of(directory, job + " --rejects @r --late @l --late-places --parallelism 2");

        assertThat(run.rows()).containsExactly("0,10,a,1", "0,10,b,1", "10,20,b,1", "20,30,a,1");
        assertThat(run.err())
                .contains(
                        "7 records read, 4 results, 1 late, 2 rejected", "Tombstones, skipped: 1");
        assertThat(read("r"))
                .startsWith("topic,partition,offset,column,value,cause,record\n" + topic + ",0,0,")
                .contains(topic + ",0,3,t,");
        assertThat(read("l")).startsWith("topic,partition,offset,record\n" + topic + ",1,2,");
    }

    @Test
    void aProfileReadsEachPartitionOnceToItsEnd() throws Exception {
        String topic = broker.newTopic(3);
        broker.send(topic, 0, json(1000, "a"), json(25_000, "a"), json(26_000, "a"));
        broker.send(topic, 1, json(2000, "b"), json(12_000, "b"), json(3000, "b"));

        Profiled profile = Profiled.of(directory, address(topic) + " --time t --tumble 10s");

        assertThat(profile.number("/records")).isEqualTo(6);
        assertThat(profile.number("/out_of_order")).isEqualTo(1);
        assertThat(profile.json().at("/stragglers/0/source").asText()).endsWith("partition 1");
        assertThat(profile.number("/stragglers/0/offset")).isEqualTo(2);
        assertThat(profile.number("/trade/0/dropped")).isEqualTo(1);
        assertThat(Profiled.of(directory, address(topic)).number("/records")).isEqualTo(6);
    }

    @Test
    void csvValuesMixWithAFileAndSeveralBrokersMayBeNamed() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "t,k", "1000,a");
        broker.send(topic, 1, "2000,a\n12000,a\n");
        append(directory.resolve("in.csv"), "3000,a\n");
        String brokers = Broker.unusedAddress() + "," + broker.bootstrapServers();
        String job =
                "window kafka://" + brokers + "/" + topic + " --until-end --time t --tumble 10s";

        assertThat(Run.of(directory, job + " @in.csv --columns t,k").rows())
                .containsExactly("0,10,3", "10,20,1");
        assertThat(Run.of(directory, job).err()).contains("partition 1, offset 0", "--columns");
    }

    @Test
    void aFinishedJobRunAgainGivesTheSameSummary() {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, json(1000, "a"));
        broker.send(topic, 1, json(2000, "a"));
        String job =
                "window "
                        + address(topic)
                        + " --until-end --time t --tumble 10s --checkpoint @state";

        String summary = Run.of(directory, job).err();

        assertThat(Run.of(directory, job).err())
                .contains("1 more partition")
                .endsWith(summary.substring(summary.lastIndexOf("topic " + topic)));
    }

    @Test
    void withoutATimeColumnKafkasTimestampsCount() {
        String topic = "stamped";
        broker.createTopic(topic, 1, Map.of("retention.ms", "-1"));
        byte[] value = json(0, "a").getBytes(UTF_8);
        broker.send(
                List.of(
                        new ProducerRecord<>(topic, 0, NOON, null, value),
                        new ProducerRecord<>(topic, 0, NOON + 1, null, value)));
        String job = "window " + address(topic) + " --until-end --tumble 1d";

        assertThat(Run.of(directory, job).rows())
                .containsExactly("2024-05-14T00:00:00Z,2024-05-15T00:00:00Z,2");
        assertThat(Run.of(directory, job + " --key kk").err()).contains("a field 'kk'");
    }

    @Test
    void fromTopicToTopicEachResultIsPublishedOnceAcrossAStop() throws Exception {
        String in = broker.newTopic(2);
        String out = broker.newTopic(1);
        String job =
                "window %s --time t --key k --tumble 10s --out-of-order 0 --output %s --checkpoint @state --checkpoint-every 100ms"
                        .formatted(address(in), address(out));
        broker.send(in, 0, json(1000, "a"), null, json(12_000, "a"));
        broker.send(in, 1, json(13_000, "a"));
        try (Background command = new Background(directory, job)) {
            command.await(() -> broker.values(out).size() == 1);
            assertThat(command.stop().status()).isZero();
        }
        broker.send(in, 0, json(2000, "a"), json(20_000, "a"));
        broker.send(in, 1, json(20_000, "b"));

        try (Background command = new Background(directory, job + " --parallelism 2")) {
            command.await(() -> broker.values(out).size() >= 2);

            assertThat(command.stop().err())
                    .contains("6 records read, 2 results, 1 late", "Tombstones, skipped: 1");
        }
        assertThat(broker.values(out))
                .map(Background::brief)
                .containsExactly(
                        "{\"window_start\":\"0\",\"window_end\":\"10\",\"k\":\"a\",\"count\":1}",
                        "{\"window_start\":\"10\",\"window_end\":\"20\",\"k\":\"a\",\"count\":2}");
    }

    @Test
    void theConfigFileLogsInAndItsSecretsAreNeverShown() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, json(1000, "a"));
        String job =
                "window kafka://%s/%s --until-end --time t --tumble 10s --kafka-config @client"
                        .formatted(broker.saslBootstrapServers(), topic);
        try (Writer file = Files.newBufferedWriter(directory.resolve("client"))) {
            broker.saslProperties(Broker.SASL_PASSWORD).store(file, null);
        }
        assertThat(Run.of(directory, job).rows()).containsExactly("0,10,1");

        String right = read("client");
        for (String wrong : List.of("opensesame", "x\" opensesame \"y")) {
            Files.writeString(
                    directory.resolve("client"), right.replace(Broker.SASL_PASSWORD, wrong));
            Run run = Run.of(directory, job + " --verbose");

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).doesNotContain("opensesame");
        }
        assertThat(
                        Run.of(
                                        directory.resolve("x"),
                                        "window --tumble 1s kafka://me:opensesame~127.0.0.1/t?a=b")
                                .err())
                .contains("--kafka-config")
                .doesNotContain("opensesame");
    }

    @Test
    void aMissingTopicIsSaidInAFewLines() {
        Run run = Run.of(directory, "window " + address("none") + " --until-end --tumble 1s");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("none").doesNotContain("Exception").hasLineCount(1);
    }

    @Test
    void aFlinkJobThatReadsKafkaRunsAndMigrates() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, json(1000, "a"));
        Launcher launcher = new Launcher(directory);
        launcher.write(
                "Job.java",
                """
                import org.apache.flink.api.common.eventtime.WatermarkStrategy;
                import org.apache.flink.connector.kafka.source.KafkaSource;
                import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
                import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
                import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.node.ObjectNode;
                import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
                import org.apache.flink.streaming.util.serialization.JSONKeyValueDeserializationSchema;
                import org.apache.kafka.common.TopicPartition;

                public class Job {
                    public static void main(String[] args) throws Exception {
                        var env = StreamExecutionEnvironment.getExecutionEnvironment();
                        var source = KafkaSource.<ObjectNode>builder()
                                .setBootstrapServers(args[0])
                                .setPartitions(java.util.Set.of(new TopicPartition(args[1], 0)))
                                .setBounded(OffsetsInitializer.latest())
                                .setDeserializer(KafkaRecordDeserializationSchema.of(
                                        new JSONKeyValueDeserializationSchema(false)))
                                .build();
                        env.fromSource(source, WatermarkStrategy.noWatermarks(), "in")
                                .map(node -> node.get("value").get("k").asText())
                                .print();
                        env.execute();
                    }
                }
                """);

        assertThat(
                        launcher.run(
                                "run Job.java --parallelism 1 -- "
                                        + broker.bootstrapServers()
                                        + " "
                                        + topic))
                .isEqualTo(new Run(0, "a\n", ""));
        assertThat(Run.of(directory, "migrate @Job.java").out()).contains("tidemark-kafka:");
    }
}
