package dev.tidemark.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.tidemark.kafka.broker.Broker;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.WakeupException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ConsumerLoopTest {
    private static final int WINDOWS = 30;

    /** Each full partition takes several polls, so that one runs ahead and is paused. */
    @Test
    @Timeout(180)
    void allWindowsCloseCompleteDespiteAnEmptyPartitionAndATimestampFromTheFuture() {
        Broker broker = Broker.shared();
        String topic = broker.newTopic(3);
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (int partition = 0; partition < 2; partition++) {
            for (long time = 199; time < WINDOWS * 10_000; time += 200) {
                records.add(new ProducerRecord<>(topic, partition, time, null, new byte[0]));
            }
        }
        records.add(10, new ProducerRecord<>(topic, 0, 7_300_000L, null, new byte[0]));
        broker.send(records);

        List<String> lines = new ArrayList<>();
        try (KafkaConsumer<String, String> consumer =
                ConsumerLoop.connect(broker.bootstrapServers())) {
            ConsumerLoop loop =
                    new ConsumerLoop(
                            consumer,
                            line -> {
                                lines.add(line);
                                if (lines.size() == WINDOWS) {
                                    consumer.wakeup();
                                }
                            });
            assertThatExceptionOfType(WakeupException.class).isThrownBy(() -> loop.run(topic));
        }

        List<String> expected = new ArrayList<>();
        for (int window = 0; window < WINDOWS; window++) {
            expected.add(Instant.ofEpochSecond(10L * window) + " 100");
        }
        assertThat(lines).isEqualTo(expected);
    }
}
