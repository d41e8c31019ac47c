package dev.tidemark.kafka;

import static dev.tidemark.kafka.Sources.eventsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.function.OutputTag;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.serialization.SimpleStringSchema;
import dev.tidemark.stream.DataStreamSource;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.net.ConnectException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

/** S18: one bad record cannot trap a job. */
class BadRecordsTest {
    private static final Broker BROKER = Broker.shared();
    private static final OutputTag<BadKafkaRecord> BAD = new OutputTag<>("bad") {};

    private static String topic;

    @BeforeAll
    static void fillTopic() {
        topic = BROKER.newTopic(1);
        BROKER.send(topic, 0, "a@1000", null, "garbage", "a@", "a@2000", "a@12000");
    }

    private static List<Event> run(KafkaSourceBuilder<Event> source) throws Exception {
        return Sources.environment(1)
                .fromSource(
                        source.setBounded(OffsetsInitializer.latest()).build(),
                        Event.ascending(),
                        "kafka")
                .executeAndCollect(10);
    }

    @Test
    void deserializersFailureNamesThePlaceAndHowToSkip() {
        assertThatThrownBy(() -> run(eventsOf(topic)))
                .hasStackTraceContaining("topic '" + topic + "', partition 0, at offset 2")
                .hasStackTraceContaining("not an event")
                .hasStackTraceContaining("skipBadRecords()");
    }

    @Test
    void assignersFailureNamesThePlaceToo() {
        OffsetsInitializer third =
                OffsetsInitializer.offsets(Map.of(new TopicPartition(topic, 0), 3L));

        assertThatThrownBy(() -> run(eventsOf(topic).setStartingOffsets(third)))
                .hasStackTraceContaining("at offset 3: the timestamp assigner threw");
    }

    @Test
    void skippedRecordsAreWarnedAboutAndTheCheckpointMovesPastThem() throws Exception {
        try (Logs logs = Logs.capture(Level.WARN)) {
            try (LiveJob job = new LiveJob(1)) {
                job.env.enableCheckpointing(Integer.MAX_VALUE);
                KafkaSource<Event> source =
                        eventsOf(topic).setGroupId(topic).skipBadRecords().build();
                job.count(job.env.fromSource(source, Event.ascending(), "kafka"));
                job.awaitWatermark(11_999);
                job.client().checkpoint().get();
                job.await(() -> !BROKER.committedOffsets(topic).isEmpty());

                assertThat(job.results).containsExactly("a [0,10000) = 2");
                assertThat(job.late).isEmpty();
                assertThat(BROKER.committedOffsets(topic).values()).containsExactly(6L);
            }
            assertThat(logs.text())
                    .contains("Skipped a tombstone", "Skipped the record", "skipped 2 bad");
        }
    }

    @Test
    void badRecordsGoToTheSideOutputWithTheirBytes() throws Exception {
        KafkaSource<Event> source =
                eventsOf(topic)
                        .sideOutputBadRecords(BAD)
                        .setBounded(OffsetsInitializer.latest())
                        .build();

        List<BadKafkaRecord> bad =
                Sources.environment(1)
                        .fromSource(source, Event.ascending(), "kafka")
                        .getSideOutput(BAD)
                        .executeAndCollect(10);

        assertThat(bad)
                .extracting(record -> record.offset() + " " + new String(record.value(), UTF_8))
                .containsExactly("2 garbage", "3 a@");
    }

