package dev.tidemark.kafka.sink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.tidemark.kafka.Logs;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.source.SourceFunction;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.WatermarkStrategy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

class KafkaSinkTest {
    private final Broker broker = Broker.shared();
    private final StreamExecutionEnvironment env =
            StreamExecutionEnvironment.createLocalEnvironment(1);

    static KafkaSinkBuilder<String> sinkTo(String topic) {
        return KafkaSink.<String>builder()
                .setBootstrapServers(Broker.shared().bootstrapServers())
                .setRecordSerializer(
                        KafkaRecordSerializationSchema.builder()
                                .setTopic(topic)
                                .setValueSerializationSchema(new SimpleStringSchema())
                                .build());
    }

    static List<String> numbers(long count) {
        return LongStream.range(0, count).mapToObj(String::valueOf).toList();
    }

    @Test
    void everyRecordIsInKafkaWhenTheJobEnds() throws Exception {
        String topic = broker.newTopic(4);
        env.setParallelism(3);
        env.fromSequence(0, 19_999).map(String::valueOf).sinkTo(sinkTo(topic).build());

        env.execute();

        assertThat(broker.values(topic)).hasSize(20_000);
        assertThat(broker.values(topic).stream().map(Long::valueOf).sorted().map(String::valueOf))
                .isEqualTo(numbers(20_000));
    }

    @Test
    void builtSchemaFillsEveryFieldOfTheRecord() throws Exception {
        String early = broker.newTopic(2);
        String late = broker.newTopic(3);
        KafkaPartitioner<String> last = (row, key, value, topic, all) -> all[all.length - 1];
        KafkaRecordSerializationSchema<String> schema =
                KafkaRecordSerializationSchema.<String>builder()
                        .setTopicSelector((String row) -> row.startsWith("-") ? early : late)
                        .setKafkaKeySerializer(
                                StringSerializer.class,
                                Map.of("key.serializer.encoding", "UTF-16BE"))
                        .setKafkaValueSerializer(StringSerializer.class)
                        .setHeaderProvider(row -> new RecordHeaders().add("h", row.getBytes(UTF_8)))
                        .setPartitioner(last)
                        .build();
        env.fromData("-5", "7")
                .assignTimestampsAndWatermarks(
                        WatermarkStrategy.<String>noWatermarks()
                                .withTimestampAssigner((row, old) -> Long.parseLong(row)))
                .sinkTo(sinkTo("unused").setRecordSerializer(schema).build());

        env.execute();

        assertThat(broker.read(late, IsolationLevel.READ_COMMITTED))
                .extracting(
                        ConsumerRecord::partition,
                        ConsumerRecord::timestamp,
                        ConsumerRecord::key,
                        ConsumerRecord::value,
                        record -> record.headers().lastHeader("h").value())
                .containsExactly(
                        tuple(2, 7L, new byte[] {0, '7'}, new byte[] {'7'}, new byte[] {'7'}));
        assertThat(broker.read(early, IsolationLevel.READ_COMMITTED))
                .singleElement()
                .satisfies(record -> assertThat(record.timestamp()).isPositive());
    }

    @Test
    void schemaSkipsARecordByReturningNull() throws Exception {
        String topic = broker.newTopic(1);
        KafkaRecordSerializationSchema<String> schema =
                (row, sink, time) ->
                        row.isEmpty() ? null : new ProducerRecord<>(topic, row.getBytes(UTF_8));
        env.fromData("a", "", "b").sinkTo(sinkTo("unused").setRecordSerializer(schema).build());

        env.execute();

        assertThat(broker.values(topic)).containsExactly("a", "b");
    }

    @Test
    void refusedRecordFailsTheJobEvenIfNothingFollowsIt() {
        String topic = "small-" + broker.newTopic(1);
        broker.createTopic(topic, 1, Map.of("max.message.bytes", "20000"));
        env.addSource(new OneThenQuiet("x".repeat(30_000))).sinkTo(sinkTo(topic).build());

        assertThatThrownBy(env::execute)
                .hasMessageContaining("Cannot write to topic '" + topic + "'")
                .hasMessageContaining("max.message.bytes");
    }

