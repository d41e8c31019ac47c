package dev.tidemark.flink.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.function.Collector;
import dev.tidemark.function.OutputTag;
import dev.tidemark.function.ProcessFunction;
import dev.tidemark.internal.flink.LocalCluster;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.kafka.BadKafkaRecord;
import dev.tidemark.kafka.FlinkKafkaConsumer;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.kafka.KafkaSourceBuilder;
import dev.tidemark.kafka.KafkaTopicPartition;
import dev.tidemark.kafka.OffsetsInitializer;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.FlinkKafkaProducer;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema;
import dev.tidemark.kafka.sink.KafkaSink;
import dev.tidemark.kafka.sink.KafkaSinkBuilder;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.stream.TimeCharacteristic;
import dev.tidemark.time.WatermarkStrategy;
import dev.tidemark.time.legacy.AscendingTimestampExtractor;
import dev.tidemark.window.TumblingEventTimeWindows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Our Kafka sources and sinks as Flink's connector, against a real broker. */
class KafkaOnFlinkTest {
    private static LocalCluster flink;

    private final Broker broker = Broker.shared();
    private final StreamExecutionEnvironment env =
            StreamExecutionEnvironment.getExecutionEnvironment()
                    .setRunner("flink")
                    .setParallelism(1);

    @BeforeAll
    static void startFlink() throws Exception {
        flink = LocalCluster.share(8);
    }

    @AfterAll
    static void stopFlink() throws Exception {
        flink.close();
    }

    @Test
    void legacyAssignerRunsPerPartitionAndAReaderWithNoneHoldsNoTime() throws Exception {
        String topic = broker.newTopic(4);
        broker.send(topic, 0, numbers(0, 1_000, 1));
        broker.send(topic, 1, numbers(500, 2_000, 1));
        broker.send(topic, 2, numbers(0, 5_000, 100));
        broker.send(topic, 3, numbers(990, 9_000, 10));
        FlinkKafkaConsumer<String> consumer =
                new FlinkKafkaConsumer<>(topic, new SimpleStringSchema(), broker.properties());
        consumer.setStartFromEarliest()
                .assignTimestampsAndWatermarks(
                        new Ascending()
                                .withViolationHandler(
                                        new AscendingTimestampExtractor.FailingHandler()));

        for (int readers : new int[] {1, 6}) {
            // The slowest partition stands at 999, which closes the windows up to 900.
            assertThat(
                            countsPer300(env.addSource(consumer).setParallelism(readers))
                                    .executeAndCollect(3))
                    .containsExactly(303L, 403L, 603L);
        }
    }

