package dev.tidemark.internal.kafka.sink;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.internal.kafka.KafkaAccessException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/**
 * The topics that a subtask writes. Each is looked up before its first record, because the producer
 * would wait a minute for a topic or partition that is not there, and then not say why.
 */
final class Topics {
    private static final String CREATION_MILLIS = "4000";

    private final ClientProperties properties;
    private final Map<String, int[]> partitions = new HashMap<>();

    /** Fails within seconds if no broker answers, or if the topic is given and does not exist. */
    Topics(ClientProperties properties, @Nullable String topic) {
        this.properties = properties;
        try (Cluster cluster = new Cluster(properties)) {
            if (topic == null) {
                cluster.await("start the Kafka sink", cluster.admin().describeCluster().nodes());
            } else {
                lookUp(cluster, topic);
            }
        }
    }

    /** For questions of a job that runs already, and so should outlast a broker's restart. */
    Cluster connect() {
        return new Cluster(properties.withDefault("default.api.timeout.ms", "60000"));
    }

    int[] partitionsOf(String topic) {
        int[] known = partitions.get(topic);
        return known != null ? known : lookUp(topic);
    }

    void requirePlaceFor(ProducerRecord<?, ?> record) {
        int count = partitionsOf(record.topic()).length;
        Integer partition = record.partition();
        if (partition != null && partition >= count) {
            count = lookUp(record.topic()).length;
            if (partition >= count) {
                throw new CannotWriteException(
                        ("Cannot write to partition %d of topic '%s', whose partitions are 0 to %d."
                                        + " Correct the partitioner, or add partitions.")
                                .formatted(partition, record.topic(), count - 1),
                        null);
            }
        }
    }

    private int[] lookUp(String topic) {
        try (Cluster cluster = connect()) {
            return lookUp(cluster, topic);
        }
    }

    private int[] lookUp(Cluster cluster, String topic) {
        int count;
        try {
            count = cluster.partitionsOf(List.of(topic)).size();
        } catch (KafkaAccessException e) {
            if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                throw e;
            }
            count = countOnceCreated(topic, e);
        }
        int[] numbers = IntStream.range(0, count).toArray();
        partitions.put(topic, numbers);
        return numbers;
    }

    /** A broker may be set to create the topics that a producer asks for. */
    private int countOnceCreated(String topic, KafkaAccessException missing) {
        Producer<byte[], byte[]> asking =
                Producers.open(
                        properties
                                .without("client.id", "interceptor.classes")
                                .with("max.block.ms", CREATION_MILLIS));
        try {
            return asking.partitionsFor(topic).size();
        } catch (InterruptException e) {
            throw e;
        } catch (KafkaException notCreated) {
            throw missing;
        } finally {
            Producers.close(asking, Duration.ZERO);
        }
    }
}
