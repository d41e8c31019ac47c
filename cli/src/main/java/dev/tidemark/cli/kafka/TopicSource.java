package dev.tidemark.cli.kafka;

import dev.tidemark.cli.console.UsageException;
import dev.tidemark.format.MessageFormat;
import dev.tidemark.format.Row;
import dev.tidemark.function.Collector;
import dev.tidemark.kafka.KafkaRecordDeserializationSchema;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.kafka.KafkaSourceBuilder;
import dev.tidemark.kafka.OffsetsInitializer;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourcePartition;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.type.TypeInformation;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads a topic as rows. It wraps a {@link KafkaSource} instead of being its deserializer, so that
 * each partition's detected format and counts are saved with its offset.
 */
public final class TopicSource
        implements Source<Row, SourcePartition, SourceReader<Row, SourcePartition>> {
    private static final long serialVersionUID = 1L;

    /** Partitions are numbered after the files, topic by topic. */
    private static final int INDEXES_PER_SOURCE = 1 << 20;

    private final KafkaSource<Message> messages;
    private final MessageFormat format;
    private final String name;
    private final int firstIndex;

    /**
     * @param value null for a tombstone
     */
    @SuppressWarnings("ArrayRecordComponent") // It is decoded at once, and never compared.
    record Message(byte @Nullable [] value, long offset) {}

    private TopicSource(
            KafkaSource<Message> messages, MessageFormat format, String name, int firstIndex) {
        this.messages = messages;
        this.format = format;
        this.name = name;
        this.firstIndex = firstIndex;
    }

    /** A source for each topic, by its name. */
    public static Map<String, Source<Row, ?, ?>> of(
            List<TopicAddress> topics, MessageFormat format, boolean untilEnd, KafkaOptions kafka) {
        Map<String, Source<Row, ?, ?>> sources = new LinkedHashMap<>();
        for (TopicAddress address : topics) {
            if (sources.containsKey(address.topic())) {
                throw new UsageException(
                        "the topic "
                                + address.topic()
                                + " is named twice. List several brokers of one cluster like"
                                + " kafka://a:9092,b:9092/TOPIC.");
            }
            int firstIndex = (sources.size() + 1) * INDEXES_PER_SOURCE;
            KafkaSource<Message> messages = messagesOf(address, untilEnd, kafka);
            sources.put(
                    address.topic(),
                    new TopicSource(messages, format, address.topic(), firstIndex));
        }
        return sources;
    }

    private static KafkaSource<Message> messagesOf(
            TopicAddress address, boolean untilEnd, KafkaOptions kafka) {
        Properties properties = kafka.propertiesFor(address);
        properties.putIfAbsent("isolation.level", "read_committed");
        // The records of a partition that is found late may be late as well.
        properties.putIfAbsent("partition.discovery.interval.ms", "10000");
        KafkaSourceBuilder<Message> builder =
                KafkaSource.<Message>builder()
                        .setProperties(properties)
                        .setTopics(address.topic())
                        .setStartingOffsets(OffsetsInitializer.earliest())
                        .setDeserializer(new Values());
        return (untilEnd ? builder.setBounded(OffsetsInitializer.latest()) : builder).build();
    }

    @Override
    public Boundedness getBoundedness() {
        return messages.getBoundedness();
    }

    @Override
    public List<SourcePartition> listPartitions(int parallelism) {
        return messages.listPartitions(parallelism);
    }

    @Override
    public List<SourcePartition> listPartitionsAgain(int parallelism) {
        return messages.listPartitionsAgain(parallelism);
    }

    @Override
    public void stopListing() {
        messages.stopListing();
    }

    @Override
    public Optional<Duration> discoveryInterval() {
        return messages.discoveryInterval();
    }

    @Override
    public SourceReader<Row, SourcePartition> createReader(SourceReaderContext context)
            throws Exception {
        return new Reader(messages.createReader(context));
    }

    private final class Reader implements SourceReader<Row, SourcePartition> {
        private final SourceReader<Message, SourcePartition> reader;

        Reader(SourceReader<Message, SourcePartition> reader) {
            this.reader = reader;
        }

        @Override
        public PartitionReader<Row> open(SourcePartition partition) throws Exception {
            return rowsOf(partition, reader.open(partition), null);
        }

        @Override
        public PartitionReader<Row> resume(SourcePartition partition, String position)
                throws Exception {
            return rowsOf(
                    partition,
                    reader.resume(partition, PartitionRows.offsetsIn(position)),
                    PartitionRows.decoderIn(position));
        }

        private PartitionReader<Row> rowsOf(
                SourcePartition partition,
                PartitionReader<Message> values,
                @Nullable String state) {
            String id = partition.name();
            int number = Integer.parseInt(id.substring(id.lastIndexOf('-') + 1));
            return new PartitionRows(values, format.open(name, number, firstIndex + number, state));
        }

        @Override
        public void onCheckpointComplete(Map<String, String> positions) throws Exception {
            Map<String, String> offsets = new HashMap<>(positions);
            offsets.replaceAll((partition, position) -> PartitionRows.offsetsIn(position));
            reader.onCheckpointComplete(offsets);
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }

    private static final class Values implements KafkaRecordDeserializationSchema<Message> {
        private static final long serialVersionUID = 1L;

        @Override
        public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Message> out) {
            out.collect(new Message(record.value(), record.offset()));
        }

        @Override
        public TypeInformation<Message> getProducedType() {
            return TypeInformation.of(Message.class);
        }
    }
}
