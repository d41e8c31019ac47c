package dev.tidemark.benchmarks.kafka;

import dev.tidemark.benchmarks.workload.Topic;
import dev.tidemark.kafka.broker.Broker;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Fills a topic, prints its broker's address, and serves it until standard input ends. */
public final class FullBroker {

    private FullBroker() {}

    public static void main(String[] args) throws IOException {
        Topic topic = Topic.valueOf(args[0]);
        long events = Long.parseLong(args[1]);
        Broker broker = Broker.shared();
        broker.createTopic(topic.name(), topic.partitions());
        // Lingering fills the batches to Kafka's default size, as a busy producer would.
        try (KafkaProducer<byte[], byte[]> producer =
                broker.newProducer(Map.of("linger.ms", "1000"))) {
            for (long i = 0; i < events; i++) {
                send(producer, topic, i);
            }
        }
        System.out.println(broker.bootstrapServers());
        System.in.transferTo(OutputStream.nullOutputStream());
        System.exit(0);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost record shows in every reader's totals.
    private static void send(KafkaProducer<byte[], byte[]> producer, Topic topic, long index) {
        producer.send(
                new ProducerRecord<>(
                        topic.name(), topic.partitionOf(index), null, topic.bytesAt(index)));
    }
}
