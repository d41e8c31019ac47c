package dev.tidemark.internal.kafka.sink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.kafka.sink.SinkRun.Saved;
import dev.tidemark.kafka.Logs;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.KafkaSink;
import dev.tidemark.kafka.sink.KafkaSinkBuilder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

/** A run that a test walks away from is as good as killed: it is closed only at the test's end. */
class ExactlyOnceTest {
    private static final AtomicInteger SENDS_LEFT = new AtomicInteger(-1);

    private final Broker broker = Broker.shared();
    private final String topic = broker.newTopic(1);
    private final String markers = topic + "-markers";
    private final KafkaSinkBuilder<String> sink = sinkTo(topic);
    private final List<SinkRun> runs = new ArrayList<>();

    @AfterEach
    void closeRuns() {
        SENDS_LEFT.set(-1);
        runs.forEach(SinkRun::close);
    }

    @Test
    void recordIsSentOnlyWhenACheckpointThatHoldsItIsComplete() throws Exception {
        SinkRun run = start(1, Saved.NOTHING);
        run.write("a").snapshot(); // Never completes, so the next one covers it.
        Saved second = run.write("b").snapshot();
        Saved third = run.write("c").snapshot();
        run.write("d");
        assertThat(broker.read(topic, IsolationLevel.READ_UNCOMMITTED)).isEmpty();

        run.complete(second);
        assertThat(broker.values(topic)).containsExactly("a", "b");
        run.complete(third);
        run.complete(third);

        assertThat(broker.values(topic)).containsExactly("a", "b", "c");
        assertThat(broker.values(markers))
                .containsExactly("checkpoint=4 part=2", "checkpoint=6 part=3");
    }

    @Test
    void restoreAtAnyParallelismSendsJustWhatIsMissingAndKeepsEachKeyInOrder() throws Exception {
        Saved saved = Saved.NOTHING;
        List<String> written = new ArrayList<>();
        int round = 0;
        for (int parallelism : new int[] {3, 1, 4, 2}) {
            List<String> rows = List.of("a" + round, "b" + round, "c" + round, "d" + round++);
            written.addAll(rows);
            SinkRun run = start(parallelism, saved).write(rows);
            saved = run.snapshot();
            run.write("never saved").completeIn(0, saved);
        }
        start(3, saved);
        start(1, saved);

        List<String> byKey = new ArrayList<>(broker.values(topic));
        byKey.sort((a, b) -> a.charAt(0) - b.charAt(0));
        assertThat(byKey).isEqualTo(written.stream().sorted().toList());
    }

    @Test
    void killsWhilePublishingAndWhileRecoveringLoseAndDoubleNothing() throws Exception {
        sink.setProperty("interceptor.classes", Killer.class.getName());
        List<String> rows = large(110);
        SinkRun run = start(1, Saved.NOTHING).write(rows);
        Saved saved = run.snapshot();

        SENDS_LEFT.set(60);
        assertThatThrownBy(() -> run.complete(saved)).hasMessage("killed");
        int afterOneTransaction = broker.values(topic).size();
        SENDS_LEFT.set(55);
        assertThatThrownBy(() -> start(2, saved)).hasMessage("killed");
        start(1, saved);

        assertThat(afterOneTransaction).isBetween(1, 59);
        assertThat(broker.read(topic, IsolationLevel.READ_UNCOMMITTED).size()).isGreaterThan(110);
        assertThat(broker.values(topic).stream().map(String::strip))
                .isEqualTo(rows.stream().map(String::strip).toList());
    }

    @Test
    void zombieIsShutOutAndDoesNotRestart() throws Exception {
        SinkRun zombie = start(1, Saved.NOTHING);
        zombie.write("a").checkpoint();
        Saved saved = zombie.write("b").snapshot();
        SinkRun successor = start(1, saved);

        assertThatThrownBy(() -> zombie.complete(saved))
                .isInstanceOf(Incurable.class)
                .hasMessageContaining("another job has taken over the transactional id");
        successor.write("c").checkpoint();

        assertThat(broker.values(topic)).containsExactly("a", "b", "c");
    }

    @Test
    void jobsThatTakeTurnsWithOnePrefixDoNotMistakeEachOthersMarkers() throws Exception {
        sink.setTransactionalIdPrefix(topic);
        SinkRun first = start(1, Saved.NOTHING);
        first.write("a").checkpoint();
        first.write("b").checkpoint();
        Saved ofFirst = first.write("c").snapshot();

        Saved ofFresh = start(1, Saved.NOTHING).write("x").snapshot();
        start(1, ofFresh).write("y").checkpoint();
        start(1, ofFirst);

        assertThat(broker.values(topic)).containsExactly("a", "b", "x", "y", "c");
    }

