package dev.tidemark.flink.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.kafka.broker.Broker;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A topic of rides that are out of order within the job's bound, and is filled step by step. */
final class Rides {
    static final int PER_PARTITION = 3_000;

    private static final long START = 1_700_000_000_000L;

    final String topic = Broker.shared().newTopic(FareTotals.PARTITIONS);

    private final Random random = new Random(6);
    private int sent;

    /** Fills each partition up to this offset. */
    Rides sendUpTo(int offset) {
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (; sent < offset; sent++) {
            for (int partition = 0; partition < FareTotals.PARTITIONS; partition++) {
                long millis = START + sent * 100L - random.nextLong(FareTotals.BOUND.toMillis());
                String line =
                        millis + ",station-" + random.nextInt(20) + "," + random.nextInt(5_000);
                records.add(
                        new ProducerRecord<>(topic, partition, millis, null, line.getBytes(UTF_8)));
            }
        }
        Broker.shared().send(records);
        return this;
    }
}
