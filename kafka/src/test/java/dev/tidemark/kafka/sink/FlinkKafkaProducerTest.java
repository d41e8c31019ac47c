package dev.tidemark.kafka.sink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.tidemark.kafka.Logs;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.kafka.sink.FlinkKafkaProducer.Semantic;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

class FlinkKafkaProducerTest {
    private static final String TOO_LARGE = "x".repeat(2 << 20);

    private final Broker broker = Broker.shared();
    private final String topic = broker.newTopic(3);
    private final StreamExecutionEnvironment env =
            StreamExecutionEnvironment.createLocalEnvironment(1);

    @Test
    void eachSubtaskWritesOnePartitionByDefault() throws Exception {
        env.setParallelism(2);
        env.fromSequence(0, 3)
                .map(String::valueOf)
                .addSink(
                        new FlinkKafkaProducer09<>(
                                broker.bootstrapServers(), topic, new SimpleStringSchema()));

        env.execute();

        assertThat(records()).extracting(ConsumerRecord::partition).containsExactly(0, 0, 1, 1);
        assertThat(broker.values(topic)).containsExactly("0", "1", "2", "3");
    }

    @Test
    void keyedSchemaChoosesKeyAndTopicAndKafkaThePartition() throws Exception {
        String other = broker.newTopic(1);
        env.fromData("a", "b", "c", "d", "elsewhere", "a")
                .addSink(
                        new FlinkKafkaProducer011<>(
                                topic, new ByItself(other), broker.properties(), Optional.empty()));

        env.execute();

        assertThat(broker.values(other)).containsExactly("elsewhere");
        assertThat(records()).hasSize(5).allMatch(record -> record.key()[0] == record.value()[0]);
        assertThat(records().stream().map(ConsumerRecord::partition).distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void timestampsAreWrittenOnlyOnRequest() throws Exception {
        String stamped = broker.newTopic(1);
        FlinkKafkaProducer010<String> asked =
                new FlinkKafkaProducer010<>(stamped, new SimpleStringSchema(), broker.properties());
        asked.setWriteTimestampToKafka(true);
        DataStream<String> rows = atTime(42);
        rows.addSink(asked);
        rows.addSink(plain());

        env.execute();

        assertThat(broker.read(stamped, IsolationLevel.READ_COMMITTED))
                .extracting(ConsumerRecord::timestamp)
                .containsExactly(42L);
        assertThat(records()).singleElement().matches(record -> record.timestamp() > 42);
    }

    @Test
    void wholeSchemaIsToldTheTimestampAndThePartitions() throws Exception {
        atTime(42)
                .addSink(
                        new FlinkKafkaProducer<>(
                                "no-such-topic",
                                new ToLastPartition(topic),
                                broker.properties(),
                                Semantic.AT_LEAST_ONCE));

        env.execute();

        assertThat(records())
                .extracting(ConsumerRecord::partition, ConsumerRecord::timestamp)
                .containsExactly(tuple(2, 42L));
    }

    @Test
    void refusedRecordFailsTheJob() {
        env.fromData("a", TOO_LARGE).addSink(plain());

        assertThatThrownBy(env::execute).hasMessageContaining("max.request.size");
    }

    @Test
    void refusedRecordsAreCountedInAWarningIfTheJobAsksForThat() throws Exception {
        FlinkKafkaProducer<String> lenient = plain();
        lenient.setLogFailuresOnly(true);
        env.fromData("a", TOO_LARGE, TOO_LARGE, "b").addSink(lenient);

        try (Logs logs = Logs.capture(Level.WARN)) {
            env.execute();

            assertThat(logs.text()).contains("Records that did not reach Kafka: 2.");
        }
        assertThat(broker.values(topic)).containsExactly("a", "b");
    }

    private FlinkKafkaProducer<String> plain() {
        return new FlinkKafkaProducer<>(topic, new SimpleStringSchema(), broker.properties());
    }

    private DataStream<String> atTime(long time) {
        return env.fromData("a")
                .assignTimestampsAndWatermarks(
                        WatermarkStrategy.<String>noWatermarks()
                                .withTimestampAssigner((row, old) -> time));
    }

    private List<ConsumerRecord<byte[], byte[]>> records() {
        return broker.read(topic, IsolationLevel.READ_COMMITTED);
    }

    private record ByItself(String forLongRows) implements KeyedSerializationSchema<String> {
        @Override
        public byte[] serializeKey(String row) {
            return row.getBytes(UTF_8);
        }

        @Override
        public byte[] serializeValue(String row) {
            return row.getBytes(UTF_8);
        }

        @Override
        public String getTargetTopic(String row) {
            return row.length() > 1 ? forLongRows : null;
        }
    }

    private static final class ToLastPartition
            implements KafkaSerializationSchema<String>, KafkaContextAware<String> {
        private final String topic;
        private int last;

        ToLastPartition(String topic) {
            this.topic = topic;
        }

        @Override
        public void setPartitions(int[] partitions) {
            last = partitions[partitions.length - 1];
        }

        @Override
        public String getTargetTopic(String row) {
            return topic;
        }

        @Override
        public ProducerRecord<byte[], byte[]> serialize(String row, Long timestamp) {
            return new ProducerRecord<>(topic, last, timestamp, null, row.getBytes(UTF_8));
        }
    }
}