    @Test
    void failureOfALaterStepIsNotTakenForABadRecord() {
        String many = BROKER.newTopic(1);
        BROKER.send(many, 0, Collections.nCopies(5_000, "a@1").toArray(String[]::new));
        KafkaSource<Event> source =
                eventsOf(many).skipBadRecords().setBounded(OffsetsInitializer.latest()).build();
        DataStreamSource<Event> events =
                Sources.environment(1).fromSource(source, Event.ascending(), "kafka");

        assertThatThrownBy(() -> events.map(event -> 1 / (event.time() - 1)).executeAndCollect(1))
                .hasRootCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void tombstonesAreSkippedUnlessTheSchemaMakesSomethingOfThem() throws Exception {
        assertThat(Sources.readToEnd(texts().setValueOnlyDeserializer(new SimpleStringSchema())))
                .hasSize(5);
        assertThat(
                        Sources.readToEnd(
                                texts().setDeserializer(
                                                KafkaRecordDeserializationSchema.valueOnly(
                                                        StringDeserializer.class))))
                .hasSize(5);

        String json = BROKER.newTopic(1);
        BROKER.send(json, 0, "{\"n\":1}", null);
        assertThat(
                        Sources.readToEnd(
                                KafkaSource.<ObjectNode>builder()
                                        .setProperties(Sources.properties())
                                        .setTopics(json)
                                        .setDeserializer(
                                                KafkaRecordDeserializationSchema.of(
                                                        new JSONKeyValueDeserializationSchema(
                                                                false)))))
                .containsExactly("{\"value\":{\"n\":1}}", "{}");
    }

    private static KafkaSourceBuilder<String> texts() {
        return KafkaSource.<String>builder().setProperties(Sources.properties()).setTopics(topic);
    }

    @Test
    void badRecordEndsAJobThatWouldOtherwiseRestart() {
        assertThat(failureWithRestarts(eventsOf(topic))).hasStackTraceContaining("at offset 2");
    }

    @Test
    void missingTopicAndRefusedLoginEndAJobThatWouldOtherwiseRestart() {
        assertThat(failureWithRestarts(eventsOf("ridez")))
                .hasStackTraceContaining("'ridez' does not exist");
        assertThat(
                        failureWithRestarts(
                                eventsOf(topic).setProperties(BROKER.saslProperties("guess"))))
                .hasStackTraceContaining("authentication failed");
        assertThat(failureWithRestarts(eventsOf(topic).setProperty("isolation.level", "some")))
                .hasStackTraceContaining("isolation.level");
    }

    private static Throwable failureWithRestarts(KafkaSourceBuilder<Event> source) {
        try (Logs logs = Logs.capture(Level.WARN)) {
            StreamExecutionEnvironment env = restartingOnce();
            Throwable failure =
                    catchThrowable(
                            () ->
                                    env.fromSource(source.build(), Event.ascending(), "kafka")
                                            .executeAndCollect(10));
            assertThat(logs.text()).doesNotContain("restarts in");
            return failure;
        }
    }

    private static StreamExecutionEnvironment restartingOnce() {
        StreamExecutionEnvironment env = Sources.environment(1);
        env.enableCheckpointing(60_000);
        env.setRestartStrategy(RestartStrategies.fixedDelayRestart(1, 0));
        return env;
    }

    @Test
    void outageInTheDeserializerSkipsNothingAndRestartsTheJob() throws Exception {
        String good = BROKER.newTopic(1);
        BROKER.send(good, 0, "a@1", "a@2");
        KafkaSource<Event> source =
                KafkaSource.<Event>builder()
                        .setProperties(Sources.properties())
                        .setTopics(good)
                        .setValueOnlyDeserializer(new WithRegistry())
                        .skipBadRecords()
                        .setBounded(OffsetsInitializer.latest())
                        .build();
        WithRegistry.DOWN.set(true);

        try (Logs logs = Logs.capture(Level.WARN)) {
            assertThat(
                            restartingOnce()
                                    .fromSource(source, Event.ascending(), "kafka")
                                    .executeAndCollect(10))
                    .map(Event::toString)
                    .containsExactly("a@1", "a@2");
            assertThat(logs.text()).contains("restarts in");
        }
    }

    private static final class WithRegistry extends Event.Schema {
        static final AtomicBoolean DOWN = new AtomicBoolean();
        private static final long serialVersionUID = 1L;

        @Override
        public Event deserialize(byte[] message) {
            if (DOWN.getAndSet(false)) {
                throw new SerializationException("No schema", new ConnectException("refused"));
            }
            return super.deserialize(message);
        }
    }
}