    @Test
    void olderStateRepeatsOnlyWhatFollowedItAndSaysSo() throws Exception {
        SinkRun first = start(1, Saved.NOTHING);
        Saved older = first.write("a").checkpoint();
        first.write("b").checkpoint();

        try (Logs logs = Logs.capture(Level.WARN)) {
            start(1, older).write("b").checkpoint();

            assertThat(logs.text()).contains("What followed checkpoint 2 is written again");
        }
        assertThat(broker.values(topic)).containsExactly("a", "b", "b");
    }

    @Test
    void changedPrefixAndMarkerTopicTakeEffectAfterTheSavedOnes() throws Exception {
        sink.setTransactionalIdPrefix(topic);
        SinkRun first = start(2, Saved.NOTHING);
        Saved saved = first.write("b", "c").snapshot();
        first.completeIn(0, saved);

        sink.setTransactionalIdPrefix(topic + "-new")
                .setProperty(SinkSettings.MARKER_TOPIC, markers + 2);
        start(1, saved).write("d").checkpoint();

        assertThat(broker.values(topic)).containsExactly("b", "c", "d");
    }

    @Test
    void markerBehindAnotherSinksOpenTransactionIsWaitedFor() throws Exception {
        SinkRun run = start(1, Saved.NOTHING);
        Saved before = run.write("a").checkpoint();
        try (KafkaProducer<byte[], byte[]> other =
                broker.newProducer(Map.of("transactional.id", markers))) {
            other.initTransactions();
            other.beginTransaction();
            other.send(new ProducerRecord<>(markers, new byte[1], new byte[1])).get();
            // Nothing of this sink is behind it yet, so this need not wait.
            Saved behind = start(1, before).write("b").checkpoint();

            try (Logs logs = Logs.capture(Level.WARN)) {
                FutureTask<SinkRun> restore = new FutureTask<>(() -> start(1, behind));
                new Thread(restore).start();
                while (!restore.isDone() && !logs.text().contains("The sink waits for that")) {
                    Thread.sleep(5);
                }
                other.abortTransaction();
                restore.get();
            }
        }

        assertThat(broker.values(topic)).containsExactly("a", "b");
    }

    @Test
    void lostMarkersStopTheJobUntilTheUserAcceptsDoubles() throws Exception {
        Saved saved = start(1, Saved.NOTHING).write("a").checkpoint();
        broker.admin().deleteTopics(List.of(markers)).all().get();
        while (broker.admin().listTopics().names().get().contains(markers)) {
            Thread.sleep(5);
        }

        assertThatThrownBy(() -> start(1, saved))
                .isInstanceOf(Incurable.class)
                .hasMessageContaining("has lost its markers")
                .hasMessageContaining("AT_LEAST_ONCE");
        sink.setDeliveryGuarantee(DeliveryGuarantee.AT_LEAST_ONCE);
        Saved next = start(1, saved).checkpoint();

        assertThat(broker.values(topic)).containsExactly("a", "a");
        assertThat(next.elements()).isEmpty();
    }

    @Test
    void markerTopicThatIsUnfitOrCannotBeCreatedIsDescribed() {
        sink.setProperty(SinkSettings.MARKER_TOPIC, topic);
        assertThatThrownBy(() -> start(1, Saved.NOTHING))
                .hasMessageContaining("has cleanup.policy=delete");

        // Kafka takes a dot and an underscore for the same.
        broker.createTopic(markers + "_1", 1);
        sink.setProperty(SinkSettings.MARKER_TOPIC, markers + ".1");
        assertThatThrownBy(() -> start(1, Saved.NOTHING))
                .hasMessageContaining("Cannot create topic '" + markers + ".1'")
                .hasMessageContaining("one partition and cleanup.policy=compact");
    }

    @Test
    void sinksOfOneJobShareAPrefixOnlyWithEqualProperties() throws Exception {
        sink.setTransactionalIdPrefix(topic);
        SinkRun run = start(1, Saved.NOTHING);
        run.start(sink.build().settings(), 1, Saved.NOTHING).write("a", "b").checkpoint();
        SinkSettings<String> other = sink.setProperty("linger.ms", "1").build().settings();

        assertThat(broker.values(topic)).containsExactlyInAnyOrder("a", "b");
        assertThatThrownBy(() -> run.open(other, 0, 1))
                .hasMessageContaining("Give each its own prefix");
    }

