package dev.tidemark.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

class SecuredSourceTest {
    private final Broker broker = Broker.shared();

    @Test
    void loginPassesThroughAndThePasswordShowsNowhere() throws Exception {
        String topic = broker.newTopic(1);
        broker.send(topic, 0, "a@1", "end@2");
        var properties = broker.saslProperties(Broker.SASL_PASSWORD);
        properties.setProperty("group.id", topic);
        var consumer =
                new FlinkKafkaConsumer<>(topic, new Event.Schema(), properties)
                        .setStartFromEarliest();
        KafkaSourceBuilder<Event> source = Sources.eventsOf(topic).setProperties(properties);

        try (Logs logs = Logs.capture(Level.TRACE)) {
            StreamExecutionEnvironment env = Sources.environment(1);
            DataStream<Event> events = env.addSource(consumer).map(event -> event);
            String plan = env.getExecutionPlan();

            assertThat(events.executeAndCollect(10)).hasSize(1);
            assertThat(Sources.readToEnd(source)).containsExactly("a@1", "end@2");
            assertThat(logs.text() + plan + consumer + source + source.build())
                    .contains("ConsumerConfig values", "SASL_PLAINTEXT")
                    .doesNotContain(Broker.SASL_PASSWORD);
        }
    }

    @Test
    void wrongPasswordFailsTheJobWithoutShowingIt() {
        KafkaSourceBuilder<Event> source =
                Sources.eventsOf("rides").setProperties(broker.saslProperties("wrong-guess"));

        assertThat(Logs.trace(catchThrowable(() -> Sources.read(source))))
                .contains("authentication failed")
                .doesNotContain("wrong-guess");
    }

    @Test
    void settingThatTheConsumerRefusesFailsTheJobByName() {
        KafkaSourceBuilder<Event> source =
                Sources.eventsOf(broker.newTopic(1)).setProperty("isolation.level", "committed");

        assertThat(catchThrowable(() -> Sources.read(source)))
                .hasStackTraceContaining(
                        "Invalid value committed for configuration isolation.level");
    }
}
