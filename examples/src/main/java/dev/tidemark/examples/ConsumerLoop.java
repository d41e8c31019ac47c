package dev.tidemark.examples;

import dev.tidemark.time.Backlog;
import dev.tidemark.time.EventTimeTracker;
import dev.tidemark.time.RelativeClock;
import dev.tidemark.time.SystemClock;
import dev.tidemark.time.WatermarkStrategy;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Event time with no engine: a plain consumer loop counts a topic's records per ten seconds of
 * their Kafka timestamps. It needs only {@code tidemark-time} and the Kafka client. The counts live
 * in memory and no offset is committed, so each run starts from the beginning.
 */
public final class ConsumerLoop implements ConsumerRebalanceListener {
    private static final long WINDOW_MILLIS = 10_000;
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration BACKLOG_EVERY = Duration.ofMillis(300);

    private final RelativeClock clock = SystemClock.getInstance();
    private final EventTimeTracker<TopicPartition, ConsumerRecord<String, String>> time =
            new EventTimeTracker<>(
                    WatermarkStrategy.<ConsumerRecord<String, String>>forBoundedOutOfOrderness(
                                    Duration.ofSeconds(1))
                            .withMaxJump(Duration.ofHours(1))
                            .withIdleness(Duration.ofSeconds(1))
                            .withQuietAdvance(Duration.ofSeconds(1))
                            .withWatermarkAlignment("loop", Duration.ofMinutes(1)),
                    clock);

    /** By each window's last millisecond. */
    private final SortedMap<Long, Long> counts = new TreeMap<>();

    private final KafkaConsumer<String, String> consumer;
    private final Consumer<String> out;
    private long backlogAskedNanos = clock.relativeTimeNanos();

    ConsumerLoop(KafkaConsumer<String, String> consumer, Consumer<String> out) {
        this.consumer = consumer;
        this.out = out;
    }

    /** Runs until it is stopped. The arguments are a broker's address and a topic. */
    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("Usage: ConsumerLoop HOST:PORT TOPIC");
            System.exit(2);
        }
        try (KafkaConsumer<String, String> consumer = connect(args[0])) {
            new ConsumerLoop(consumer, System.out::println).run(args[1]);
        }
    }

    static KafkaConsumer<String, String> connect(String address) {
        Properties settings = new Properties();
        settings.setProperty("bootstrap.servers", address);
        settings.setProperty("group.id", "consumer-loop-" + UUID.randomUUID());
        settings.setProperty("auto.offset.reset", "earliest");
        settings.setProperty("enable.auto.commit", "false");
        // A question about end offsets waits behind the fetch that is under way.
        settings.setProperty("fetch.max.wait.ms", Long.toString(POLL.toMillis()));
        return new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    }

    /** Ends with a {@code WakeupException} when the consumer is woken up. */
    void run(String topic) {
        consumer.subscribe(List.of(topic), this);
        while (true) {
            consumer.poll(POLL).forEach(this::count);
            if (clock.relativeTimeNanos() - backlogAskedNanos >= BACKLOG_EVERY.toNanos()) {
                reportBacklogs();
            }
            closeWindows(time.tick());
            pauseWhatIsAhead();
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        time.assign(partitions);
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        time.revoke(partitions);
    }

    private void count(ConsumerRecord<String, String> record) {
        TopicPartition partition = new TopicPartition(record.topic(), record.partition());
        long timestamp = time.onRecord(partition, record, record.timestamp());
        long lastOfWindow = timestamp - Math.floorMod(timestamp, WINDOW_MILLIS) + WINDOW_MILLIS - 1;
        if (time.isLate(lastOfWindow)) {
            out.accept("late: " + partition + " offset " + record.offset());
        } else {
            counts.merge(lastOfWindow, 1L, Long::sum);
        }
    }

    /** Only a fresh end offset shows that a partition is read up. An empty poll does not. */
    private void reportBacklogs() {
        backlogAskedNanos = clock.relativeTimeNanos();
        Duration patience = Duration.ofSeconds(2);
        try {
            Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment(), patience);
            ends.forEach(
                    (partition, end) -> {
                        long unread = end - consumer.position(partition, patience);
                        time.onBacklog(
                                partition,
                                unread > 0
                                        ? Backlog.of(unread)
                                        : Backlog.noneAsOf(backlogAskedNanos));
                    });
        } catch (TimeoutException unreachable) {
            consumer.assignment().forEach(p -> time.onBacklog(p, Backlog.unknown()));
        }
    }

    private void closeWindows(long watermark) {
        while (!counts.isEmpty() && counts.firstKey() <= watermark) {
            long last = counts.firstKey();
            out.accept(Instant.ofEpochMilli(last + 1 - WINDOW_MILLIS) + " " + counts.remove(last));
        }
    }

    private void pauseWhatIsAhead() {
        Set<TopicPartition> ahead = time.paused();
        Set<TopicPartition> caughtUpWith = new HashSet<>(consumer.paused());
        caughtUpWith.removeAll(ahead);
        consumer.resume(caughtUpWith);
        consumer.pause(ahead);
    }
}
