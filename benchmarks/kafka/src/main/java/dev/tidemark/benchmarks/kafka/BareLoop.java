package dev.tidemark.benchmarks.kafka;

import dev.tidemark.benchmarks.workload.Stopwatch;
import dev.tidemark.benchmarks.workload.Tally;
import dev.tidemark.benchmarks.workload.Topic;
import dev.tidemark.benchmarks.workload.Worker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** The least that any reader must do: consumers that deserialize a topic and add up its values. */
public final class BareLoop {

    private BareLoop() {}

    public static void main(String[] args) {
        Topic topic = Topic.valueOf(args[0]);
        Worker.serve((job, events, parallelism) -> run(topic, args[1], parallelism));
    }

    private static void run(Topic topic, String address, int parallelism) {
        List<CompletableFuture<Void>> loops = new ArrayList<>();
        for (int loop = 0; loop < parallelism; loop++) {
            List<TopicPartition> share = new ArrayList<>();
            for (int partition = loop; partition < topic.partitions(); partition += parallelism) {
                share.add(new TopicPartition(topic.name(), partition));
            }
            loops.add(
                    CompletableFuture.runAsync(
                            () -> read(address, share), task -> new Thread(task).start()));
        }
        loops.forEach(CompletableFuture::join);
    }

    private static void read(String address, List<TopicPartition> partitions) {
        // The two sizes are those that Tidemark chooses for this topic.
        Map<String, Object> settings =
                Map.of(
                        "bootstrap.servers",
                        address,
                        "auto.offset.reset",
                        "earliest",
                        "max.poll.records",
                        2_000,
                        "receive.buffer.bytes",
                        -1);
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(
                        settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(partitions);
            // One producer without transactions has left no gap between offsets.
            long left = consumer.endOffsets(partitions).values().stream().reduce(0L, Long::sum);
            long sum = 0;
            while (left > 0) {
                ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofSeconds(1));
                if (!records.isEmpty()) {
                    Stopwatch.sourceStarts();
                }
                for (ConsumerRecord<byte[], byte[]> record : records) {
                    sum += Topic.parse(record.value()).value;
                }
                left -= records.count();
            }
            Tally tally = new Tally();
            tally.add(sum);
            Stopwatch.sinkEnds(tally);
        }
    }
}
