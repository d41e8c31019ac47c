package dev.tidemark.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tidemark.internal.Incurable;
import dev.tidemark.kafka.Logs;
import dev.tidemark.kafka.broker.Broker;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.Level;

class ClusterTest {
    private final Broker broker = Broker.shared();

    private static List<TopicPartition> lookUp(Map<?, ?> properties, String topic) {
        try (Cluster cluster = new Cluster(ClientProperties.of(properties))) {
            return cluster.partitionsOf(List.of(topic));
        }
    }

    @Test
    void missingTopicIsNamed() {
        broker.newTopic(1);

        assertThatThrownBy(() -> lookUp(broker.properties(), "ridez"))
                .hasMessageStartingWith(
                        "Topic 'ridez' does not exist at " + broker.bootstrapServers())
                .hasMessageContaining("The topics are: ");
    }

    @Test
    void unreachableBrokerIsNamedWithTheReason() {
        String address = Broker.unusedAddress();

        assertThatThrownBy(() -> lookUp(Map.of("bootstrap.servers", address), "rides"))
                .isNotInstanceOf(Incurable.class)
                .hasMessageContaining("no Kafka broker can be reached")
                .hasMessageContaining(address + ": Connection refused");
    }

    @Test
    void wrongPasswordIsReportedAndNotShown() {
        try (Logs logs = Logs.capture(Level.DEBUG)) {
            Throwable failure =
                    catchThrowable(() -> lookUp(broker.saslProperties("wrong-guess"), "rides"));

            assertThat(failure).hasMessageContaining("authentication failed");
            assertThat(Logs.trace(failure) + logs.text())
                    .contains("sasl.jaas.config = [hidden]")
                    .doesNotContain("wrong-guess");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x.Module required username=\"me\" password=\"open\"sesame\";",
                "x.Module required username=me password=open sesame;",
                "x.Module sesame;",
                "sesame required;"
            })
    void malformedLoginIsReportedAndNoPartOfItIsShown(String login) {
        Properties properties = broker.saslProperties("unused");
        properties.setProperty("sasl.jaas.config", login);
        try (Logs logs = Logs.capture(Level.DEBUG)) {
            Throwable failure = catchThrowable(() -> lookUp(properties, "rides"));

            assertThat(failure).hasMessageContaining("sasl.jaas.config is malformed");
            assertThat(Logs.trace(failure) + logs.text()).doesNotContain("sesame");
        }
    }

    @Test
    void secretInAnyExceptionIsHiddenWithItsCause() {
        ClientProperties properties = ClientProperties.of(broker.saslProperties("sesame"));

        Throwable explained =
                properties.explain("read", new RuntimeException(new Error("saw sesame here")));

        assertThat(Logs.trace(explained)).contains("saw [hidden] here").doesNotContain("sesame");
        assertThat(properties.toString()).doesNotContain("sesame");
    }

    @Test
    void passwordInTheAddressIsRefusedBeforeAClientCanLogIt() {
        assertThatThrownBy(
                        () -> ClientProperties.of(Map.of("bootstrap.servers", "me:sesame@host:1")))
                .hasMessageContaining("sasl.jaas.config")
                .hasMessageNotContaining("sesame");
    }
}
