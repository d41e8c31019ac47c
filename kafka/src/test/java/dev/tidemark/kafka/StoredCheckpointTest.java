package dev.tidemark.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.config.Configuration;
import dev.tidemark.config.StateRecoveryOptions;
import dev.tidemark.job.JobClient;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.kafka.sink.KafkaSink;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * A savepoint of an earlier version, taken after the first three numbers of each partition. The
 * sink had yet to publish their sums, and its markers were on a broker that is gone.
 */
class StoredCheckpointTest {
    private static final Path STORED =
            Path.of(System.getProperty("tidemark.root", ".."), "engine/src/test/checkpoints/kafka");
    private static final String IN = "stored-numbers";
    private static final String OUT = "stored-sums";
    private static final Broker BROKER = Broker.shared();

    @BeforeAll
    static void fillTopic() {
        BROKER.createTopic(IN, 2);
        BROKER.createTopic(OUT, 1);
        BROKER.send(IN, 0, "2", "4", "6");
        BROKER.send(IN, 1, "1", "3", "5");
        BROKER.send(IN, 0, "8", "10");
        BROKER.send(IN, 1, "7");
    }

    private static JobClient resume(int parallelism, DeliveryGuarantee guarantee) throws Exception {
        Configuration settings = new Configuration();
        settings.set(StateRecoveryOptions.SAVEPOINT_PATH, STORED.toString());
        return start(
                StreamExecutionEnvironment.getExecutionEnvironment(settings),
                parallelism,
                guarantee);
    }

    private static JobClient start(
            StreamExecutionEnvironment env, int parallelism, DeliveryGuarantee guarantee)
            throws Exception {
        env.setParallelism(parallelism).enableCheckpointing(3_600_000);
        KafkaSource<String> numbers =
                KafkaSource.<String>builder()
                        .setBootstrapServers(BROKER.bootstrapServers())
                        .setTopics(IN)
                        .setValueOnlyDeserializer(new SimpleStringSchema())
                        .build();
        env.fromSource(numbers, WatermarkStrategy.noWatermarks(), "numbers")
                .map(Long::parseLong)
                .keyBy(number -> number % 2)
                .reduce((sum, number) -> sum + 2 * number)
                .map(String::valueOf)
                .sinkTo(
                        KafkaSink.<String>builder()
                                .setBootstrapServers(BROKER.bootstrapServers())
                                .setDeliveryGuarantee(guarantee)
                                .setTransactionalIdPrefix("stored")
                                .setRecordSerializer(
                                        KafkaRecordSerializationSchema.<String>builder()
                                                .setTopic(OUT)
                                                .setValueSerializationSchema(
                                                        new SimpleStringSchema())
                                                .build())
                                .build());
        return env.executeAsync("sums");
    }

    @Test
    void readingGoesOnAtItsOffsetsAndTheHeldOutputIsSent() throws Exception {
        JobClient job = resume(3, DeliveryGuarantee.AT_LEAST_ONCE);
        while (BROKER.values(OUT).size() < 9 && !job.getJobExecutionResult().isDone()) {
            Thread.sleep(20);
        }
        job.stop().get();

        assertThat(BROKER.values(OUT))
                .containsExactlyInAnyOrder("2", "10", "22", "38", "58", "1", "7", "17", "31");
    }

    @Test
    void exactlyOnceSinkSeesThatTheseAreNotItsMarkers() {
        assertThatThrownBy(
                        () ->
                                resume(2, DeliveryGuarantee.EXACTLY_ONCE)
                                        .getJobExecutionResult()
                                        .get())
                .hasMessageContaining("has lost its markers");
    }
}