    @Test
    void recordThatKafkaWouldRefuseNeverReachesACheckpoint() throws Exception {
        String strict = topic + "-strict";
        broker.createTopic(
                strict, 1, Map.of("max.message.bytes", "20000", "cleanup.policy", "compact"));
        byte[] key = {1};
        Map<String, ProducerRecord<byte[], byte[]>> refused =
                Map.of(
                        "max.request.size", new ProducerRecord<>(topic, new byte[2 << 20]),
                        "max.message.bytes", new ProducerRecord<>(strict, key, new byte[20_000]),
                        "without key", new ProducerRecord<>(strict, new byte[1]),
                        "message.timestamp.after",
                                new ProducerRecord<>(topic, 0, Long.MAX_VALUE, key, key));
        sink.setRecordSerializer((row, context, time) -> refused.get(row));

        for (String reason : refused.keySet()) {
            SinkRun run = start(1, Saved.NOTHING);
            assertThatThrownBy(() -> run.write(reason))
                    .isInstanceOf(Incurable.class)
                    .hasMessageContaining(reason);
        }
    }

    @Test
    void largeRecordThatCompressesIsWrittenOnce() throws Exception {
        String small = topic + "-small";
        broker.createTopic(small, 1, Map.of("max.message.bytes", "20000"));
        SinkSettings<String> settings =
                sinkTo(small).setProperty("compression.type", "gzip").build().settings();

        start(settings, 1, Saved.NOTHING).write(large(1)).checkpoint();

        assertThat(broker.values(small)).hasSize(1);
    }

    @Test
    void writerThatHoldsMuchAsksForACheckpoint() throws Exception {
        SinkRun run = start(1, Saved.NOTHING);

        assertThat(run.write(large(10)).requests()).isZero();
        int requests = run.write(large(350)).requests();
        run.snapshot();

        assertThat(requests).isPositive();
        assertThat(run.write(large(20)).requests()).isEqualTo(requests);
    }

    @Test
    void storedFormOfRecordsStaysAsDocumented() {
        ProducerRecord<byte[], byte[]> full =
                new ProducerRecord<>("t", 2, 7L, new byte[] {9}, new byte[0]);
        full.headers().add("h", null);
        Part.Builder builder = new Part.Builder();
        builder.add(full);
        builder.add(new ProducerRecord<>("t", null));
        byte[] stored = builder.take(1).bytes();
        new Part(1, stored).forEach(builder::add);

        String expected =
                "0000000174 00000002 0000000000000007 0000000109 00000000 00000001 0000000168 ffffffff"
                        + " ffffffff ffffffff ffffffffffffffff ffffffff ffffffff 00000000";
        assertThat(HexFormat.of().formatHex(stored)).isEqualTo(expected.replace(" ", ""));
        assertThat(builder.take(2).bytes()).isEqualTo(stored);
    }

    private KafkaSinkBuilder<String> sinkTo(String target) {
        return KafkaSink.<String>builder()
                .setBootstrapServers(broker.bootstrapServers())
                .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                .setProperty(SinkSettings.MARKER_TOPIC, markers)
                .setProperty("transaction.timeout.ms", "3600000")
                .setRecordSerializer(
                        (row, context, time) -> new ProducerRecord<>(target, row.getBytes(UTF_8)));
    }

    private SinkRun start(int parallelism, Saved from) throws Exception {
        return start(sink.build().settings(), parallelism, from);
    }

    private SinkRun start(SinkSettings<String> settings, int parallelism, Saved from)
            throws Exception {
        SinkRun run = new SinkRun();
        runs.add(run);
        return run.start(settings, parallelism, from);
    }

    private static List<String> large(int count) {
        return IntStream.range(0, count).mapToObj(i -> i + " ".repeat(100_000)).toList();
    }

    /** Stops the thread that is sending, with its transaction open. */
    public static final class Killer implements ProducerInterceptor<byte[], byte[]> {
        @Override
        public ProducerRecord<byte[], byte[]> onSend(ProducerRecord<byte[], byte[]> record) {
            if (SENDS_LEFT.getAndDecrement() == 0) {
                throw new AssertionError("killed");
            }
            return record;
        }

        @Override
        public void onAcknowledgement(RecordMetadata metadata, Exception exception) {}

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }
}
