package dev.tidemark.kafka;

import static dev.tidemark.kafka.Sources.eventsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.file.FileSource;
import dev.tidemark.file.TextLineInputFormat;
import dev.tidemark.kafka.broker.Broker;
import dev.tidemark.stream.DataStream;
import dev.tidemark.time.WatermarkStrategy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading a topic that is full already, in an order that the engine chooses. */
class BackfillTest {
    private static final String BUFFER = "tidemark.fetch.buffer.bytes";

    private final Broker broker = Broker.shared();

    /** Small batches, so that a small fetch really gets little. */
    private void sendInSmallBatches(List<ProducerRecord<byte[], byte[]>> records) {
        try (KafkaProducer<byte[], byte[]> producer =
                broker.newProducer(Map.of("batch.size", "2000"))) {
            records.forEach(producer::send);
        }
    }

    @Test
    void repeatableReadsAgreeWhateverTheFetchSizesAndParallelism() throws Exception {
        String topic = broker.newTopic(4);
        Random random = new Random(4);
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (int i = 0; i < 3_000; i++) {
            String event = "k" + random.nextInt(5) + "@" + (i * 100L + random.nextInt(8_000));
            records.add(Sources.stamped(topic, random.nextInt(1 + random.nextInt(4)), event));
        }
        sendInSmallBatches(records);

        List<List<String>> first = null;
        for (int run = 0; run < 20; run++) {
            KafkaSourceBuilder<Event> source =
                    eventsOf(topic)
                            .setBounded(OffsetsInitializer.latest())
                            .setProperty("max.poll.records", "" + (1 << random.nextInt(11)))
                            .setProperty(
                                    "max.partition.fetch.bytes", "" + (1 << random.nextInt(20)))
                            .setProperty(BUFFER, "" + (20_000 << random.nextInt(8)));
            try (LiveJob job = new LiveJob(1 + run % 5)) {
                job.env.setRepeatable(true);
                job.count(job.env.fromSource(source.build(), Event.ascending(), "kafka"));
                job.awaitEnd();
                List<List<String>> outcome =
                        List.of(
                                job.results.stream().sorted().toList(),
                                job.late.stream().sorted().toList());
                first = first == null ? outcome : first;
                assertThat(outcome).as("run %d", run).isEqualTo(first);
            }
        }
        assertThat(first).allSatisfy(rows -> assertThat(rows).hasSizeGreaterThan(100));
    }

    @Test
    void fileAndTopicInOneGroupStayWithinTheirDrift(@TempDir Path directory) throws Exception {
        String topic = broker.newTopic(2);
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (int i = 0; i < 2_000; i++) {
            records.add(Sources.stamped(topic, i % 2, "p" + i % 2 + "@" + i * 100));
        }
        broker.send(records);
        Path file = directory.resolve("events.txt");
        Files.write(file, IntStream.range(0, 2_000).mapToObj(i -> "file@" + i * 100).toList());
        FileSource<String> lines =
                FileSource.forRecordStreamFormat(
                                new TextLineInputFormat(), new dev.tidemark.file.Path(file.toUri()))
                        .build();
        WatermarkStrategy<String> ofLines =
                WatermarkStrategy.<String>forMonotonousTimestamps()
                        .withTimestampAssigner((line, offered) -> Reads.note(Event.parse(line)))
                        .withWatermarkAlignment("both", Duration.ofSeconds(5));
        WatermarkStrategy<Event> ofEvents =
                Event.ascending()
                        .withTimestampAssigner((event, offered) -> Reads.note(event))
                        .withWatermarkAlignment("both", Duration.ofSeconds(5));

        try (LiveJob job = new LiveJob(1)) {
            KafkaSource<Event> kafka =
                    eventsOf(topic).setBounded(OffsetsInitializer.latest()).build();
            DataStream<Event> fromFile =
                    job.env.fromSource(lines, ofLines, "file").map(Event::parse);
            job.count(job.env.fromSource(kafka, ofEvents, "kafka").union(fromFile)).awaitEnd();

            assertThat(job.results).hasSize(3 * 20);
            assertThat(job.late).isEmpty();
        }
        // A partition is paused after the record that takes it past the drift.
        assertThat(Reads.largestLead).isBetween(1L, 5_000L + 200);
    }

    @Test
    void partitionsThatAreHoursApartAreReadOnceInOrderWithinATinyBuffer() throws Exception {
        int partitions = 20;
        int each = 1_000;
        String topic = broker.newTopic(partitions);
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (int partition = 0; partition < partitions; partition++) {
            for (int i = 0; i < each; i++) {
                long time = (partitions - partition) * 3_600_000L + i;
                records.add(Sources.stamped(topic, partition, "p" + partition + "@" + time));
            }
        }
        sendInSmallBatches(records);
        KafkaSourceBuilder<Event> source =
                eventsOf(topic)
                        .setBounded(OffsetsInitializer.latest())
                        .setProperty(BUFFER, "100000");
        WatermarkStrategy<Event> aligned =
                Event.ascending().withWatermarkAlignment("all", Duration.ofSeconds(1));

        try (LiveJob job = new LiveJob(1)) {
            job.collect(job.env.fromSource(source.build(), aligned, "kafka")).awaitEnd();

            List<Event> read = job.results.stream().map(Event::parse).toList();
            assertThat(read).hasSize(partitions * each).doesNotHaveDuplicates();
            // But for each partition's first record, which has to be read to know its time.
            assertThat(read.stream().map(Event::time).filter(time -> time % 3_600_000 > 0))
                    .isSorted();
        }
    }

    /** How far any input has been ahead of the slowest, as the records were read. */
    private static final class Reads {
        private static final Map<String, Long> LATEST =
                new HashMap<>(Map.of("file", 0L, "p0", 0L, "p1", 0L));
        private static long largestLead;

        static synchronized long note(Event event) {
            LATEST.put(event.key(), event.time());
            long slowest = LATEST.values().stream().min(Long::compare).orElseThrow();
            largestLead = Math.max(largestLead, event.time() - slowest);
            return event.time();
        }
    }
}
