package dev.tidemark.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.config.Configuration;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.TimeCharacteristic;
import dev.tidemark.time.legacy.AscendingTimestampExtractor;
import dev.tidemark.time.legacy.AssignerWithPunctuatedWatermarks;
import dev.tidemark.time.legacy.Watermark;
import dev.tidemark.type.TypeInformation;
import dev.tidemark.window.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlinkKafkaConsumerTest {
    private static final Broker BROKER = Broker.shared();
    private static final long END = 1_000_000;

    /** Eight partitions ascend to one end, and the densest has 128 times the sparsest's records. */
    private static String skewed;

    private static int skewedRecords;

    @BeforeAll
    static void fillSkewedTopic() {
        skewed = BROKER.newTopic(8);
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (int partition = 0; partition < 8; partition++) {
            for (long time = 0; time < END; time += 100L << partition) {
                records.add(Sources.stamped(skewed, partition, "k" + partition % 3 + "@" + time));
                skewedRecords++;
            }
            records.add(Sources.stamped(skewed, partition, "last@" + END));
        }
        BROKER.send(records);
    }

    private static FlinkKafkaConsumerBase<Event> consumerOf(String topic) {
        return new FlinkKafkaConsumer09<>(topic, new Event.Schema(), Sources.properties())
                .setStartFromEarliest();
    }

    private static long counted(LiveJob job) {
        return job.results.stream().mapToLong(row -> Long.parseLong(row.split(" = ")[1])).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12})
    void ascendingPartitionsGiveNoLateRecordHoweverSkewed(int parallelism) throws Exception {
        try (LiveJob job = new LiveJob(parallelism)) {
            FlinkKafkaConsumerBase<Event> consumer =
                    consumerOf(skewed).assignTimestampsAndWatermarks(new Ascending());
            job.count(job.env.addSource(consumer).map(job.ticking())).awaitWatermark(END - 1);

            assertThat(job.late).isEmpty();
            assertThat(counted(job)).isEqualTo(skewedRecords);
        }
    }

    @Test
    void sameAssignerAfterTheSourceLosesRecords() throws Exception {
        try (LiveJob job = new LiveJob(1)) {
            Ascending assigner = new Ascending();
            assigner.withViolationHandler(new AscendingTimestampExtractor.IgnoringHandler());
            DataStream<Event> mixed = job.env.addSource(consumerOf(skewed)).map(job.ticking());
            job.count(mixed.assignTimestampsAndWatermarks(assigner));
            job.await(() -> counted(job) + job.late.size() == skewedRecords);

            assertThat(job.late).isNotEmpty();
        }
    }

    @Test
    void eachPartitionHasItsOwnCopyOfAPunctuatedAssigner() throws Exception {
        String topic = BROKER.newTopic(2);
        BROKER.send(topic, 0, "a@1000", "a@31000", "a@32000");
        BROKER.send(topic, 1, "b@2000", "b@12000", "b@52000");
        try (LiveJob job = new LiveJob(1)) {
            job.count(
                    job.env.addSource(
                            consumerOf(topic).assignTimestampsAndWatermarks(new AtSecondRecord())));
            job.awaitWatermark(12_000);

            assertThat(job.status(topic, 0).watermark()).hasValue(31_000);
            assertThat(job.results).containsExactlyInAnyOrder("a [0,10000) = 1", "b [0,10000) = 1");
        }
    }

    @Test
    void timeWindowsUseTheRecordsTimesInEventTime() throws Exception {
        assertThat(timeWindowsUnder(TimeCharacteristic.EventTime))
                .containsExactly("a [100000000,100100000) = 1", "a [200000000,200100000) = 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IngestionTime", "ProcessingTime"})
    void timeWindowsUseTheClockOtherwise(TimeCharacteristic characteristic) throws Exception {
        assertThat(timeWindowsUnder(characteristic)).containsExactly("a [0,100000) = 3");
    }

    private static List<String> timeWindowsUnder(TimeCharacteristic characteristic)
            throws Exception {
        String topic = BROKER.newTopic(1);
        BROKER.send(topic, 0, "a@100000000", "a@200000000", "a@300000000");
        try (LiveJob job = new LiveJob(1)) {
            job.env.setStreamTimeCharacteristic(characteristic);
            DataStream<Event> events =
                    job.env.addSource(
                            consumerOf(topic).assignTimestampsAndWatermarks(new Ascending()));
            job.count(events.keyBy(Event::key).timeWindow(Time.seconds(100))).awaitReadUp(1);
            job.pass(110_000);
            job.awaitResults(1);
            return List.copyOf(job.results);
        }
    }

    @Test
    void endOfStreamIsWithheldAndEndsTheSubtask() throws Exception {
        String topic = BROKER.newTopic(2);
        BROKER.send(topic, 0, "a@1", "end@2", "a@3");

        assertThat(Sources.environment(1).addSource(consumerOf(topic)).executeAndCollect(10))
                .containsExactly(new Event("a", 1L));
    }

    @Test
    void everyStartPositionIsHonouredEvenIfSetAfterAddSource() throws Exception {
        String topic = BROKER.newTopic(1);
        BROKER.send(
                List.of("a@10", "a@20", "a@30", "a@40", "end@50").stream()
                        .map(event -> Sources.stamped(topic, 0, event))
                        .toList());
        BROKER.admin()
                .alterConsumerGroupOffsets(
                        topic, Map.of(new TopicPartition(topic, 0), new OffsetAndMetadata(3)))
                .all()
                .get();
        Map<KafkaTopicPartition, Long> second = Map.of(new KafkaTopicPartition(topic, 0), 1L);
        Map<String, String> group = Map.of("group.id", topic, "enable.auto.commit", "false");

        assertThat(times(topic, group, consumer -> {})).containsExactly(40L);
        assertThat(times(topic, group, c -> c.setStartFromEarliest())).hasSize(4);
        assertThat(times(topic, group, c -> c.setStartFromTimestamp(21))).containsExactly(30L, 40L);
        assertThat(times(topic, group, c -> c.setStartFromSpecificOffsets(second))).hasSize(3);
        assertThat(times(topic, group, c -> c.setStartFromSpecificOffsets(Map.of()))).hasSize(1);
        assertThat(times(topic, Map.of("auto.offset.reset", "earliest"), c -> {})).hasSize(4);
        assertThat(times(topic, Map.of("auto.offset.reset", "by_duration:P99999D"), c -> {}))
                .hasSize(4);
    }

    private static List<Long> times(
            String topic, Map<String, String> settings, Consumer<FlinkKafkaConsumer<Event>> start)
            throws Exception {
        Properties properties = Sources.properties();
        properties.putAll(settings);
        var consumer = new FlinkKafkaConsumer011<>(topic, new Event.Schema(), properties);
        DataStream<Long> times = Sources.environment(1).addSource(consumer).map(Event::time);
        start.accept(consumer);
        return times.executeAndCollect(10);
    }

    @Test
    void withoutCommittedOffsetsItStartsAtTheEnd() throws Exception {
        String topic = BROKER.newTopic(1);
        BROKER.send(topic, 0, "old@1");
        try (LiveJob job = new LiveJob(1)) {
            var consumer = new FlinkKafkaConsumer<>(topic, new Place(), Sources.properties());
            job.collect(job.env.addSource(consumer)).awaitReadUp(1);
            BROKER.send(topic, 0, "new@2");
            job.awaitResults(1);

            assertThat(job.results).containsExactly(topic + "/0/1");
        }
    }

    @Test
    void impossibleSettingsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> consumerOf("t").setStartFromTimestamp(Long.MAX_VALUE));
        assertThatIllegalStateException()
                .isThrownBy(
                        () ->
                                consumerOf("t")
                                        .assignTimestampsAndWatermarks(new Ascending())
                                        .assignTimestampsAndWatermarks(new AtSecondRecord()));
        Properties properties = Sources.properties();
        properties.setProperty("auto.offset.reset", "smallest");
        var consumer = new FlinkKafkaConsumer<>("t", new Place(), properties);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sources.environment(1).addSource(consumer).executeAndCollect(1))
                .withMessageContainingAll("auto.offset.reset", "smallest", "earliest");
    }

    @Test
    void subclassThatCountsOnBeingOpenedIsRefused() {
        assertThatThrownBy(
                        () -> Sources.environment(1).addSource(new Opened()).executeAndCollect(1))
                .hasMessageContaining("Opened overrides open");
    }

    private static final class Opened extends FlinkKafkaConsumer<Event> {
        private static final long serialVersionUID = 1L;

        Opened() {
            super("t", new Event.Schema(), Sources.properties());
        }

        @Override
        public void open(Configuration parameters) {}
    }

    private static final class Ascending extends AscendingTimestampExtractor<Event> {
        private static final long serialVersionUID = 1L;

        Ascending() {
            withViolationHandler(new FailingHandler());
        }

        @Override
        public long extractAscendingTimestamp(Event event) {
            return event.time();
        }
    }

    /** Counts in one method and decides in the other, so both must see the same copy. */
    private static final class AtSecondRecord implements AssignerWithPunctuatedWatermarks<Event> {
        private static final long serialVersionUID = 1L;

        private int seen;

        @Override
        public long extractTimestamp(Event event, long offered) {
            seen++;
            return event.time();
        }

        @Override
        public Watermark checkAndGetNextWatermark(Event event, long timestamp) {
            return seen == 2 ? new Watermark(timestamp) : null;
        }
    }

    private record Place() implements KeyedDeserializationSchema<String> {
        @Override
        public String deserialize(byte[] key, byte[] value, String topic, int part, long offset) {
            return topic + "/" + part + "/" + offset;
        }

        @Override
        public boolean isEndOfStream(String next) {
            return false;
        }

        @Override
        public TypeInformation<String> getProducedType() {
            return TypeInformation.of(String.class);
        }
    }
}