    @Test
    void partitionThatDoesNotExistIsNamed() {
        String topic = broker.newTopic(2);
        KafkaRecordSerializationSchema<String> schema =
                (row, sink, time) -> new ProducerRecord<>(topic, 2, null, row.getBytes(UTF_8));
        env.fromData("a").sinkTo(sinkTo("unused").setRecordSerializer(schema).build());

        assertThatThrownBy(env::execute)
                .hasMessageContaining("partition 2 of topic '" + topic + "'")
                .hasMessageContaining("0 to 1");
    }

    @Test
    void missingTopicFailsTheJobBeforeAnyRecord() {
        env.addSource(new OneThenQuiet("a")).filter(row -> false).sinkTo(sinkTo("rezults").build());

        assertThatThrownBy(env::execute).hasMessageContaining("Topic 'rezults' does not exist");
    }

    @Test
    void unreachableBrokerFailsTheJob() {
        String address = Broker.unusedAddress();
        env.fromData("a").sinkTo(sinkTo("results").setBootstrapServers(address).build());

        assertThatThrownBy(env::execute)
                .hasMessageContaining("no Kafka broker can be reached (" + address);
    }

    @Test
    void passwordReachesNoMessage() {
        KafkaSink<String> sink =
                sinkTo("results")
                        .setKafkaProducerConfig(broker.saslProperties("bad-guess"))
                        .build();
        env.fromData("a").sinkTo(sink);

        try (Logs logs = Logs.capture(Level.INFO)) {
            Throwable failure = catchThrowable(env::execute);

            assertThat(failure).hasMessageContaining("authentication failed");
            assertThat(Logs.trace(failure) + logs.text() + sink.settings())
                    .doesNotContain("bad-guess");
        }
    }

    @Test
    void exactlyOnceWithoutCheckpointsWritesAtOnceAndSaysSo() throws Exception {
        String topic = broker.newTopic(1);
        env.fromData("a")
                .sinkTo(sinkTo(topic).setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE).build());

        try (Logs logs = Logs.capture(Level.WARN)) {
            env.execute();

            assertThat(logs.text())
                    .contains("asks for EXACTLY_ONCE, but the job takes no checkpoints");
        }
        assertThat(broker.values(topic)).containsExactly("a");
    }

    @Test
    void incompleteOrContradictorySettingsAreRefusedByName() {
        assertThatThrownBy(() -> KafkaSink.builder().build())
                .hasMessageContaining("setRecordSerializer");
        assertThatThrownBy(() -> sinkTo("t").setBootstrapServers(" ").build())
                .hasMessageContaining("setBootstrapServers");
        assertThatThrownBy(() -> sinkTo("t").setTransactionalIdPrefix("").build())
                .hasMessageContaining("transactional id prefix");
        assertThatThrownBy(() -> sinkTo("t").setProperty("value.serializer", "my.Own").build())
                .hasMessageContaining("value.serializer=my.Own is not supported");
        assertThatThrownBy(() -> KafkaRecordSerializationSchema.builder().build())
                .hasMessageContaining("setTopic");
        assertThatThrownBy(() -> KafkaRecordSerializationSchema.builder().setTopic("t").build())
                .hasMessageContaining("setValueSerializationSchema");
        assertThatThrownBy(
                        () -> KafkaRecordSerializationSchema.builder().setTopic("t").setTopic("u"))
                .hasMessageContaining("topic of the Kafka records is set twice");
    }

    @Test
    void builtSinkIsNotChangedByItsBuilder() {
        KafkaSinkBuilder<String> builder = sinkTo("t").setProperty("linger.ms", "1");
        KafkaSink<String> sink = builder.build();

        builder.setProperty("linger.ms", "2");

        assertThat(sink.settings().properties().get("linger.ms")).isEqualTo("1");
    }

    record OneThenQuiet(String row) implements SourceFunction<String> {
        @Override
        public void run(SourceContext<String> out) throws InterruptedException {
            out.collect(row);
            new CountDownLatch(1).await();
        }

        @Override
        public void cancel() {}
    }
}
