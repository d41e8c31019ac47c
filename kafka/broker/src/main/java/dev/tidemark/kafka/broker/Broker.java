package dev.tidemark.kafka.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/**
 * A real single-node Kafka broker in this JVM, on loopback, with its data in a temporary directory.
 * It creates no topic by itself, and deletes no record for its age.
 */
public final class Broker implements AutoCloseable {
    /** The user that {@link #saslBootstrapServers} accepts. */
    public static final String SASL_USER = "tester";

    /** That user's password. */
    public static final String SASL_PASSWORD = "horse-battery-staple";

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static @Nullable Broker shared;

    private final Server server;
    private final AtomicInteger topics = new AtomicInteger();
    private @Nullable Admin admin;
    private @Nullable KafkaProducer<byte[], byte[]> producer;

    private Broker(Server server) {
        this.server = server;
        server.start();
    }

    /** Starts a broker on a free port. */
    public static Broker start() {
        return start(Server.freePort());
    }

    /** Starts a broker on the given port. */
    public static Broker start(int port) {
        return new Broker(new Server(port));
    }

    /** The one broker that the tests of a JVM share. It ends with the JVM. */
    public static synchronized Broker shared() {
        if (shared == null) {
            shared = start();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** An address on loopback where nothing listens. */
    public static String unusedAddress() {
        return Server.address(Server.freePort());
    }

    /** The address for clients that do not authenticate. */
    public String bootstrapServers() {
        return server.plainAddress();
    }

    /** The address for clients that authenticate with SASL/PLAIN. */
    public String saslBootstrapServers() {
        return server.saslAddress();
    }

    /** New client properties that hold only the address. */
    public Properties properties() {
        Properties properties = new Properties();
        properties.setProperty("bootstrap.servers", bootstrapServers());
        return properties;
    }

    /** New client properties that log in as {@link #SASL_USER} with the given password. */
    public Properties saslProperties(String password) {
        Properties properties = new Properties();
        properties.setProperty("bootstrap.servers", saslBootstrapServers());
        properties.setProperty("security.protocol", "SASL_PLAINTEXT");
        properties.setProperty("sasl.mechanism", "PLAIN");
        properties.setProperty(
                "sasl.jaas.config",
                "%s required username=\"%s\" password=\"%s\";"
                        .formatted(Server.LOGIN_MODULE, SASL_USER, password));
        return properties;
    }

    /** An admin client that belongs to the broker. Do not close it. */
    public synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(properties());
        }
        return admin;
    }

    /** Creates a topic with a name that is new on this broker, and returns the name. */
    public String newTopic(int partitions) {
        String topic = "topic-" + topics.incrementAndGet();
        createTopic(topic, partitions);
        return topic;
    }

    /** Creates a topic, and waits until it can be written. */
    public void createTopic(String topic, int partitions) {
        createTopic(topic, partitions, Map.of());
    }

    /** Creates a topic with settings such as {@code cleanup.policy}. */
    public void createTopic(String topic, int partitions, Map<String, String> settings) {
        NewTopic request = new NewTopic(topic, partitions, (short) 1).configs(settings);
        await(admin().createTopics(List.of(request)).all());
        awaitLeaders(topic, partitions);
    }

    /** Raises the number of a topic's partitions, and waits until they can be written. */
    public void growTopic(String topic, int partitions) {
        await(admin().createPartitions(Map.of(topic, NewPartitions.increaseTo(partitions))).all());
        awaitLeaders(topic, partitions);
        closeProducer(); // It would take minutes to learn of them.
    }

    /** Appends values with no key to a partition. A null is a tombstone. */
    public void send(String topic, int partition, @Nullable String... values) {
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (String value : values) {
            byte[] bytes = value == null ? null : value.getBytes(UTF_8);
            records.add(new ProducerRecord<>(topic, partition, null, bytes));
        }
        send(records);
    }

    /** Appends records, and waits until the broker has them all. */
    public synchronized void send(Iterable<ProducerRecord<byte[], byte[]>> records) {
        if (producer == null) {
            producer = newProducer(Map.of());
        }
        List<Future<RecordMetadata>> receipts = new ArrayList<>();
        for (ProducerRecord<byte[], byte[]> record : records) {
            receipts.add(producer.send(record));
        }
        producer.flush();
        receipts.forEach(Broker::await);
    }

    /** A producer with further settings, such as a {@code transactional.id}. Close it after use. */
    public KafkaProducer<byte[], byte[]> newProducer(Map<String, String> settings) {
        Properties properties = properties();
        properties.putAll(settings);
        return new KafkaProducer<>(
                properties, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** The committed values of a topic as text, partition by partition. */
    public List<@Nullable String> values(String topic) {
        List<@Nullable String> values = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : read(topic, IsolationLevel.READ_COMMITTED)) {
            values.add(record.value() == null ? null : new String(record.value(), UTF_8));
        }
        return values;
    }

    /** All that can now be read from a topic, partition by partition. */
    public List<ConsumerRecord<byte[], byte[]>> read(String topic, IsolationLevel isolation) {
        Properties properties = properties();
        properties.setProperty("isolation.level", isolation.toString());
        properties.setProperty("auto.offset.reset", "earliest");
        properties.setProperty("fetch.max.wait.ms", "10");
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(
                        properties, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions =
                    partitions(topic, consumer.partitionsFor(topic).size());
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
            while (partitions.stream()
                    .anyMatch(p -> consumer.position(p) < ends.getOrDefault(p, 0L))) {
                consumer.poll(Duration.ofMillis(20)).forEach(records::add);
            }
            records.sort((a, b) -> Integer.compare(a.partition(), b.partition()));
            return records;
        }
    }

    /** The offsets that a group has committed. */
    public Map<TopicPartition, Long> committedOffsets(String group) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        await(admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
                .forEach((partition, committed) -> offsets.put(partition, committed.offset()));
        return offsets;
    }

    /** Stops the broker and keeps its data. */
    public synchronized void stop() {
        closeProducer();
        if (admin != null) {
            admin.close(Duration.ZERO);
            admin = null;
        }
        server.stop();
    }

    /** Starts the broker again on the same port and data, after stopping it if it runs. */
    public synchronized void restart() {
        stop();
        server.start();
    }

    /** Stops the broker and deletes its data. */
    @Override
    public synchronized void close() {
        stop();
        server.deleteData();
    }

    private synchronized void closeProducer() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }

    /** Only a leader that is ready answers a question about offsets. */
    private void awaitLeaders(String topic, int count) {
        Map<TopicPartition, OffsetSpec> question = new HashMap<>();
        partitions(topic, count).forEach(p -> question.put(p, OffsetSpec.latest()));
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                await(admin().listOffsets(question).all());
                return;
            } catch (IllegalStateException e) {
                if (!(e.getCause() instanceof RetriableException)
                        || System.nanoTime() - deadline > 0) {
                    throw e;
                }
            }
        }
    }

    private static List<TopicPartition> partitions(String topic, int count) {
        List<TopicPartition> partitions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            partitions.add(new TopicPartition(topic, i));
        }
        return partitions;
    }

    private static <T> T await(Future<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("The broker refused: " + e.getCause(), e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for the broker.", e);
        }
    }
}
