package dev.tidemark.internal.kafka.sink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.internal.kafka.ClientProperties;
import dev.tidemark.internal.kafka.Cluster;
import dev.tidemark.internal.kafka.KafkaAccessException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** The markers of one transactional id: for each writer, the last part that it has published. */
final class Markers {
    private static final Pattern VALUE = Pattern.compile("checkpoint=\\d+ part=(\\d{1,18})( .*)?");
    private static final Duration WARN_AFTER = Duration.ofSeconds(2);
    // The longest transaction of a sink, and the time that the broker may take to abort it.
    private static final Duration GIVE_UP_AFTER = Transactions.LONGEST.plusSeconds(30);

    private final ClientProperties properties;
    private final TopicPartition partition;
    private final String keyPrefix;

    Markers(ClientProperties properties, MarkerTopic topic, String transactionalId) {
        this.properties = properties;
        this.partition = topic.partition();
        this.keyPrefix = transactionalId + "/";
    }

    ProducerRecord<byte[], byte[]> marker(String writer, long checkpoint, long part) {
        return new ProducerRecord<>(
                partition.topic(),
                partition.partition(),
                (keyPrefix + writer).getBytes(UTF_8),
                ("checkpoint=" + checkpoint + " part=" + part).getBytes(UTF_8));
    }

    /** Reads them all. The id must be fenced first, so that none of its transactions is open. */
    Map<String, Long> read() {
        Map<String, Long> parts = new HashMap<>();
        try (Consumer<byte[], byte[]> consumer = open(IsolationLevel.READ_COMMITTED)) {
            long stable =
                    Objects.requireNonNull(consumer.endOffsets(List.of(partition)).get(partition));
            scan(
                    consumer,
                    endOfOwnMarkers(stable),
                    (writer, record) -> parts.put(writer, partOf(record)));
        }
        return parts;
    }

    /**
     * Another sink's open transaction hides all that follows it from a committed read, ours too. So
     * look behind it, and wait for it only if there is something of ours.
     */
    private long endOfOwnMarkers(long stable) {
        long end;
        try (Cluster cluster = new Cluster(properties)) {
            var answer = cluster.admin().listOffsets(Map.of(partition, OffsetSpec.latest()));
            end = cluster.await(action(), answer.partitionResult(partition)).offset();
        }
        long[] own = {stable};
        if (end > stable) {
            try (Consumer<byte[], byte[]> consumer = open(IsolationLevel.READ_UNCOMMITTED)) {
                consumer.seek(partition, stable);
                scan(consumer, end, (writer, record) -> own[0] = record.offset() + 1);
            }
        }
        return own[0];
    }

    private void scan(
            Consumer<byte[], byte[]> consumer,
            long end,
            BiConsumer<String, ConsumerRecord<byte[], byte[]>> onOwnMarker) {
        long movedAt = System.nanoTime();
        boolean warned = false;
        for (long position = consumer.position(partition); position < end; ) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(20))) {
                String key = record.key() == null ? "" : new String(record.key(), UTF_8);
                if (key.startsWith(keyPrefix)) {
                    onOwnMarker.accept(key.substring(keyPrefix.length()), record);
                }
            }
            if (consumer.position(partition) > position) {
                position = consumer.position(partition);
                movedAt = System.nanoTime();
            }
            long waited = System.nanoTime() - movedAt;
            if (waited > GIVE_UP_AFTER.toNanos()) {
                throw new KafkaAccessException(stuck(position) + " Try again when it has.", null);
            } else if (waited > WARN_AFTER.toNanos() && !warned) {
                warned = true;
                KafkaWriter.warn(stuck(position) + " The sink waits for that.");
            }
        }
    }

    private String stuck(long position) {
        return ("Cannot %s beyond offset %d. Unless the broker is down, another producer's"
                        + " transaction is open there, and must end or time out first.")
                .formatted(action(), position);
    }

    private long partOf(ConsumerRecord<byte[], byte[]> marker) {
        if (marker.value() == null) {
            return 0;
        }
        Matcher value = VALUE.matcher(new String(marker.value(), UTF_8));
        if (!value.matches()) {
            throw new CannotWriteException(
                    ("Cannot %s: the record at offset %d has the key of a marker but not its value."
                                    + " Let only Tidemark write to this topic.")
                            .formatted(action(), marker.offset()),
                    null);
        }
        return Long.parseLong(value.group(1));
    }

    String action() {
        return "read the markers in topic '" + partition.topic() + "'";
    }

    private Consumer<byte[], byte[]> open(IsolationLevel isolation) {
        Consumer<byte[], byte[]> consumer =
                properties
                        .without(
                                "client.id",
                                "group.id",
                                "group.instance.id",
                                "group.protocol",
                                "interceptor.classes")
                        .with("isolation.level", isolation.toString())
                        .with("enable.auto.commit", "false")
                        .with("allow.auto.create.topics", "false")
                        .with("auto.offset.reset", "earliest")
                        .with("fetch.min.bytes", "1")
                        .with("fetch.max.wait.ms", "20")
                        .create(
                                settings ->
                                        new KafkaConsumer<>(
                                                settings,
                                                new ByteArrayDeserializer(),
                                                new ByteArrayDeserializer()));
        consumer.assign(List.of(partition));
        return consumer;
    }
}
