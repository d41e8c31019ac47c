package dev.tidemark.internal.flink.kafka;

import dev.tidemark.internal.flink.host.HostedMetrics;
import dev.tidemark.internal.flink.source.ConnectorReader;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.internal.kafka.source.Emitter;
import dev.tidemark.internal.kafka.source.KafkaInput;
import dev.tidemark.internal.kafka.source.SourceSettings;
import dev.tidemark.kafka.KafkaRecordDeserializationSchema;
import dev.tidemark.source.SourceOutput;
import java.io.IOException;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.KafkaSourceEnumState;
import org.apache.flink.connector.kafka.source.enumerator.KafkaSourceEnumStateSerializer;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplitSerializer;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Our Kafka source on Flink's connector. The connector finds, deals, fetches and saves partitions.
 * Deserializing, tombstones, bad records and event time follow our own rules.
 */
public final class KafkaConnector
        implements Source<Object, KafkaPartitionSplit, KafkaSourceEnumState> {
    private static final long serialVersionUID = 1L;

    private final ConnectorReader.Planned planned;
    private final Shipped<SourceSettings> settings;
    private final Shipped<?> schema;
    private final Boundedness boundedness;

    /** Takes a {@code KafkaSource}, or what the older consumer has put into the plan. */
    public static Source<Object, ?, ?> of(
            Object source, ConnectorReader.Planned planned, Shipping shipping) {
        return new KafkaConnector(
                source instanceof dev.tidemark.kafka.KafkaSource<?> newer
                        ? newer.input()
                        : (KafkaInput<?>) source,
                planned,
                shipping);
    }

    private KafkaConnector(
            KafkaInput<?> input, ConnectorReader.Planned planned, Shipping shipping) {
        this.planned = planned;
        settings = shipping.ship(input.settings());
        schema = shipping.ship(input.schema());
        // Whatever the connector objects to shows here, before the job is submitted.
        boundedness = connector().getBoundedness();
    }

    /** Built where it is needed, since Flink may not see the classes of the user's settings. */
    private KafkaSource<ConsumerRecord<byte[], byte[]>> connector() {
        return ConnectorSources.of(settings.unpack(), planned.setup().checkpointing());
    }

    @Override
    public Boundedness getBoundedness() {
        return boundedness;
    }

    @Override
    @SuppressWarnings("unchecked")
    public SourceReader<Object, KafkaPartitionSplit> createReader(SourceReaderContext context)
            throws Exception {
        Thread.currentThread().setContextClassLoader(planned.setup().type().classes().loader());
        Emitter<Object> emitter =
                new Emitter<>(
                        (KafkaRecordDeserializationSchema<Object>) schema.unpack(),
                        settings.unpack().badRecords(),
                        new HostedMetrics(context.metricGroup()));
        return new ConnectorReader<>(
                planned, context, connector().createReader(context), new Decoding(emitter));
    }

    @Override
    public SplitEnumerator<KafkaPartitionSplit, KafkaSourceEnumState> createEnumerator(
            SplitEnumeratorContext<KafkaPartitionSplit> context) throws IOException {
        return new AnnouncingEnumerator(connector(), context, null);
    }

    @Override
    public SplitEnumerator<KafkaPartitionSplit, KafkaSourceEnumState> restoreEnumerator(
            SplitEnumeratorContext<KafkaPartitionSplit> context, KafkaSourceEnumState saved)
            throws IOException {
        return new AnnouncingEnumerator(connector(), context, saved);
    }

    @Override
    public SimpleVersionedSerializer<KafkaPartitionSplit> getSplitSerializer() {
        return new KafkaPartitionSplitSerializer();
    }

    @Override
    public SimpleVersionedSerializer<KafkaSourceEnumState> getEnumeratorCheckpointSerializer() {
        return new KafkaSourceEnumStateSerializer();
    }

    private record Decoding(Emitter<Object> emitter)
            implements ConnectorReader.Decoder<ConsumerRecord<byte[], byte[]>> {
        @Override
        public void decode(ConsumerRecord<byte[], byte[]> record, SourceOutput<Object> output)
                throws Exception {
            emitter.emit(record, output);
        }

        @Override
        public void onTimestampFailure(RuntimeException failure) {
            emitter.onTimestampFailure(failure);
        }

        @Override
        public boolean hasEnded() {
            return emitter.hasEnded();
        }

        @Override
        public void close() {
            emitter.finish();
        }
    }
}
