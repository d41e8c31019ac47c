package dev.tidemark.kafka;

import static dev.tidemark.kafka.Sources.events;
import static dev.tidemark.kafka.Sources.eventsOf;
import static dev.tidemark.kafka.Sources.stamped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.status.PartitionStatus.State;
import dev.tidemark.stream.DataStream;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

/** Event time over a real broker's partitions. */
class PartitionTimeTest {
    private static final Duration IDLE = Duration.ofSeconds(5);
    private static final Semaphore UNBLOCK = new Semaphore(0);
    private static final AtomicReference<Thread> SEARCH = new AtomicReference<>();
    private static final String DISCOVERY = "partition.discovery.interval.ms";

    private final Broker broker = Broker.shared();

    private static DataStream<Event> from(
            LiveJob job, KafkaSourceBuilder<Event> source, WatermarkStrategy<Event> strategy) {
        return job.env.fromSource(source.build(), strategy, "kafka");
    }

    @Test
    void s11EmptyPartitionHoldsTimeWithoutIdleness() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "a@1000", "a@12000");
        try (LiveJob job = new LiveJob(1)) {
            job.count(from(job, eventsOf(topic), Event.ascending())).awaitReadUp(2);
            job.pass(60_000);

            assertThat(job.status(topic, 0).watermark()).hasValue(11_999);
            assertThat(job.watermark()).isEqualTo(Long.MIN_VALUE);
            assertThat(job.results).isEmpty();
        }
    }

    @Test
    void s11EmptyPartitionGoesIdleAndCountsAgainWhenItDelivers() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "a@1000", "a@12000");
        try (LiveJob job = new LiveJob(1)) {
            job.count(from(job, eventsOf(topic), Event.ascending().withIdleness(IDLE)));
            job.awaitInSteps(200, () -> job.watermark() == 11_999);
            assertThat(job.clock.relativeTimeMillis()).isGreaterThan(5_000);
            assertThat(job.results).containsExactly("a [0,10000) = 1");

            broker.send(topic, 1, "b@3000", "b@15000");
            job.await(() -> job.status(topic, 1).watermark().orElse(0) == 14_999);
            broker.send(topic, 0, "a@25000");
            job.await(
                    () ->
                            job.status(topic, 0).watermark().orElse(0) == 24_999
                                    && !job.late.isEmpty());
            job.awaitWatermark(14_999);

            assertThat(job.late).containsExactly("b@3000");
            assertThat(job.results).hasSize(1);
        }
    }

    @Test
    void s12ReadersWithNoPartitionHaveNoSay() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, "a@1000", "a@12000");
        try (LiveJob job = new LiveJob(4)) {
            KafkaSourceBuilder<Event> none = events().setTopicPattern(Pattern.compile("none-yet"));
            job.count(
                    from(job, eventsOf(topic), Event.ascending())
                            .union(from(job, none, Event.ascending())));
            job.awaitWatermark(11_999);

            assertThat(job.results).containsExactly("a [0,10000) = 1");
        }
    }

    @Test
    void s13OutageIsNotSilenceAndLosesNothing() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "a@1000", "a@21000");
        broker.send(topic, 1, "b@2000");
        KafkaSourceBuilder<Event> source =
                eventsOf(topic)
                        .setProperty(DISCOVERY, "200")
                        .setProperty("default.api.timeout.ms", "5000");
        WatermarkStrategy<Event> eager =
                Event.ascending()
                        .withIdleness(Duration.ofSeconds(20))
                        .withQuietAdvance(Duration.ofSeconds(20));
        try (LiveJob job = new LiveJob(1);
                Logs logs = Logs.capture(Level.WARN)) {
            job.count(from(job, source, eager)).awaitWatermark(1_999);
            job.awaitReadUp(2);

            broker.stop();
            try {
                job.awaitInSteps(
                        1_000,
                        () ->
                                logs.text().contains("Cannot reach partition " + topic)
                                        && logs.text()
                                                .contains("search for new partitions failed"));
                assertThat(job.clock.relativeTimeMillis()).isGreaterThan(60_000);
                assertThat(job.watermark()).isEqualTo(1_999);
                assertThat(job.status(topic, 1).state()).isEqualTo(State.ACTIVE);
            } finally {
                broker.restart();
            }
            broker.send(topic, 1, "b@3000", "b@22000");
            job.awaitResults(2);

            assertThat(job.results).containsExactlyInAnyOrder("a [0,10000) = 1", "b [0,10000) = 2");
            assertThat(job.late).isEmpty();
        }
    }

    @Test
    void s13BlockedSinkIsNotSilence() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "a@1000", "a@21000");
        broker.send(topic, 1, "b@2000");
        WatermarkStrategy<Event> eager =
                Event.ascending()
                        .withIdleness(Duration.ofSeconds(20))
                        .withQuietAdvance(Duration.ofSeconds(20));
        try (LiveJob job = new LiveJob(1)) {
            job.count(from(job, eventsOf(topic), eager).map(PartitionTimeTest::blockAtStop))
                    .awaitWatermark(1_999);
            job.awaitReadUp(2);

            broker.send(topic, 0, "stop@21000");
            job.await(UNBLOCK::hasQueuedThreads);
            broker.send(topic, 1, "b@3000");
            job.pass(30_000);
            UNBLOCK.release();

            job.await(() -> job.watermark() > 1_999);
            assertThat(job.watermark()).isEqualTo(2_999);
            broker.send(topic, 1, "b@22000");
            job.awaitResults(2);
            assertThat(job.results).containsExactlyInAnyOrder("a [0,10000) = 1", "b [0,10000) = 2");
            assertThat(job.late).isEmpty();
        }
    }

    private static Event blockAtStop(Event event) throws InterruptedException {
        if (event.key().equals("stop")) {
            UNBLOCK.acquire();
        }
        return event;
    }

    @Test
    void s13RecordsBehindAnOpenTransactionAreNotSilence() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "a@1000", "a@21000");
        broker.send(topic, 1, "b@2000");
        try (KafkaProducer<byte[], byte[]> producer = transactional(topic);
                LiveJob job = new LiveJob(1)) {
            producer.beginTransaction();
            producer.send(stamped(topic, 1, "b@3000")).get();
            broker.send(topic, 1, "b@22000");

            job.count(from(job, committed(topic), Event.ascending().withIdleness(IDLE)));
            job.awaitWatermark(1_999);
            job.awaitInSteps(200, () -> job.status(topic, 0).state() == State.IDLE);
            job.pass(30_000);
            assertThat(job.watermark()).isEqualTo(1_999);
            assertThat(job.status(topic, 1).backlog().records()).isEqualTo(2);

            producer.commitTransaction();
            job.awaitResults(2);
            assertThat(job.results).containsExactlyInAnyOrder("a [0,10000) = 1", "b [0,10000) = 2");
            assertThat(job.late).isEmpty();
        }
    }

    @Test
    void s14PartitionThatIsReadLaterLosesNothing() throws Exception {
        String topic = broker.newTopic(2);
        broker.send(topic, 0, "a@1000", "a@11000", "a@21000");
        try (LiveJob job = new LiveJob(1)) {
            job.count(from(job, eventsOf(topic), Event.ascending())).awaitReadUp(2);
            job.await(() -> job.status(topic, 0).watermark().orElse(0) == 20_999);
            assertThat(job.watermark()).isEqualTo(Long.MIN_VALUE);

            for (long[] step : new long[][] {{2_000, 1_999}, {12_000, 11_999}, {22_000, 20_999}}) {
                broker.send(topic, 1, "b@" + step[0]);
                job.awaitWatermark(step[1]);
            }

            assertThat(job.results)
                    .containsExactlyInAnyOrder(
                            "a [0,10000) = 1",
                            "b [0,10000) = 1",
                            "a [10000,20000) = 1",
                            "b [10000,20000) = 1");
            assertThat(job.late).isEmpty();
        }
    }

    @Test
    void s19PartitionAddedLaterIsReadFromItsFirstRecord() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, "a@500");
        KafkaSourceBuilder<Event> source =
                eventsOf(topic)
                        .setStartingOffsets(OffsetsInitializer.latest())
                        .setProperty(DISCOVERY, "40");
        try (LiveJob job = new LiveJob(1)) {
            job.count(from(job, source, Event.ascending())).awaitReadUp(1);
            broker.send(topic, 0, "a@11000");
            job.awaitWatermark(10_999);

            broker.growTopic(topic, 2);
            broker.send(topic, 1, "b@9000", "b@12000");
            job.await(() -> !job.late.isEmpty());
            broker.send(topic, 0, "a@21000");
            job.awaitWatermark(11_999);
            broker.send(topic, 1, "b@22000");
            job.awaitWatermark(20_999);

            assertThat(job.late).containsExactly("b@9000");
            assertThat(job.results)
                    .containsExactlyInAnyOrder("a [10000,20000) = 1", "b [10000,20000) = 1");
        }
    }

    @Test
    void topicThatComesToMatchThePatternIsRead() throws Exception {
        KafkaSourceBuilder<Event> source =
                events().setTopicPattern(Pattern.compile("shop-\\d")).setProperty(DISCOVERY, "40");
        broker.createTopic("shop-1", 1);
        broker.createTopic("shop-1x", 1);
        broker.send("shop-1x", 0, "x@1");
        broker.send("shop-1", 0, "a@1");
        try (LiveJob job = new LiveJob(2)) {
            job.collect(from(job, source, Event.ascending())).awaitResults(1);
            broker.createTopic("shop-2", 1);
            broker.send("shop-2", 0, "b@2");
            job.awaitResults(2);

            assertThat(job.results).containsExactly("a@1", "b@2");
        }
    }

    @Test
    void searchForPartitionsEndsWithItsJob() throws Exception {
        String topic = broker.newTopic(1);
        KafkaSubscriber slow =
                admin -> {
                    if (Thread.currentThread().getName().contains("discovery")) {
                        SEARCH.set(Thread.currentThread());
                        while (!Thread.currentThread().isInterrupted()) {
                            LockSupport.park();
                        }
                    }
                    return Set.of(new TopicPartition(topic, 0));
                };
        try (LiveJob job = new LiveJob(2)) {
            job.collect(
                            from(
                                    job,
                                    events().setKafkaSubscriber(slow).setProperty(DISCOVERY, "1"),
                                    Event.ascending()))
                    .await(() -> SEARCH.get() != null);
        }

        assertThat(SEARCH.get().isAlive()).isFalse();
    }

    @Test
    void s20PartitionThatEndsInAMarkerIsReadUp() throws Exception {
        String topic = broker.newTopic(1);
        try (KafkaProducer<byte[], byte[]> producer = transactional(topic)) {
            producer.beginTransaction();
            producer.send(stamped(topic, 0, "a@1000"));
            producer.send(stamped(topic, 0, "a@2000"));
            producer.commitTransaction();
            producer.beginTransaction();
            producer.send(stamped(topic, 0, "a@3000")).get();
            producer.abortTransaction();
        }

        try (LiveJob job = new LiveJob(1)) {
            KafkaSourceBuilder<Event> bounded =
                    committed(topic)
                            .setBounded(
                                    OffsetsInitializer.offsets(
                                            Map.of(new TopicPartition(topic, 0), 5L)));
            job.count(from(job, bounded, Event.ascending())).awaitEnd();
            assertThat(job.results).containsExactly("a [0,10000) = 2");
        }
        try (LiveJob job = new LiveJob(1)) {
            WatermarkStrategy<Event> quiet =
                    Event.ascending().withQuietAdvance(Duration.ofSeconds(2));
            job.count(from(job, committed(topic), quiet)).awaitReadUp(1);
            job.awaitInSteps(200, () -> !job.results.isEmpty());
            assertThat(job.results).containsExactly("a [0,10000) = 2");
        }
        assertThat(Sources.readToEnd(eventsOf(topic)))
                .as("read_uncommitted, which is Kafka's default")
                .containsExactly("a@1000", "a@2000", "a@3000");
    }

    @Test
    void recordsCarryKafkasTimestampUnlessAnotherIsAssigned() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(List.of(stamped(topic, 0, "a@1000"), stamped(topic, 0, "a@12000")));
        try (LiveJob job = new LiveJob(1)) {
            job.count(from(job, eventsOf(topic), WatermarkStrategy.forMonotonousTimestamps()));
            job.awaitWatermark(11_999);

            assertThat(job.results).containsExactly("a [0,10000) = 1");
        }
    }

    private static KafkaSourceBuilder<Event> committed(String topic) {
        return eventsOf(topic).setProperty("isolation.level", "read_committed");
    }

    private KafkaProducer<byte[], byte[]> transactional(String id) {
        KafkaProducer<byte[], byte[]> producer =
                broker.newProducer(
                        Map.of("transactional.id", id, "transaction.timeout.ms", "180000"));
        producer.initTransactions();
        return producer;
    }
}