    @Test
    void idlenessPassesAnEmptyPartitionAndQuietAdvanceClosesTheLastWindow() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, numbers(0, 400, 1));

        DataStream<String> idling =
                env.fromSource(
                        source(topic).build(),
                        ascending().withIdleness(Duration.ofMillis(500)),
                        "numbers");
        assertThat(countsPer300(idling).executeAndCollect(1)).containsExactly(300L);

        DataStream<String> advancing =
                env.fromSource(
                        source(topic).build(),
                        ascending().withQuietAdvance(Duration.ofMillis(500)),
                        "numbers");
        assertThat(countsPer300(advancing).executeAndCollect(2)).containsExactly(300L, 100L);
    }

    @Test
    void alignedPartitionsAreAllReadAndAWrongTimestampIsCounted() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "0", "1", "99000000", "2", "3");
        broker.send(topic, 1, numbers(5_000, 6_000, 1));
        WatermarkStrategy<String> strategy =
                ascending()
                        .withMaxJump(Duration.ofMinutes(1))
                        .withWatermarkAlignment(
                                "all", Duration.ofMillis(100), Duration.ofMillis(50));
        String counts = broker.newTopic(1);
        countsPer300(env.fromSource(bounded(topic).build(), strategy, "numbers"))
                .map(String::valueOf)
                .sinkTo(sink(counts).build());

        JobExecutionResult result = env.execute();

        assertThat(broker.values(counts)).containsExactly("4", "100", "300", "300", "300", "1");
        assertThat(result.getRecordsTooFarAhead()).isEqualTo(1);
    }

    @Test
    void legacyConsumerStartsAtGivenThenCommittedOffsetsAndEndsAtItsMark() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "a0", "a1", "a2", "end", "a4");
        broker.send(topic, 1, "b0", "b1", "b2", "end");
        broker.admin()
                .alterConsumerGroupOffsets(
                        topic, Map.of(new TopicPartition(topic, 1), new OffsetAndMetadata(2)))
                .all()
                .get();
        Properties properties = broker.properties();
        properties.setProperty("group.id", topic);
        FlinkKafkaConsumer<String> consumer =
                new FlinkKafkaConsumer<>(topic, new UntilEnd(), properties);
        consumer.setStartFromSpecificOffsets(Map.of(new KafkaTopicPartition(topic, 0), 1L));

        assertThat(env.addSource(consumer).setParallelism(2).executeAndCollect(10))
                .containsExactlyInAnyOrder("a1", "a2", "b2");
    }

    @Test
    void legacyConsumerObeysTheTimeCharacteristic() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(List.of(new ProducerRecord<>(topic, 0, 7L, null, "a".getBytes(UTF_8))));
        long before = System.currentTimeMillis();

        assertThat(timestampUnder(TimeCharacteristic.EventTime, topic)).isEqualTo("7");
        assertThat(timestampUnder(TimeCharacteristic.ProcessingTime, topic)).isEqualTo("null");
        assertThat(Long.parseLong(timestampUnder(TimeCharacteristic.IngestionTime, topic)))
                .isGreaterThanOrEqualTo(before);
    }

    @Test
    void tombstoneIsSkippedAndABadRecordStopsTheJobOrGoesAside() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, "1", null, "soon", "4");

        assertThatThrownBy(
                        () ->
                                env.fromSource(bounded(topic).build(), ascending(), "numbers")
                                        .executeAndCollect(10))
                .hasStackTraceContaining("topic '" + topic + "', partition 0, at offset 2");

        OutputTag<BadKafkaRecord> bad = new OutputTag<>("bad") {};
        var numbers =
                env.fromSource(
                        bounded(topic).sideOutputBadRecords(bad).build(), ascending(), "numbers");
        DataStream<String> aside =
                numbers.getSideOutput(bad)
                        .map(
                                record ->
                                        new String(record.value(), UTF_8)
                                                + " at "
                                                + record.offset());
        assertThat(numbers.union(aside).executeAndCollect(10))
                .containsExactlyInAnyOrder("1", "soon at 2", "4");
    }

    @Test
    void brokerGivenAsTheClusterIsNamed() {
        env.setCluster(broker.bootstrapServers()).fromData("a").print();

        assertThatThrownBy(env::execute)
                .hasMessageContaining("No Flink cluster answers at " + broker.bootstrapServers());
    }

    @Test
    void missingTopicIsNamed() {
        assertThatThrownBy(
                        () ->
                                env.fromSource(source("nowhere").build(), ascending(), "numbers")
                                        .executeAndCollect(1))
                .hasMessageContaining("Topic 'nowhere' does not exist");
    }

    @Test
    void legacyProducerWritesUnderEachGuaranteeAndMayDropFailures() throws Exception {
        env.enableCheckpointing(100);
        env.setRestartStrategy(RestartStrategies.noRestart());
        DataStream<String> words = env.fromData("a", "b");
        List<String> topics = new ArrayList<>();
        for (FlinkKafkaProducer.Semantic semantic : FlinkKafkaProducer.Semantic.values()) {
            String topic = broker.newTopic(1);
            topics.add(topic);
            words.addSink(
                    new FlinkKafkaProducer<String>(
                            topic,
                            (word, time) -> new ProducerRecord<>(topic, word.getBytes(UTF_8)),
                            broker.properties(),
                            semantic));
        }
        topics.add(broker.newTopic(1));
        FlinkKafkaProducer<String> lenient =
                new FlinkKafkaProducer<>(
                        topics.get(3), new SimpleStringSchema(), broker.properties());
        lenient.setLogFailuresOnly(true);
        env.fromData("a", "x".repeat(2 << 20), "b").addSink(lenient);

        env.execute();

        assertThat(topics)
                .allSatisfy(topic -> assertThat(Committed.values(topic)).containsExactly("a", "b"));
    }

    @Test
    void transactionsThatKafkaWouldAbortAreRefusedByName() {
        env.enableCheckpointing(60_000);
        env.fromData("a")
                .sinkTo(
                        sink("t")
                                .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                                .setProperty("transaction.timeout.ms", "60000")
                                .build())
                .name("brief");
        assertThatThrownBy(env::execute)
                .hasMessageContainingAll("'brief'", "transaction.timeout.ms");

        for (String name : List.of("one", "other")) {
            env.fromData("a")
                    .sinkTo(
                            sink(name)
                                    .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                                    .setTransactionalIdPrefix("same")
                                    .build())
                    .name(name);
        }
        assertThatThrownBy(env::execute).hasMessageContainingAll("'one'", "'other'", "'same'");
    }

    private String timestampUnder(TimeCharacteristic characteristic, String topic)
            throws Exception {
        env.setStreamTimeCharacteristic(characteristic);
        return env.addSource(
                        new FlinkKafkaConsumer<>(
                                        topic, new SimpleStringSchema(), broker.properties())
                                .setStartFromEarliest())
                .process(new Timestamps())
                .executeAndCollect(1)
                .get(0);
    }

    private KafkaSourceBuilder<String> source(String topic) {
        return KafkaSource.<String>builder()
                .setBootstrapServers(broker.bootstrapServers())
                .setTopics(topic)
                .setValueOnlyDeserializer(new SimpleStringSchema());
    }

    private KafkaSourceBuilder<String> bounded(String topic) {
        return source(topic).setBounded(OffsetsInitializer.latest());
    }

    private KafkaSinkBuilder<String> sink(String topic) {
        return KafkaSink.<String>builder()
                .setBootstrapServers(broker.bootstrapServers())
                .setRecordSerializer(
                        KafkaRecordSerializationSchema.builder()
                                .setTopic(topic)
                                .setValueSerializationSchema(new SimpleStringSchema())
                                .build());
    }

    private static WatermarkStrategy<String> ascending() {
        return WatermarkStrategy.<String>forMonotonousTimestamps()
                .withTimestampAssigner((number, previous) -> Long.parseLong(number));
    }

    private static DataStream<Long> countsPer300(DataStream<String> numbers) {
        return numbers.map(number -> 1L)
                .windowAll(TumblingEventTimeWindows.of(Duration.ofMillis(300)))
                .reduce(Long::sum);
    }

    private static String[] numbers(long from, long until, long step) {
        return LongStream.iterate(from, n -> n < until, n -> n + step)
                .mapToObj(Long::toString)
                .toArray(String[]::new);
    }

    private static final class Ascending extends AscendingTimestampExtractor<String> {
        @Override
        public long extractAscendingTimestamp(String number) {
            return Long.parseLong(number);
        }
    }

    private static final class UntilEnd extends SimpleStringSchema {
        @Override
        public boolean isEndOfStream(String word) {
            return word.equals("end");
        }
    }

    private static final class Timestamps extends ProcessFunction<String, String> {
        @Override
        public void processElement(String word, Context context, Collector<String> out) {
            out.collect(String.valueOf(context.timestamp()));
        }
    }
}
